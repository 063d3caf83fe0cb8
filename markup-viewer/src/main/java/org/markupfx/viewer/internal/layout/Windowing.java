package org.markupfx.viewer.internal.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.Scene;
import org.jspecify.annotations.Nullable;
import org.markupfx.viewer.internal.document.Document;
import org.markupfx.viewer.internal.document.Leaf;
import org.markupfx.viewer.internal.nodes.BlockView;
import org.markupfx.viewer.internal.nodes.Estimates;
import org.markupfx.viewer.internal.nodes.LeafView;
import org.markupfx.viewer.internal.nodes.Pass;

/** Decides which part of the document is built, and holds it still for the reader while guessed heights are replaced by real ones. */
final class Windowing {
    /** So much is built above and below what is seen. */
    private static final double BUILT_AROUND = 300;

    /** More is built when what is seen comes this near to the edge of that. */
    private static final double NEEDED_AROUND = 60;

    /** For a viewer that has no height yet. */
    private static final double FIRST_HEIGHT = 600;

    /** In characters. */
    private static final int LONGEST_SNAPSHOT = 100_000;

    private static final int ROUNDS = 8;

    /**
     * What stays in its place on the screen: a leaf that is seen, or with none the end of the document.
     *
     * @param y where that was, when the document had this height
     */
    private record Anchor(@Nullable Leaf leaf, double y, double height) {}

    private final Document document;
    private final Page page;
    private final OwnScrolling own;
    private final OuterScrolling outer;
    private final EndFollower follower;
    private final Supplier<Insets> padding;
    private final Map<Double, Double> heightsAtOtherWidths = new HashMap<>();

    private @Nullable Leaf pinned;
    private int toldNumber;
    private int shownNumber;
    private Band built = new Band(0, 0);
    private int epoch;
    private double arrangedWidth = -1;
    private double arrangedEm;

    /** Without the padding. */
    private double height;

    private boolean isStale = true;

    /** Whether it is stale for more than a pinned leaf. */
    private boolean hasChanged;

    Windowing(
            Document document,
            Page page,
            OwnScrolling own,
            OuterScrolling outer,
            EndFollower follower,
            Supplier<Insets> padding) {
        this.follower = follower;
        toldNumber = document.number();
        this.document = document;
        this.page = page;
        this.own = own;
        this.outer = outer;
        this.padding = padding;
        shownNumber = document.number();
    }

    /** A scene without a window is laid out for a snapshot or for print, which have no later frame to correct guesses in. */
    boolean isOn() {
        Scene scene = page.getScene();
        return document.isLong()
                && (scene == null || scene.getWindow() != null || document.length() > LONGEST_SNAPSHOT);
    }

    void invalidate() {
        isStale = true;
        hasChanged = true;
        heightsAtOtherWidths.clear();
    }

    boolean isStale() {
        return isStale;
    }

    /** Has a leaf built, wherever it is. */
    void pin(Leaf leaf) {
        if (BlockView.of(leaf) == null) {
            pinned = leaf;
            isStale = true;
        }
    }

    /** Before the views hear of it. */
    void documentChanged(boolean hasGrown) {
        follower.documentChanged(document.number() != toldNumber, hasGrown);
        toldNumber = document.number();
        if (hasGrown && document.number() == shownNumber) {
            follower.beforeChange(seen(), height, false);
        }
    }

    /** Says whether the end is where it should be. */
    boolean finishFollowing() {
        return follower.afterLayout(follower.isOn() ? seen() : Band.ALL, height);
    }

    /** At the page's width, and with the padding. */
    double height() {
        return padded(height);
    }

    private double padded(double content) {
        return padding.get().getTop() + content + padding.get().getBottom();
    }

    private double unpadded(double pageWidth) {
        return Math.max(1, pageWidth - padding.get().getLeft() - padding.get().getRight());
    }

    /** At another width than the page's, and with the padding. For a long document it is a guess. */
    double heightAt(double pageWidth) {
        Double known = heightsAtOtherWidths.get(pageWidth);
        double found = known != null ? known : padded(page.whileBusy(() -> measureAt(unpadded(pageWidth))));
        heightsAtOtherWidths.put(pageWidth, found);
        return found;
    }

    private double measureAt(double width) {
        if (isOn()) {
            return Estimates.heightOf(document.root(), width, page.em());
        }
        double exact = arrangeAll(width);
        if (arrangedWidth > 0) {
            arrangeAll(arrangedWidth);
        }
        return exact;
    }

