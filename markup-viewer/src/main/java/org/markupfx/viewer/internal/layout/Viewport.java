package org.markupfx.viewer.internal.layout;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import javafx.geometry.Bounds;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Control;
import org.jspecify.annotations.Nullable;
import org.markupfx.viewer.internal.document.Document;

/**
 * Agrees on a size with the viewer's parent, and keeps the page up to date in it. A viewer that is given its whole height is scrolled
 * by what is around it. One that is given less shows a scroll bar of its own.
 */
public final class Viewport {
    /** In ems. A longer line is hard to read. */
    private static final double WIDEST_PREFERRED = 40;

    /** A table's row gives its cells a little less than they ask for. That cuts off only the space under the last line. */
    private static final double SLACK = 4;

    private static final int ROUNDS = 8;

    final OuterScrolling outer;
    final Windowing windowing;
    final EndFollower follower;

    private final Control control;
    private final Page page;
    private final OwnScrolling own;
    private final Runnable afterLayout = this::afterLayout;
    private @Nullable Scene watchedScene;
    private @Nullable Runnable waiting;

    /** What the parent was last told; infinite if it has not asked since something changed. */
    private double preferred = Double.POSITIVE_INFINITY;

    private double askedWidth;

    /** The parent had asked for another width than this, which it then gave. It is made to ask again, but only once. */
    private double retriedWidth;

    private boolean isParentBehind;

    public Viewport(
            Control control, Document document, Page page, Consumer<Node> addChild, BooleanSupplier followsEnd) {
        this.control = control;
        this.page = page;
        outer = new OuterScrolling(page);
        own = new OwnScrolling(page, addChild, this::scrollBy);
        follower = new EndFollower(outer, followsEnd);
        windowing = new Windowing(document, page, own, outer, follower, control::getPadding);
        page.setOnChange(this::invalidate);
    }

    public void invalidate() {
        windowing.invalidate();
        preferred = Double.POSITIVE_INFINITY;
        retriedWidth = 0;
        control.requestLayout();
    }

    public void documentChanged(boolean hasGrown) {
        windowing.documentChanged(hasGrown);
        invalidate();
    }

    /** The part of the page that is on the screen. */
    public Band seen() {
        return outer.seen().within(new Band(0, page.getHeight()));
    }

    /** Without the padding. */
    public double preferredWidth() {
        return page.whileBusy(() -> windowing.widthUpTo(WIDEST_PREFERRED * page.em()));
    }

    /** Both the width and the height are with the padding. */
    public double preferredHeight(double width) {
        askedWidth = width;
        if (page.getWidth() > 0 && Math.abs(width - own.barWidth() - page.getWidth()) < 0.5) {
            page.runBusy(this::update);
            isParentBehind = false;
            preferred = windowing.height();
        } else {
            preferred = windowing.heightAt(width);
        }
        return preferred;
    }

    /** One line, so that it can be given less than it prefers. */
    public double leastHeight(DoubleSupplier whole) {
        Insets padding = control.getPadding();
        return outer.isFittedToHeight()
                ? whole.getAsDouble()
                : padding.getTop() + page.whileBusy(page::em) + padding.getBottom();
    }

    public double baseline() {
        return page.whileBusy(() -> page.root().baseline());
    }

    /** Places the page, and the scroll bar if it needs one, in an area of the viewer. */
    public void layOut(Bounds area) {
        page.runBusy(() -> {
            double width = area.getWidth();
            double room = area.getHeight() + SLACK;
            // A parent that has given all that was asked for will give more too, once it hears of it.
            boolean mayAskAgain = Math.abs(askedWidth - width) < 0.5 || retriedWidth != width;
            boolean isLimited = room < preferred || !mayAskAgain;
            // The first guess saves laying a long document out twice.
            boolean isFirstAndLong = page.getWidth() == 0 && windowing.isOn();
            own.place(isLimited && (own.isOn() || (isFirstAndLong && windowing.heightAt(width) > room)), area);
            update();
            if (own.isOn() != (isLimited && windowing.height() > room)) {
                own.place(!own.isOn(), area);
                update();
            }
            isParentBehind |=
                    mayAskAgain && Double.isFinite(preferred) && Math.abs(windowing.height() - preferred) >= 1;
            retriedWidth = isParentBehind ? width : retriedWidth;
            refresh();
        });
    }

