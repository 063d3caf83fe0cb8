package org.markupfx.viewer.internal.input;

import java.util.List;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import org.markupfx.viewer.internal.document.Document;
import org.markupfx.viewer.internal.document.Leaf;
import org.markupfx.viewer.internal.document.Range;
import org.markupfx.viewer.internal.document.TextSteps;
import org.markupfx.viewer.internal.layout.Band;
import org.markupfx.viewer.internal.layout.Page;
import org.markupfx.viewer.internal.layout.Revealer;
import org.markupfx.viewer.internal.layout.Viewport;
import org.markupfx.viewer.internal.nodes.BlockView;
import org.markupfx.viewer.internal.nodes.LeafView;

/** Finds where the keys that go by lines and pages lead. */
record CaretMoves(Document document, Page page, Viewport viewport) {
    private static final double STEP = 6;

    private Revealer revealer() {
        return new Revealer(document, page, viewport);
    }

    /** The nearest place in the line above or below, which in a table is in the same column. */
    int line(int from, double x, boolean down) {
        Bounds caret = revealer().caretAt(from);
        TextSteps steps = new TextSteps(document);
        for (double distance = STEP; caret != null && distance < page.getHeight() + STEP; distance += STEP) {
            int found = steps.settled(
                    page.positionAt(new Point2D(x, down ? caret.getMaxY() + distance : caret.getMinY() - distance)),
                    false);
            Bounds there = page.caretAt(found);
            if (there != null && (down ? there.getMinY() > caret.getCenterY() : there.getMaxY() < caret.getCenterY())) {
                return found;
            }
            if (found == (down ? document.length() : 0)) {
                return found;
            }
        }
        return steps.character(edgeOfLine(from, down), down);
    }

    /** Scrolls by nearly the height that is seen, and gives what is then where the caret was. */
    int page(int from, double x, boolean down) {
        Bounds caret = revealer().caretAt(from);
        if (caret == null) {
            return from;
        }
        Band seen = viewport.seen();
        double distance = (down ? 1 : -1) * Math.max(caret.getHeight(), 0.9 * seen.height());
        viewport.scrollAnywayBy(distance);
        Band after = viewport.seen();
        if (after.equals(seen) && caret.equals(page.caretAt(from))) {
            return down ? document.length() : 0;
        }
        Point2D same = new Point2D(x, after.top() + caret.getCenterY() - seen.top());
        return new TextSteps(document).settled(page.positionAt(same), false);
    }

    /** The end is before the space at which the line wraps. */
    int edgeOfLine(int from, boolean end) {
        Leaf leaf = document.root().leafAt(from);
        if (revealer().caretAt(from) == null || !(BlockView.of(leaf) instanceof LeafView view)) {
            return from;
        }
        List<LeafView.Line> lines = view.lines();
        int index = 0;
        while (index < lines.size() - 1
                && leaf.start() + lines.get(index).range().to() <= from) {
            index++;
        }
        Range line = lines.get(index).range().plus(leaf.start());
        return !end
                ? line.from()
                : index < lines.size() - 1 ? new TextSteps(document).character(line.to(), false) : line.to();
    }

    /** A caret that has been scrolled away goes on from what is seen, so that a key does not throw the reader back. */
    void bringIntoView() {
        viewport.refresh();
        Band seen = viewport.seen();
        Bounds caret = page.caretAt(document.caret());
        boolean isSeen = caret != null && caret.getMaxY() > seen.top() && caret.getMinY() < seen.bottom();
        if (!isSeen && document.selection().isEmpty() && seen.height() > 0) {
            int first = new TextSteps(document)
                    .settled(
                            page.positionAt(new Point2D(0, seen.top() + Math.min(seen.height() / 2, 4 * STEP))), false);
            document.select(first, first);
        }
    }

    /** Left and Right go the way that they point. */
    boolean runsFromRight(int position) {
        return BlockView.of(document.root().leafAt(position)) instanceof LeafView view && view.runsFromRight();
    }
}
