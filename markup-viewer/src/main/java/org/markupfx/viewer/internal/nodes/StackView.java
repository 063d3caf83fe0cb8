package org.markupfx.viewer.internal.nodes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.collections.ObservableList;
import javafx.geometry.Bounds;
import javafx.geometry.NodeOrientation;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;
import org.markupfx.viewer.internal.document.Branch;
import org.markupfx.viewer.internal.document.Look;
import org.markupfx.viewer.internal.document.Part;
import org.markupfx.viewer.internal.document.Target;

/** The view of a branch. It stacks its children's views as CSS stacks blocks, and builds only those that a pass reaches. */
class StackView extends BlockView {
    final Branch branch;

    /** In reading order. They are the first of {@link #holder}'s nodes. */
    final List<BlockView> built = new ArrayList<>();

    private final Pane body = newHolder();

    /** Stands above the blocks, and is no part of the text. */
    private @Nullable Node caption;

    StackView(Branch branch, ViewContext context, boolean isRightToLeft) {
        super(branch, context, isRightToLeft);
        this.branch = branch;
        getChildren().add(body);
    }

    /** A pane that leaves its nodes where they are put. */
    static Pane newHolder() {
        Pane pane = new Pane() {
            @Override
            protected void layoutChildren() {}
        };
        pane.setPickOnBounds(false);
        return pane;
    }

    @Override
    final Pane body() {
        return body;
    }

    /** Puts its bar, bullets and indentation at the side where lines start. */
    final void followDirection() {
        setNodeOrientation(isRightToLeft ? NodeOrientation.RIGHT_TO_LEFT : NodeOrientation.LEFT_TO_RIGHT);
    }

    final void setCaption(Node node) {
        caption = node;
        body.getChildren().add(node);
    }

    ObservableList<Node> holder() {
        return body.getChildren();
    }

    BlockView viewFor(Part child) {
        return Views.of(child, context, isRightToLeft);
    }

    /** {@code index} counts the built children before it. */
    final BlockView build(Part child, int index) {
        BlockView view = viewFor(child);
        Slot.of(child).view = view;
        built.add(index, view);
        holder().add(index, view);
        view.applyCss();
        return view;
    }

    final void drop(BlockView view) {
        built.remove(view);
        holder().remove(view);
        view.discard();
    }

    final void dropWhere(Predicate<BlockView> isOutdated) {
        built.stream().filter(isOutdated).toList().forEach(this::drop);
    }

    final void dropRemoved() {
        dropWhere(view -> !branch.shows(view.part()));
    }

    final double arrangeCaption(double x, double y, double width) {
        if (caption == null) {
            return 0;
        }
        double height = snapSizeY(caption.prefHeight(width));
        caption.resizeRelocate(x, y, width, height);
        return height;
    }

    @Override
    double arrangeContent(double x, double y, double width, Pass pass) {
        double above = arrangeCaption(x, y, width);
        return above + stack(x, y + above, width, pass);
    }

    /** The margins between two blocks overlap, and those at the top and bottom are left out. */
    final double stack(double x, double y, double width, Pass pass) {
        dropRemoved();
        List<Part> pinned = pass.pinnedIn(branch);
        double bottom = y;
        double margin = 0;
        int count = 0;
        for (Part child : branch.shownChildren()) {
            Slot slot = Slot.current(child, width, pass);
            BlockView view = slot.view;
            boolean isWanted = pinned.contains(child)
                    || (pass.isFrozen() ? view != null : pass.reaches(bottom, slot.height + margin + slot.marginTop));
            if (isWanted) {
                view = view == null ? build(child, count) : view;
                count++;
                double top = child.index() == 0 ? y : bottom + between(margin, view.marginTop());
                slot.set(child, view.arrange(x, top, width, pass), view.marginTop(), view.marginBottom(), pass);
            } else if (view != null) {
                drop(view);
            }
            bottom += (child.index() == 0 ? 0 : between(margin, slot.marginTop)) + slot.height;
            margin = slot.marginBottom;
        }
        return bottom - y;
    }

    /** That of an item's last block counts for the item, and so on for its list. */
    @Override
    double marginBottom() {
        boolean passesThrough = branch.look() instanceof Look.Item || branch.look() instanceof Look.ItemList;
        Part last = branch.children().get(branch.children().size() - 1);
        return Math.max(super.marginBottom(), passesThrough ? Slot.of(last).marginBottom : Double.NEGATIVE_INFINITY);
    }

    private static double between(double one, double other) {
        return Math.max(0, Math.max(one, other)) + Math.min(0, Math.min(one, other));
    }

    @Override
    double naturalContentWidth() {
        return built.stream()
                .mapToDouble(BlockView::naturalWidth)
                .reduce(caption == null ? 0 : caption.prefWidth(-1), Math::max);
    }

    @Override
    public double baseline() {
        return built.isEmpty() || built.get(0).part().index() > 0
                ? snappedTopInset() + font().getSize()
                : built.get(0).getLayoutY() + built.get(0).baseline();
    }

    /** From this view's coordinates to a child's. */
    Point2D toChild(BlockView child, Point2D point) {
        return child.parentToLocal(point);
    }

    /** What is above or below counts for more than what is beside. */
    private Optional<BlockView> nearest(Point2D point) {
        return built.stream()
                .min(Comparator.<BlockView>comparingDouble(
                                view -> outside(toChild(view, point).getY(), view.getHeight()))
                        .thenComparingDouble(
                                view -> outside(toChild(view, point).getX(), view.getWidth())));
    }

    private static double outside(double at, double size) {
        return Math.max(0, Math.max(-at, at - size));
    }

    @Override
    public int positionAt(Point2D point) {
        return nearest(point).map(view -> view.positionAt(toChild(view, point))).orElseGet(branch::start);
    }

    @Override
    public @Nullable Target targetAt(Point2D point) {
        Target inner =
                nearest(point).map(view -> view.targetAt(toChild(view, point))).orElse(null);
        return inner != null
                ? inner
                : Target.of(branch).stream()
                        .filter(own -> boundsOf(own).stream().anyMatch(box -> box.contains(point)))
                        .findFirst()
                        .orElse(null);
    }

    @Override
    public List<Bounds> boundsOf(Target target) {
        return List.of();
    }

    @Override
    public void forEachLeaf(Consumer<LeafView> visit) {
        built.forEach(view -> view.forEachLeaf(visit));
    }

    @Override
    public void discard() {
        super.discard();
        built.forEach(BlockView::discard);
    }
}