    private void update() {
        isParentBehind |= windowing.update();
    }

    /** Brings the views and all that is drawn over them up to date, so that their geometry can be asked for. */
    public void refresh() {
        if (page.getWidth() == 0) {
            return;
        }
        page.runBusy(() -> {
            update();
            page.setOffset(control.getPadding().getTop() - own.position());
            own.updateBar();
            page.layout();
            page.paint();
            keepBarsInView();
        });
        watchScene();
    }

    /** Draws a changed selection or focus, unless a layout is about to. */
    public void repaint() {
        if (!windowing.isStale()) {
            refresh();
        }
    }

    /** Runs once the scene has been laid out, in place of other work that waits for that. */
    public void runAfterLayout(Runnable work) {
        waiting = work;
        control.requestLayout();
        watchScene();
    }

    /** No property tells a node that it has been scrolled into view, so a long document looks after each layout of its scene. */
    public void watchScene() {
        boolean hasWork = windowing.isOn() || follower.isOn() || waiting != null || isParentBehind || outer.isHolding();
        Scene wanted = hasWork && control.getSkin() != null ? control.getScene() : null;
        if (wanted != watchedScene) {
            dispose();
            watchedScene = wanted;
            if (wanted != null) {
                wanted.addPostLayoutPulseListener(afterLayout);
            }
        }
    }

    public void dispose() {
        if (watchedScene != null) {
            watchedScene.removePostLayoutPulseListener(afterLayout);
            watchedScene = null;
        }
    }

    private void afterLayout() {
        Runnable work = waiting;
        waiting = null;
        if (work != null) {
            work.run();
        }
        settle();
        keepBarsInView();
    }

    /** A short document does not watch what scrolls around it. */
    private void keepBarsInView() {
        page.keepBarsAbove(own.isOn() || windowing.isOn() ? seen().bottom() : page.getHeight());
    }

    /** Does, before the frame is drawn, what needs the viewer's surroundings to be laid out. */
    void settle() {
        for (int round = 0; round < ROUNDS && control.getScene() != null && settleOneThing(); round++) {
            Optional.ofNullable(control.getScene())
                    .ifPresent(scene -> scene.getRoot().layout());
        }
        watchScene();
    }

    private boolean settleOneThing() {
        if (isParentBehind) {
            isParentBehind = false;
            preferred = Double.POSITIVE_INFINITY;
            control.requestLayout();
        } else if (outer.isHolding()) {
            outer.correctDrift();
        } else if (follower.isFollowing() && scrollOuterToEnd()) {
            refresh();
        } else if (page.getWidth() > 0 && !windowing.isCovered()) {
            refresh();
        } else if (windowing.finishFollowing()) {
            return false;
        } else {
            refresh();
        }
        return true;
    }

    /** Says whether that has moved anything. */
    private boolean scrollOuterToEnd() {
        double before = outer.seen().bottom();
        double end = page.getHeight() + follower.spaceBelow();
        if (before < end - 1) {
            outer.reveal(new Band(end, follower.spaceBelow() > 0 ? end : end + page.em()), false);
        }
        return outer.seen().bottom() != before;
    }

    /** Says whether its own scroll bar has moved. */
    public boolean scrollBy(double pixels) {
        boolean hasMoved = own.moveBy(pixels);
        if (hasMoved) {
            follower.stop();
            refresh();
        }
        return hasMoved;
    }

    /** By its own scroll bar, or else by what is around it. */
    public void scrollAnywayBy(double pixels) {
        if (!scrollBy(pixels)) {
            outer.scrollBy(pixels);
            refresh();
        }
    }
}
