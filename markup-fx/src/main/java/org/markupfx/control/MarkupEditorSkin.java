package org.markupfx.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.event.EventHandler;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.SkinBase;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.web.WebView;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.Selection;

/** Lays out an editor's toolbar, search bar and page. The document and its history belong to the editor, not to this. */
public final class MarkupEditorSkin extends SkinBase<MarkupEditorView> {
    private static final double PREF_WIDTH = 760;
    private static final double PREF_HEIGHT = 480;
    private static final double MIN_PAGE_SIZE = 40;
    private static final double MIN_SOURCE_HEIGHT = 160;

    private static final PseudoClass BOTTOM = PseudoClass.getPseudoClass("bottom");

    private final EditorParts parts;
    private final ThemeProbe probe;
    /** Consumes mouse events as skins do by default, except where a list, table or tree needs them to select a row. */
    private final EventHandler<MouseEvent> keepMouse = mouse -> {
        if (!getSkinnable().parts().input.isRowOfHost()) {
            mouse.consume();
        }
    };

    private @Nullable Selection followed;
    private double barsHeightAtLayout;

    /** Creates the skin. */
    public MarkupEditorSkin(MarkupEditorView view) {
        super(view);
        parts = view.parts();
        probe = new ThemeProbe(parts.theme::setSurroundingBackground);
        consumeMouseEvents(false);
    }

    @Override
    public void install() {
        MarkupEditorView view = getSkinnable();
        for (ObservableValue<?> part : List.of(
                view.toolbarPositionProperty(),
                parts.dialogs.searchBar.shownProperty(),
                parts.source.syntaxProperty(),
                parts.lifecycle.webViewProperty(),
                parts.engine.disposedProperty())) {
            registerChangeListener(part, unused -> arrange());
        }
        registerChangeListener(view.sizeToContentProperty(), unused -> view.requestLayout());
        registerChangeListener(parts.state.contentHeightProperty(), unused -> {
            if (view.isSizeToContent()) {
                view.requestLayout();
            }
        });
        registerChangeListener(view.localToSceneTransformProperty(), unused -> {
            if (view.isSizeToContent() && AutoHeight.isTall(view, view.getHeight())) {
                view.requestLayout();
            }
        });
        registerChangeListener(view.selectionStateProperty(), unused -> followCaret());
        view.addEventHandler(MouseEvent.ANY, keepMouse);
        arrange();
    }

    /** An editor as high as its document cannot scroll, so the pane that it is in has to. */
    private void followCaret() {
        MarkupEditorView view = getSkinnable();
        Selection selection = view.getSelectionState().getSelection();
        if (!selection.equals(followed)
                && parts.pageSettings.fitsContent()
                && (view.isFocusWithin() || view.getSearchStatus().count() > 0)) {
            Platform.runLater(() -> AutoHeight.revealCaret(view));
        }
        followed = selection;
    }

    @Override
    public void dispose() {
        if (getSkinnable() != null) {
            getSkinnable().removeEventHandler(MouseEvent.ANY, keepMouse);
            getChildren().clear();
        }
        super.dispose();
    }

    /** The page stays among the children while the bars come and go, so that it keeps the focus. */
    private void arrange() {
        List<Node> wanted = new ArrayList<>();
        WebView webView = parts.lifecycle.webViewProperty().get();
        if (webView != null && !parts.engine.isDisposed()) {
            wanted.addAll(List.of(probe, parts.input.inputMethod.focusHolder(), webView));
            wanted.addAll(parts.accessibility.nodes());
            parts.source.shown().ifPresent(pane -> wanted.add(pane.root));
            webView.setVisible(!parts.source.isShown());
        }
        wanted.addAll(bars());
        getChildren().retainAll(wanted);
        wanted.removeAll(getChildren());
        getChildren().addAll(wanted);
        getSkinnable().requestLayout();
    }

