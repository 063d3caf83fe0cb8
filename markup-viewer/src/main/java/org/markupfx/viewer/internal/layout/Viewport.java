package org.markupfx.viewer.internal.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Control;
import javafx.scene.control.ScrollBar;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.markupfx.viewer.internal.document.Document;
import org.markupfx.viewer.internal.document.Leaf;
import org.markupfx.viewer.internal.document.Part;
import org.markupfx.viewer.internal.nodes.BlockView;
import org.markupfx.viewer.internal.nodes.Estimates;
import org.markupfx.viewer.internal.nodes.LeafView;
import org.markupfx.viewer.internal.nodes.Pass;
import org.markupfx.viewer.internal.nodes.WideView;

/**
 * Decides which part of the document is built, and holds it still for the reader while guessed heights are replaced by real ones.
 * A viewer that is given its whole height is scrolled by what is around it. One that is given less shows a scroll bar of its own.
 */
public final class Viewport {
    /** So much is built above and below what is seen. */
    private static final double BUILT_AROUND = 300;

    /** More is built when what is seen comes this near to the edge of that. */
    private static final double NEEDED_AROUND = 60;

    /** For a viewer that has no height yet. */
    private static final double FIRST_HEIGHT = 600;

    /** In ems. A longer line is hard to read. */
    private static final double WIDEST_PREFERRED = 40;

    /** In characters. */
    private static final int LONGEST_SNAPSHOT = 100_000;

    /** A table's row gives its cells a little less than they ask for. That cuts off only the space under the last line. */
    private static final double SLACK = 4;

    private static final double AT_END = 4;
    private static final int ROUNDS = 8;

    /** What stays in its place on the screen: a leaf that is seen, or with none the end of the document. */
    private static final class Anchor {
        final @Nullable Leaf leaf;
        double y;
        double documentHeight;

        Anchor(@Nullable Leaf leaf, double y, double documentHeight) {
            this.documentHeight = documentHeight;
            this.leaf = leaf;
            this.y = y;
        }
    }

    private final Control control;
    private final Document document;
    private final Page page;
    private final OuterScrolling outer;
    private final Consumer<Node> addChild;
    private final Runnable afterLayout = this::afterLayout;
    private final Rectangle clip = new Rectangle();

    private @Nullable ScrollBar bar;
    private @Nullable Scene watchedScene;
    private @Nullable Leaf pinned;
    private int shownNumber;
    private Band built = new Band(0, 0);
    private int epoch;
    private double arrangedWidth = -1;
    private double arrangedEm;

    /** Without the padding. */
    private double height;

    /** What the parent was last told; infinite if it has not asked since something changed. */
    private double preferred = Double.POSITIVE_INFINITY;

    private double askedWidth;

    /** The parent had asked for another width than this, which it then gave. It is made to ask again, but only once. */
    private double retriedWidth;

    private final Map<Double, Double> heightsAtOtherWidths = new HashMap<>();
    private double scrolled;

    private boolean isScrolling;
    private boolean isStale = true;
    private boolean isBusy;
    private boolean isParentBehind;
    private boolean isFollowing;
    private boolean isRevealing;

    public Viewport(Control control, Document document, Page page, Consumer<Node> addChild) {
        this.control = control;
        this.document = document;
        this.page = page;
        this.addChild = addChild;
        shownNumber = document.number();
        outer = new OuterScrolling(page);
        page.setOnChange(() -> {
            if (!isBusy) {
                invalidate();
            }
        });
    }

    public void invalidate() {
        isStale = true;
        preferred = Double.POSITIVE_INFINITY;
        retriedWidth = 0;
        heightsAtOtherWidths.clear();
        control.requestLayout();
    }

    /** With {@code followsEnd}, an end that was in view stays in view. */
    public void documentChanged(boolean followsEnd) {
        isFollowing = document.number() == shownNumber && (isFollowing || (followsEnd && isEndSeen()));
        invalidate();
    }

    private boolean isEndSeen() {
        Band seen = seenOfDocument();
        return seen.top() <= height && height <= seen.bottom() + AT_END;
    }