    /** That of the longest line, if it is less. */
    double widthUpTo(double widest) {
        if (isOn()) {
            return widest;
        }
        if (isStale) {
            arrangeAll(arrangedWidth > 0 ? arrangedWidth : widest);
        }
        return Math.min(widest, page.root().naturalWidth());
    }

    private double arrangeAll(double width) {
        return arrange(width, Band.ALL, List.of(), false);
    }

    private double arrange(double width, Band band, List<Leaf> kept, boolean isFrozen) {
        Pass pass = new Pass(band.top(), band.bottom(), epoch, page.em(), kept, isFrozen);
        return page.root().arrange(padding.get().getLeft(), 0, width, pass);
    }

    /** Counted from the top of the document. A viewer that has its whole height may be about to grow, so that is no limit. */
    private Band seen() {
        Band seen = outer.seen().plus(outer.drift());
        if (own.isOn() || seen.height() == Double.POSITIVE_INFINITY) {
            seen = seen.within(new Band(0, page.getHeight() > 0 ? page.getHeight() : FIRST_HEIGHT));
        }
        return seen.plus(own.position() - padding.get().getTop());
    }

    /** Whether all that is seen is built. */
    boolean isCovered() {
        if (built.equals(Band.ALL)) {
            return true;
        }
        Band needed = seen().widened(NEEDED_AROUND).within(new Band(0, height));
        return needed.height() < 0 || built.contains(needed);
    }

    /** Builds and places views until all that is seen has them. Says whether the height has changed. */
    boolean update() {
        double before = height;
        double width = unpadded(page.getWidth());
        if (isStale || width != arrangedWidth || isOn() == built.equals(Band.ALL)) {
            rearrange(width);
        }
        hold(null);
        if (!isCovered()) {
            rearrange(width);
        }
        return height != before;
    }

    private void rearrange(double width) {
        if (document.number() != shownNumber) {
            shownNumber = document.number();
            own.moveTo(0, 0);
            outer.letGo();
            pinned = null;
            height = 0;
        }
        if (height > 0 && (hasChanged || width != arrangedWidth)) {
            follower.beforeChange(seen(), height, width != arrangedWidth);
        }
        hasChanged = false;
        Anchor anchor = height == 0 ? null : anchor();
        List<Leaf> kept = Stream.of(pinned, anchor == null ? null : anchor.leaf)
                .flatMap(Stream::ofNullable)
                .toList();
        epoch += width != arrangedWidth || page.em() != arrangedEm ? 1 : 0;
        arrangedWidth = width;
        arrangedEm = page.em();
        if (isOn()) {
            // What is seen must be found again first, or views would be built for where it was.
            height = arrange(width, built, kept, true);
            anchor = hold(anchor);
        }
        for (int round = 0; round == 0 || (round < ROUNDS && !isCovered()); round++) {
            built = isOn() ? seen().widened(BUILT_AROUND) : Band.ALL;
            height = arrange(width, built, kept, false);
            anchor = hold(anchor);
        }
        isStale = false;
    }

    /** Null at the top, which stays where it is by itself. */
    private @Nullable Anchor anchor() {
        Band seen = seen();
        if (seen.top() <= 0 || seen.top() > height) {
            return null;
        }
        for (LeafView view : page.leaves()) {
            double top = page.topOf(view);
            if (top + view.getHeight() > seen.top() && top < seen.bottom()) {
                return new Anchor((Leaf) view.part(), top, height);
            }
        }
        return seen.bottom() >= height - EndFollower.AT_END ? new Anchor(null, height, height) : null;
    }

    /** Scrolls by as much as the anchor has moved, and gives it as it is now. */
    private @Nullable Anchor hold(@Nullable Anchor anchor) {
        double moved = 0;
        if (anchor != null) {
            BlockView view = anchor.leaf == null ? null : BlockView.of(anchor.leaf);
            moved = anchor.leaf == null ? height - anchor.y : view == null ? 0 : page.topOf(view) - anchor.y;
            if (!own.isOn()) {
                outer.holdWith(moved, height - anchor.height);
            }
        }
        own.moveTo(follower.isFollowing() ? Double.MAX_VALUE : own.position() + moved, height());
        return anchor == null ? null : new Anchor(anchor.leaf, anchor.y + moved, height);
    }
}
