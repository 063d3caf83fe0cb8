package org.markupfx.control;

import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ScrollPane;
import javafx.stage.Window;
import org.markupfx.core.CaretBounds;

/** Layout and scrolling for an editor that is as high as its document, inside a scroll pane of the host's. */
final class AutoHeight {
    /** WebView draws through one texture, and JavaFX makes none higher than 4,096 device pixels. */
    private static final double HIGHEST_TEXTURE = 4000;

    private static final double CARET_MARGIN = 12;

    /** The part of the page's area that the WebView covers. */
    record Part(double offset, double height) {}

    private AutoHeight() {}

    private static double highest(Node view) {
        Window window = view.getScene() == null ? null : view.getScene().getWindow();
        return Math.floor(HIGHEST_TEXTURE / (window == null ? 1 : window.getRenderScaleY()));
    }

    static boolean isTall(Node view, double height) {
        return height > highest(view);
    }

    /** In a tall editor the WebView covers only what is in and near the window, and moves in large steps. */
    static Part drawnPart(Node view, boolean fitsContent, double top, double height) {
        if (!fitsContent || view.getScene() == null || !isTall(view, height)) {
            return new Part(0, height);
        }
        double step = Math.max(1, Math.floor((highest(view) - view.getScene().getHeight()) / 2));
        double hiddenAbove = view.sceneToLocal(0, 0).getY() - top;
        double offset = Math.floor(hiddenAbove / step - 0.5) * step;
        return new Part(Math.max(0, Math.min(offset, height - highest(view))), highest(view));
    }

    static void revealCaret(MarkupEditorView view) {
        Parent ancestor = view.getParent();
        while (ancestor != null && !(ancestor instanceof ScrollPane)) {
            ancestor = ancestor.getParent();
        }
        if (!(ancestor instanceof ScrollPane pane) || pane.getContent() == null || pane.getScene() == null) {
            return;
        }
        pane.getScene().getRoot().layout();
        CaretBounds caret = view.getSelectionState().getCaretBounds();
        double caretTop =
                pane.getContent().sceneToLocal(view.localToScene(0, caret.y())).getY();
        double viewport = pane.getViewportBounds().getHeight();
        double hidden = pane.getContent().getLayoutBounds().getHeight() - viewport;
        if (hidden <= 0) {
            return;
        }
        double range = pane.getVmax() - pane.getVmin();
        double scrolled = hidden * (pane.getVvalue() - pane.getVmin()) / range;
        double margin = view.getSearchStatus().index() > 0 ? viewport / 5 : CARET_MARGIN;
        double wanted = Math.min(Math.max(scrolled, caretTop + caret.height() + margin - viewport), caretTop - margin);
        pane.setVvalue(pane.getVmin() + range * Math.max(0, Math.min(1, wanted / hidden)));
    }
}