    /** A scene without a window is laid out for a snapshot or for print, which have no later frame to correct guesses in. */
    private boolean isWindowed() {
        Scene scene = control.getScene();
        return document.isLong()
                && (scene == null || scene.getWindow() != null || document.length() > LONGEST_SNAPSHOT);
    }

    private Insets padding() {
        return control.getPadding();
    }

    private double barWidth() {
        return isScrolling && bar != null ? control.snapSizeX(bar.prefWidth(-1)) : 0;
    }

    private double contentWidth(double pageWidth) {
        return Math.max(1, pageWidth - padding().getLeft() - padding().getRight());
    }

    private double wholeHeight(double content) {
        return padding().getTop() + content + padding().getBottom();
    }

    private double mostScrolled() {
        return isScrolling ? Math.max(0, wholeHeight(height) - page.getHeight()) : 0;
    }

    /** The part of the page that is on the screen. */
    public Band seen() {
        return outer.seen().within(new Band(0, page.getHeight()));
    }

    /** Counted from the top of the document. A viewer that has its whole height may be about to grow, so that is no limit. */
    private Band seenOfDocument() {
        Band seen = outer.seen().plus(outer.drift());
        if (isScrolling || seen.height() == Double.POSITIVE_INFINITY) {
            seen = seen.within(new Band(0, page.getHeight() > 0 ? page.getHeight() : FIRST_HEIGHT));
        }
        return seen.plus(scrolled - padding().getTop());
    }

    public double preferredWidth() {
        return whileBusy(() -> {
            double widest = WIDEST_PREFERRED * page.em();
            if (isWindowed()) {
                return widest;
            }
            if (isStale) {
                arrangeAll(arrangedWidth > 0 ? arrangedWidth : widest);
            }
            return Math.min(widest, page.root().naturalWidth());
        });
    }

    /** Of the page with its padding, at a width with its padding. */
    public double preferredHeight(double width) {
        askedWidth = width;
        if (page.getWidth() > 0 && Math.abs(width - barWidth() - page.getWidth()) < 0.5) {
            update();
            isParentBehind = false;
            preferred = wholeHeight(height);
        } else {
            preferred = wholeHeight(heightAt(contentWidth(width)));
        }
        return preferred;
    }

    private double heightAt(double width) {
        Double known = heightsAtOtherWidths.get(width);
        double found = known != null
                ? known
                : whileBusy(() -> {
                    if (isWindowed()) {
                        return Estimates.heightOf(document.root(), width, page.em());
                    }
                    double exact = arrangeAll(width);
                    if (arrangedWidth > 0) {
                        arrangeAll(arrangedWidth);
                    }
                    return exact;
                });
        heightsAtOtherWidths.put(width, found);
        return found;
    }

    public double baseline() {
        return whileBusy(() -> page.root().baseline());
    }

    /** One line, so that it can be given less than it prefers. */
    public double leastHeight(DoubleSupplier whole) {
        return outer.isFittedToHeight() ? whole.getAsDouble() : wholeHeight(whileBusy(page::em));
    }

    private double arrangeAll(double width) {
        return arrange(width, Band.ALL, List.of(), false);
    }

    private double arrange(double width, Band band, List<Leaf> kept, boolean isFrozen) {
        return page.root()
                .arrange(
                        padding().getLeft(),
                        0,
                        width,
                        new Pass(band.top(), band.bottom(), epoch, page.em(), kept, isFrozen));
    }

    private double whileBusy(DoubleSupplier work) {
        boolean wasBusy = isBusy;
        isBusy = true;
        try {
            return work.getAsDouble();
        } finally {
            isBusy = wasBusy;
        }
    }

    private void busily(Runnable work) {
        whileBusy(() -> {
            work.run();
            return 0;
        });
    }

