package org.markupfx.viewer.internal.layout;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import javafx.geometry.Bounds;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ScrollBar;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;

/** The scroll bar of a viewer that is given less height than its document has. */
final class OwnScrolling {
    private final Page page;
    private final Consumer<Node> addChild;
    private final DoubleConsumer onMoved;
    private final Rectangle clip = new Rectangle();
    private @Nullable ScrollBar bar;
    private boolean isOn;
    private double position;
    private double most;

    /** {@code onMoved} is told how far the user has moved the bar. */
    OwnScrolling(Page page, Consumer<Node> addChild, DoubleConsumer onMoved) {
        this.page = page;
        this.addChild = addChild;
        this.onMoved = onMoved;
    }

    boolean isOn() {
        return isOn;
    }

    double barWidth() {
        return isOn && bar != null ? page.snapSizeX(bar.prefWidth(-1)) : 0;
    }

    /** Shares an area of the viewer between the page and the bar. */
    void place(boolean withBar, Bounds area) {
        isOn = withBar;
        if (isOn && bar == null) {
            bar = newBar();
        }
        page.resizeRelocate(area.getMinX(), area.getMinY(), area.getWidth() - barWidth(), area.getHeight());
        page.setClip(isOn ? clip : null);
        clip.setWidth(page.getWidth());
        clip.setHeight(page.getHeight());
        if (bar != null) {
            bar.setVisible(isOn);
            bar.resizeRelocate(area.getMaxX() - barWidth(), area.getMinY(), barWidth(), area.getHeight());
        }
    }

    private ScrollBar newBar() {
        ScrollBar made = new ScrollBar();
        made.setOrientation(Orientation.VERTICAL);
        made.getStyleClass().add("markup-scroll-bar");
        made.setManaged(false);
        made.valueProperty().addListener((unused, old, now) -> {
            if (!page.isBusy()) {
                onMoved.accept(now.doubleValue() - position);
            }
        });
        addChild.accept(made);
        made.applyCss();
        return made;
    }

    double position() {
        return position;
    }

    /** Goes as far towards a position as the content's height lets it. */
    void moveTo(double wanted, double contentHeight) {
        most = isOn ? Math.max(0, contentHeight - page.getHeight()) : 0;
        position = Math.max(0, Math.min(most, wanted));
    }

    /** Says whether it has moved. */
    boolean moveBy(double pixels) {
        double before = position;
        position = Math.max(0, Math.min(most, position + pixels));
        return position != before;
    }

    void updateBar() {
        if (bar != null) {
            bar.setMax(most);
            bar.setVisibleAmount(most * page.getHeight() / Math.max(1, most + page.getHeight()));
            bar.setUnitIncrement(2 * page.em());
            bar.setBlockIncrement(0.9 * page.getHeight());
            bar.setValue(position);
        }
    }
}
