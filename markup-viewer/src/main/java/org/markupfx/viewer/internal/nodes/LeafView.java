package org.markupfx.viewer.internal.nodes;

import java.util.List;
import java.util.function.Consumer;
import javafx.collections.ObservableList;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.markupfx.viewer.internal.document.Leaf;
import org.markupfx.viewer.internal.document.Range;
import org.markupfx.viewer.internal.document.Target;

/** The view of a leaf. Its positions count from the leaf's start. What is here suits one without lines of text, such as a rule. */
public class LeafView extends BlockView {
    /** A line as it is wrapped. Its range has the space or line end at which it breaks. */
    public record Line(Range range, double top, double bottom) {}

    final Leaf leaf;
    private final @Nullable Node content;
    private final Tint selection = new Tint(this, "markup-selection", 1);

    LeafView(Leaf leaf, ViewContext context, @Nullable Node content) {
        super(leaf, context, false);
        this.leaf = leaf;
        this.content = content;
        if (content != null) {
            getChildren().add(content);
        }
    }

    @Override
    Node body() {
        return content == null ? new Group() : content;
    }

    final ObservableList<Node> nodes() {
        return getChildren();
    }

    @Override
    double arrangeContent(double x, double y, double width, Pass pass) {
        if (content == null) {
            return 0;
        }
        double height = snapSizeY(content.prefHeight(width));
        content.resizeRelocate(x, y, width, height);
        return height;
    }

    @Override
    double naturalContentWidth() {
        return content == null ? 0 : content.prefWidth(-1);
    }

    @Override
    public double baseline() {
        return font().getSize();
    }

    /** Shows what is selected and found in it. The selection may take in its line end. */
    public void mark(Range selected, List<Range> matches) {
        selection.show(selected.isEmpty() ? List.of() : List.of(getLayoutBounds()));
    }

    public boolean runsFromRight() {
        return false;
    }

    /** Has its pictures read again if the document is newer than they are. */
    public void checkPictures() {}

    public List<Line> lines() {
        return List.of(new Line(new Range(0, leaf.text().length()), 0, getHeight()));
    }

    public Bounds caretAt(int position) {
        return new BoundingBox(position == 0 ? 0 : getWidth(), 0, 0, getHeight());
    }

    public List<Bounds> boundsOf(Range range) {
        return List.of(getLayoutBounds());
    }

    @Override
    public int positionAt(Point2D point) {
        return leaf.start() + (point.getX() < getWidth() / 2 ? 0 : leaf.text().length());
    }

    @Override
    public @Nullable Target targetAt(Point2D point) {
        return Target.of(leaf).stream()
                .filter(target -> boundsOf(target).stream().anyMatch(box -> box.contains(point)))
                .findFirst()
                .orElse(null);
    }

    @Override
    public List<Bounds> boundsOf(Target target) {
        return boundsOf(target.range());
    }

    @Override
    public void forEachLeaf(Consumer<LeafView> visit) {
        visit.accept(this);
    }
}