    /** Places the page, and the scroll bar if it needs one, in an area of the viewer. */
    public void layOut(double x, double y, double width, double room) {
        busily(() -> {
            // A parent that has given all that was asked for will give more too, once it hears of it.
            boolean mayAskAgain = Math.abs(askedWidth - width) < 0.5 || retriedWidth != width;
            boolean isLimited = room < preferred - SLACK || !mayAskAgain;
            setScrolling(isLimited
                    && (isScrolling
                            || (isWindowed()
                                    && page.getWidth() == 0
                                    && wholeHeight(heightAt(contentWidth(width))) > room + SLACK)));
            page.resizeRelocate(x, y, width - barWidth(), room);
            update();
            if (isScrolling != (isLimited && wholeHeight(height) > room + SLACK)) {
                setScrolling(!isScrolling);
                page.resizeRelocate(x, y, width - barWidth(), room);
                update();
            }
            isParentBehind |=
                    mayAskAgain && Double.isFinite(preferred) && Math.abs(wholeHeight(height) - preferred) >= 1;
            retriedWidth = isParentBehind ? width : retriedWidth;
            if (bar != null) {
                bar.resizeRelocate(x + page.getWidth(), y, barWidth(), room);
            }
            clip.setWidth(page.getWidth());
            clip.setHeight(room);
            isRevealing |= document.takeRevealWanted();
            refresh();
        });
    }

    private void setScrolling(boolean value) {
        isScrolling = value;
        page.setClip(value ? clip : null);
        if (value && bar == null) {
            ScrollBar made = new ScrollBar();
            made.setOrientation(Orientation.VERTICAL);
            made.getStyleClass().add("markup-scroll-bar");
            made.setManaged(false);
            made.valueProperty().addListener((unused, old, now) -> {
                if (!isBusy) {
                    scrollBy(now.doubleValue() - scrolled);
                }
            });
            addChild.accept(made);
            made.applyCss();
            bar = made;
        }
        if (bar != null) {
            bar.setVisible(value);
        }
    }

    private boolean isCovered() {
        if (built.equals(Band.ALL)) {
            return true;
        }
        Band needed = seenOfDocument().widened(NEEDED_AROUND).within(new Band(0, height));
        return needed.height() < 0 || built.contains(needed);
    }

    /** Builds and places views until all that is seen has them. */
    private void update() {
        double width = contentWidth(page.getWidth());
        if (!isStale && width == arrangedWidth && isCovered() && isWindowed() != built.equals(Band.ALL)) {
            return;
        }
        busily(() -> {
            if (document.number() != shownNumber) {
                shownNumber = document.number();
                scrolled = 0;
                outer.letGo();
                pinned = null;
                height = 0;
            }
            double before = height;
            Anchor anchor = height == 0 ? null : anchor();
            List<Leaf> kept = Stream.of(pinned, anchor == null ? null : anchor.leaf)
                    .flatMap(Stream::ofNullable)
                    .toList();
            epoch += width != arrangedWidth || page.em() != arrangedEm ? 1 : 0;
            arrangedWidth = width;
            arrangedEm = page.em();
            if (isWindowed()) {
                height = arrange(width, built, kept, true);
                hold(anchor);
            }
            for (int round = 0; round == 0 || (round < ROUNDS && !isCovered()); round++) {
                built = isWindowed() ? seenOfDocument().widened(BUILT_AROUND) : Band.ALL;
                height = arrange(width, built, kept, false);
                hold(anchor);
            }
            isStale = false;
            isParentBehind |= height != before;
        });
    }

    /** Null at the top, which stays where it is by itself. */
    private @Nullable Anchor anchor() {
        Band seen = seenOfDocument();
        if (seen.top() <= 0 || seen.top() > height) {
            return null;
        }
        for (LeafView view : page.leaves()) {
            double top = page.topOf(view);
            if (top + view.getHeight() > seen.top() && top < seen.bottom()) {
                return new Anchor((Leaf) view.part(), top, height);
            }
        }
        return seen.bottom() >= height - AT_END ? new Anchor(null, height, height) : null;
    }

    private void hold(@Nullable Anchor anchor) {
        if (anchor != null) {
            BlockView view = anchor.leaf == null ? null : BlockView.of(anchor.leaf);
            double y = anchor.leaf == null ? height : view == null ? anchor.y : page.topOf(view);
            scrolled += isScrolling ? y - anchor.y : 0;
            if (!isScrolling) {
                outer.holdWith(y - anchor.y, height - anchor.documentHeight);
            }
            anchor.documentHeight = height;
            anchor.y = y;
        }
        scrolled = isFollowing ? mostScrolled() : Math.max(0, Math.min(mostScrolled(), scrolled));
    }