    private List<Region> bars() {
        if (parts.engine.isDisposed()) {
            return List.of();
        }
        MarkupEditorView view = getSkinnable();
        return Stream.<Region>of(
                        view.getToolbarPosition() == ToolbarPosition.NONE ? null : view.getToolbar(),
                        parts.dialogs.searchBar.shownProperty().get())
                .filter(Objects::nonNull)
                .toList();
    }

    /** A toolbar that wraps needs a width, which a parent does not give when it asks for the height. */
    private double barsHeight() {
        MarkupEditorView view = getSkinnable();
        double width = view.getWidth() > 0 ? view.getWidth() - snappedLeftInset() - snappedRightInset() : -1;
        return bars().stream()
                .mapToDouble(bar -> snapSizeY(bar.prefHeight(width)))
                .sum();
    }

    @Override
    protected void layoutChildren(double x, double y, double width, double height) {
        if (parts.engine.isDisposed()) {
            return;
        }
        double top = y;
        double bottom = y + height;
        for (Region bar : bars()) {
            double barHeight = snapSizeY(bar.prefHeight(width));
            boolean below =
                    bar instanceof MarkupToolbar && getSkinnable().getToolbarPosition() == ToolbarPosition.BOTTOM;
            bar.pseudoClassStateChanged(BOTTOM, below);
            bar.resizeRelocate(x, below ? bottom - barHeight : top, width, barHeight);
            top += below ? 0 : barHeight;
            bottom -= below ? barHeight : 0;
        }
        double taken = height - (bottom - top);
        if (taken != barsHeightAtLayout && getSkinnable().isSizeToContent()) {
            // A request during layout would not reach the parent.
            Platform.runLater(getSkinnable()::requestLayout);
        }
        barsHeightAtLayout = taken;
        WebView webView = parts.lifecycle.webViewProperty().get();
        if (webView == null) {
            return;
        }
        double room = Math.max(0, bottom - top);
        SourcePane source = parts.source.shown().orElse(null);
        if (source != null) {
            source.root.resizeRelocate(x, top, width, room);
        }
        AutoHeight.Part part = AutoHeight.drawnPart(getSkinnable(), parts.pageSettings.fitsContent(), top, room);
        webView.resizeRelocate(x, top + part.offset(), width, part.height());
        parts.pageSettings.place(new Point2D(x, top + part.offset()), part.offset(), fitsIn(room));
    }

    /** The control grows a moment after its content, and no scroll bar should flash up meanwhile. */
    private boolean fitsIn(double room) {
        MarkupEditorView view = getSkinnable();
        boolean capped = view.getMaxHeight() >= 0
                && view.getHeight() >= view.getMaxHeight()
                && room < parts.state.contentHeightProperty().get();
        return view.isSizeToContent() && !capped;
    }

    @Override
    protected double computePrefWidth(double height, double top, double right, double bottom, double left) {
        return left + PREF_WIDTH + right;
    }

    @Override
    protected double computeMinWidth(double height, double top, double right, double bottom, double left) {
        return left + MIN_PAGE_SIZE + right;
    }

    @Override
    protected double computePrefHeight(double width, double top, double right, double bottom, double left) {
        double page = getSkinnable().isSizeToContent()
                ? Math.ceil(parts.state.contentHeightProperty().get())
                : PREF_HEIGHT;
        return top + barsHeight() + (parts.source.isShown() ? Math.max(page, MIN_SOURCE_HEIGHT) : page) + bottom;
    }

    @Override
    protected double computeMinHeight(double width, double top, double right, double bottom, double left) {
        if (!getSkinnable().isSizeToContent()) {
            return top + barsHeight() + MIN_PAGE_SIZE + bottom;
        }
        double max = getSkinnable().getMaxHeight();
        return Math.min(computePrefHeight(width, top, right, bottom, left), max >= 0 ? max : Double.MAX_VALUE);
    }

    @Override
    protected double computeMaxHeight(double width, double top, double right, double bottom, double left) {
        return getSkinnable().isSizeToContent() ? computePrefHeight(width, top, right, bottom, left) : Double.MAX_VALUE;
    }
}
