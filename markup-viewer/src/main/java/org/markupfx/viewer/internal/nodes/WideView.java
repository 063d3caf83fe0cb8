package org.markupfx.viewer.internal.nodes;

import javafx.collections.ObservableList;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.markupfx.viewer.internal.document.Branch;

/** Code or a table, whose content scrolls sideways if it is too wide. The scroll bar lies in the padding, and so moves nothing. */
public abstract class WideView extends StackView {
    private final Pane content = newHolder();
    private final Rectangle clip = new Rectangle();
    private @Nullable ScrollBar bar;
    private double overflow;

    WideView(Branch branch, ViewContext context, boolean isRightToLeft) {
        super(branch, context, isRightToLeft);
        body().getChildren().add(content);
        addEventHandler(ScrollEvent.SCROLL, event -> {
            boolean isSideways = Math.abs(event.getDeltaX()) > Math.abs(event.getDeltaY());
            if (overflow > 0 && (isSideways || event.isShiftDown())) {
                scrollBy(-(isSideways ? event.getDeltaX() : event.getDeltaY()));
                event.consume();
            }
        });
    }

    @Override
    final ObservableList<Node> holder() {
        return content.getChildren();
    }

    /** The width to give the children, in so much room. */
    abstract double childWidth(double room);

    /** How far the children reach, once they are placed. */
    abstract double contentWidth(double room);

    @Override
    double arrangeContent(double x, double y, double width, Pass pass) {
        double above = arrangeCaption(x, y, width);
        double height = stack(0, 0, childWidth(width), pass.below(y + above));
        content.resizeRelocate(x, y + above, width, height);
        overflow = Math.max(0, Math.floor(contentWidth(width) - width - 1));
        clip.setWidth(width);
        clip.setHeight(height);
        content.setClip(overflow > 0 ? clip : null);
        if (overflow > 0 && bar == null) {
            bar = newBar();
        }
        if (bar != null) {
            bar.setVisible(overflow > 0);
            bar.setMax(overflow + 1);
            bar.setVisibleAmount(overflow * width / (width + overflow));
            bar.setBlockIncrement(0.9 * width);
            bar.resizeRelocate(x, y + above + height, width, snapSizeY(bar.prefHeight(-1)));
        }
        return above + height;
    }

    private ScrollBar newBar() {
        ScrollBar made = new ScrollBar();
        made.getStyleClass().add("markup-scroll-bar");
        made.setUnitIncrement(2 * font().getSize());
        made.valueProperty().addListener((unused, old, now) -> {
            showScrolled();
            // The caret and the ring are drawn apart from the content.
            requestLayout();
        });
        body().getChildren().add(made);
        made.applyCss();
        return made;
    }

    @Override
    protected void layoutChildren() {
        showScrolled();
    }

    private void showScrolled() {
        double scrolled = bar == null || overflow == 0 ? 0 : snapPositionX(Math.min(bar.getValue(), bar.getMax()));
        content.setTranslateX(-scrolled);
        clip.setX(scrolled);
    }

    private void scrollBy(double pixels) {
        if (bar != null && overflow > 0) {
            bar.setValue(Math.max(0, Math.min(bar.getMax(), bar.getValue() + pixels)));
        }
    }

    /** Lifts the bar to a height in this view, if it would lie below that. */
    public final void keepBarAbove(double y) {
        if (bar != null) {
            double lift = Math.max(0, bar.getLayoutY() + bar.getHeight() - y);
            bar.setTranslateY(-snapPositionY(Math.min(lift, Math.max(0, content.getHeight() - 2 * font().getSize()))));
        }
    }

    /** Scrolls to a box that is given in this view's coordinates. */
    public final void reveal(Bounds box) {
        double slack = Math.min(2 * font().getSize(), content.getWidth() / 4);
        double before = box.getMinX() - slack - content.getLayoutX();
        double after = box.getMaxX() + slack - content.getLayoutX() - content.getWidth();
        scrollBy(before < 0 ? before : Math.max(0, Math.min(before, after)));
    }

    @Override
    final Point2D toChild(BlockView child, Point2D point) {
        return child.parentToLocal(content.parentToLocal(point));
    }

    @Override
    public double baseline() {
        return built.isEmpty() ? super.baseline() : content.getLayoutY() + super.baseline();
    }
}
