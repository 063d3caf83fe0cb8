package org.markupfx.viewer.internal.nodes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.PathElement;
import javafx.scene.text.TextFlow;
import org.jspecify.annotations.Nullable;
import org.markupfx.viewer.internal.document.Range;

/** A paragraph's lines. Offsets here count its children's characters, with one for each child that is no text. */
// JavaFX 25 renames the methods for geometry, and JavaFX 21 has only the old names.
@SuppressWarnings("deprecation")
final class Flow extends TextFlow {
    private final Runnable onChange;
    private int length;
    private boolean isPlacing;
    private @Nullable List<LeafView.Line> lines;

    /** {@code onChange} is run when its content changes in a way that may move its lines. */
    Flow(Runnable onChange) {
        this.onChange = onChange;
    }

    void setContent(List<Node> children, int characters) {
        length = characters;
        getChildren().setAll(children);
    }

    @Override
    public void requestLayout() {
        lines = null;
        super.requestLayout();
        // The superclass calls this before the fields are set.
        if (!isPlacing && onChange != null) {
            onChange.run();
        }
    }

    /** For work that changes its size or its children's, but not what it holds. */
    void place(Runnable work) {
        boolean wasPlacing = isPlacing;
        isPlacing = true;
        try {
            work.run();
        } finally {
            isPlacing = wasPlacing;
        }
    }

    @Override
    protected void layoutChildren() {
        place(super::layoutChildren);
    }

    /** Its text is drawn whatever its height is, and changing that would lay the text out again. */
    void resizeWidth(double width) {
        resize(width, 0);
    }

    Bounds caretAt(int offset) {
        PathElement[] shape = caretShape(offset, true);
        MoveTo top = (MoveTo) shape[0];
        return new BoundingBox(top.getX(), top.getY(), 0, ((LineTo) shape[shape.length - 1]).getY() - top.getY());
    }

    List<Bounds> boundsOf(Range range) {
        List<Bounds> boxes = new ArrayList<>();
        PathElement[] shape = range.isEmpty() ? new PathElement[0] : rangeShape(range.from(), range.to());
        // Each rectangle is a move to one corner and four lines.
        for (int i = 0; i + 2 < shape.length; i += 5) {
            MoveTo one = (MoveTo) shape[i];
            LineTo other = (LineTo) shape[i + 2];
            boxes.add(new BoundingBox(
                    Math.min(one.getX(), other.getX()),
                    one.getY(),
                    Math.abs(other.getX() - one.getX()),
                    other.getY() - one.getY()));
        }
        return boxes;
    }

    List<LeafView.Line> lines() {
        if (lines != null) {
            return lines;
        }
        List<LeafView.Line> found = new ArrayList<>();
        for (int from = 0; from <= length; ) {
            Bounds first = caretAt(from);
            int last = from;
            for (int high = length; last < high; ) {
                int middle = (last + high + 1) >>> 1;
                if (caretAt(middle).getMinY() > first.getMinY()) {
                    high = middle - 1;
                } else {
                    last = middle;
                }
            }
            found.add(new LeafView.Line(new Range(from, Math.min(length, last + 1)), first.getMinY(), first.getMaxY()));
            from = last + 1;
        }
        lines = found;
        return found;
    }

    /** Beyond the end of a line that wraps, this is before the space at which it does. */
    int offsetAt(double x, double y, IntPredicate isBlankAt) {
        List<LeafView.Line> all = lines();
        int index = 0;
        while (index < all.size() - 1 && y > all.get(index).bottom() + getLineSpacing() / 2) {
            index++;
        }
        LeafView.Line line = all.get(index);
        Range range = line.range();
        int last = index < all.size() - 1 && isBlankAt.test(range.to() - 1) ? range.to() - 1 : range.to();
        if (last == range.from()) {
            return last;
        }
        int hit = hitTest(new Point2D(x, (line.top() + line.bottom()) / 2)).getInsertionIndex();
        return Math.max(range.from(), Math.min(last, hit));
    }
}