    /** Brings the views and all that is drawn over them up to date, so that their geometry can be asked for. */
    public void refresh() {
        if (page.getWidth() == 0) {
            return;
        }
        busily(() -> {
            hold(null);
            update();
            page.setOffset(padding().getTop() - scrolled);
            if (bar != null) {
                bar.setMax(mostScrolled());
                bar.setVisibleAmount(mostScrolled() * page.getHeight() / Math.max(1, wholeHeight(height)));
                bar.setUnitIncrement(2 * arrangedEm);
                bar.setBlockIncrement(0.9 * page.getHeight());
                bar.setValue(scrolled);
            }
            page.layout();
            page.paint();
        });
        watchScene();
    }

    /** Draws a changed selection or focus, unless a layout is about to. */
    public void repaint() {
        if (!isStale) {
            refresh();
        }
    }

    /** No property tells a node that it has been scrolled into view, so a long document looks after each layout of its scene. */
    public void watchScene() {
        boolean hasWork = isWindowed() || isFollowing || isRevealing || isParentBehind || outer.isHolding();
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

    /** Does before the frame is drawn what needs the viewer's surroundings to be laid out. */
    private void afterLayout() {
        if (isRevealing) {
            isRevealing = false;
            reveal(document.anchor(), false);
            reveal(document.caret(), false);
        }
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
        } else if (isFollowing && outer.seen().bottom() < page.getHeight() - 1) {
            double before = outer.seen().bottom();
            outer.reveal(new Band(page.getHeight(), page.getHeight() + arrangedEm), false);
            isFollowing = outer.seen().bottom() != before;
            refresh();
        } else if (page.getWidth() > 0 && !isCovered()) {
            refresh();
        } else {
            isFollowing = false;
            return false;
        }
        return true;
    }

    /** Says whether its own scroll bar has moved. */
    public boolean scrollBy(double pixels) {
        double before = scrolled;
        scrolled = Math.max(0, Math.min(mostScrolled(), scrolled + pixels));
        if (scrolled == before) {
            return false;
        }
        isFollowing = false;
        refresh();
        return true;
    }

    /** By its own scroll bar, or else by what is around it. */
    public void scrollAnywayBy(double pixels) {
        if (!scrollBy(pixels)) {
            outer.scrollBy(pixels);
            refresh();
        }
    }

    /** Builds the view at a position, wherever that is, and gives the caret's place there. */
    public @Nullable Bounds caretAt(int position) {
        Leaf leaf = document.root().leafAt(position);
        if (BlockView.of(leaf) == null) {
            pinned = leaf;
            isStale = true;
        }
        refresh();
        return page.getWidth() == 0 ? null : page.caretAt(position);
    }

    /** Scrolls to a position, by as little as will do or so that it is at the top. */
    public void reveal(int position, boolean atTop) {
        isFollowing = false;
        // The second round corrects for the blocks that the first has built.
        for (int round = 0; round < 2 && caretAt(position) != null; round++) {
            afterLayout();
            revealSideways(position);
            Optional.ofNullable(caretAt(position))
                    .map(this::withMargin)
                    .ifPresent(wanted ->
                            scrollBy(atTop ? wanted.top() : new Band(0, page.getHeight()).distanceTo(wanted)));
            Optional.ofNullable(caretAt(position))
                    .map(this::withMargin)
                    .ifPresent(wanted -> outer.reveal(wanted, atTop));
        }
        refresh();
    }

    private Band withMargin(Bounds caret) {
        return Band.of(caret).widened(Math.min(arrangedEm, Math.max(0, page.getHeight() - caret.getHeight()) / 2));
    }

    /** Scrolls the code and tables around a position to it. */
    public void revealSideways(int position) {
        for (Part part = document.root().leafAt(position); part != null; part = part.parent()) {
            Bounds caret = page.caretAt(position);
            if (caret != null && BlockView.of(part) instanceof WideView wide) {
                Optional.ofNullable(wide.sceneToLocal(page.localToScene(caret))).ifPresent(wide::reveal);
            }
        }
    }
}
