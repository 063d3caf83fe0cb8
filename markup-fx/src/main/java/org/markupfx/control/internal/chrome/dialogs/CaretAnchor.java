package org.markupfx.control.internal.chrome.dialogs;

import java.util.List;
import java.util.function.Supplier;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.event.EventHandler;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.NodeOrientation;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import javafx.stage.PopupWindow;
import javafx.stage.Window;
import org.markupfx.core.CaretBounds;
import org.markupfx.core.SelectionState;

/** Where popups go: at the caret of a page, in the control around it. */
public record CaretAnchor(
        Node control, Supplier<? extends Node> webView, Supplier<SelectionState> selection, Runnable reveal) {
    Node page() {
        return webView.get();
    }

    boolean isShowing() {
        return control.getScene() != null && control.getScene().getWindow() != null;
    }

    /** JavaFX hides a popup at a press anywhere but in its owner node, which here is the editor. */
    void hideOnPress(PopupWindow popup) {
        EventHandler<MouseEvent> hide = press -> popup.hide();
        popup.showingProperty().addListener((unused, old, isShowing) -> {
            if (isShowing) {
                control.addEventFilter(MouseEvent.MOUSE_PRESSED, hide);
            } else {
                control.removeEventFilter(MouseEvent.MOUSE_PRESSED, hide);
            }
        });
    }

    /** Scrolls to the caret first, so that the user sees what the popup is about. */
    Point2D belowCaret() {
        reveal.run();
        CaretBounds caret = selection.get().getCaretBounds();
        Bounds bounds = page().getBoundsInParent();
        double x = Math.max(bounds.getMinX(), Math.min(caret.x(), bounds.getMaxX()));
        double y = Math.max(bounds.getMinY(), Math.min(caret.y() + caret.height(), bounds.getMaxY()));
        return control.localToScreen(x, y);
    }

    /** On the screen, and a little wider, so that a popup's text lines up with the document's. */
    Bounds caret() {
        Point2D below = belowCaret();
        double height = selection.get().getCaretBounds().height();
        return new BoundingBox(below.getX() - 12, below.getY() - height, 24, height);
    }

    boolean isRightToLeft() {
        return control.getEffectiveNodeOrientation() == NodeOrientation.RIGHT_TO_LEFT;
    }

    Bounds onScreen(CaretBounds box) {
        return control.localToScreen(new BoundingBox(box.x(), box.y(), Math.max(1, box.width()), box.height()));
    }

    /** Runs the listener when the editor moves from under a popup that does not hide by itself. The result removes it. */
    Runnable onMoved(Runnable listener) {
        InvalidationListener moved = unused -> listener.run();
        Window window = control.getScene().getWindow();
        // JavaFX calls an invalidation listener only if the value has been read since its last change.
        List<ObservableValue<?>> places = List.of(
                window.xProperty(), window.yProperty(), page().localToSceneTransformProperty(), page().sceneProperty());
        places.forEach(ObservableValue::getValue);
        places.forEach(place -> place.addListener(moved));
        return () -> places.forEach(place -> place.removeListener(moved));
    }
}
