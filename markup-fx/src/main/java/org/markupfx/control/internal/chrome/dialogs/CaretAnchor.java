package org.markupfx.control.internal.chrome.dialogs;

import java.util.function.Supplier;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.NodeOrientation;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import org.markupfx.core.CaretBounds;
import org.markupfx.core.SelectionState;

/** Where popups go: at the caret of a page, in the control around it. */
public record CaretAnchor(Node control, Node page, Supplier<SelectionState> selection) {
    boolean isShowing() {
        return control.getScene() != null && control.getScene().getWindow() != null;
    }

    Point2D belowCaret() {
        CaretBounds caret = selection.get().getCaretBounds();
        Bounds bounds = page.getBoundsInParent();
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
}
