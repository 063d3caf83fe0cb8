package org.markupfx.viewer.internal.nodes;

import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.shape.ClosePath;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.PathElement;
import org.jspecify.annotations.Nullable;

/** Rectangles of one colour in a leaf's view. Their node exists only while there are some. */
final class Tint {
    private final LeafView view;
    private final String styleClass;
    private final double depth;
    private List<Bounds> shown = List.of();
    private javafx.scene.shape.@Nullable Path path;

    /** The text has a depth of 0, and what is deeper lies behind it. */
    Tint(LeafView view, String styleClass, double depth) {
        this.view = view;
        this.styleClass = styleClass;
        this.depth = depth;
    }

    void show(List<Bounds> boxes) {
        if (boxes.equals(shown)) {
            return;
        }
        shown = boxes;
        if (boxes.isEmpty()) {
            view.nodes().remove(path);
            path = null;
            return;
        }
        if (path == null) {
            path = new javafx.scene.shape.Path();
            path.getStyleClass().add(styleClass);
            path.setManaged(false);
            path.setMouseTransparent(true);
            path.setViewOrder(depth);
            view.nodes().add(path);
            path.applyCss();
        }
        path.getElements().setAll(boxes.stream().flatMap(this::outline).toList());
    }

    private Stream<PathElement> outline(Bounds box) {
        double left = view.snapPositionX(box.getMinX());
        double right = view.snapPositionX(box.getMaxX());
        double top = view.snapPositionY(box.getMinY());
        double bottom = view.snapPositionY(box.getMaxY());
        return Stream.of(
                new MoveTo(left, top),
                new LineTo(right, top),
                new LineTo(right, bottom),
                new LineTo(left, bottom),
                new ClosePath());
    }
}
