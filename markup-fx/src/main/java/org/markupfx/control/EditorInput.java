package org.markupfx.control;

import java.util.Objects;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Parent;
import javafx.scene.control.Cell;
import javafx.scene.web.WebView;
import org.markupfx.control.internal.chrome.input.InputMethod;
import org.markupfx.control.internal.chrome.input.InputRouter;
import org.markupfx.control.internal.chrome.input.KeyInput;
import org.markupfx.control.internal.chrome.input.MnemonicGuard;
import org.markupfx.control.internal.chrome.input.PointerInput;
import org.markupfx.control.internal.coordinator.Delegate;
import org.markupfx.control.internal.features.clipboard.InputBuffer;
import org.markupfx.control.internal.features.settings.HostSettings;
import org.markupfx.core.internal.bridge.Upcall;

/** Connects the keyboard, the pointer, input methods and the focus to an editor's WebView. */
final class EditorInput {
    final InputMethod inputMethod;

    private final MarkupEditorView view;
    private final EditorParts parts;
    private final InputBuffer inputBuffer;
    private final Delegate delegate;
    private boolean hasFocus;

    EditorInput(MarkupEditorView view, EditorParts parts, InputBuffer inputBuffer, Delegate delegate) {
        this.view = view;
        this.parts = parts;
        this.inputBuffer = inputBuffer;
        this.delegate = delegate;
        inputMethod =
                new InputMethod(parts.engine.now(), parts.accessibility::focusNode, parts.settings.system, delegate);
        parts.state.on(Upcall.CompositionEnded.class, ended -> inputMethod.reset());
    }

    void attach(WebView webView) {
        HostSettings settings = parts.settings;
        EditorDialogs dialogs = parts.dialogs;
        KeyInput keys = new KeyInput(
                parts.engine.now(),
                settings,
                parts.actions,
                dialogs.popovers,
                inputMethod,
                dialogs.searchBar::close,
                parts.assist::takeKey);
        parts.accessibility.onFocusChanged(() -> {
            if (hasFocus != parts.accessibility.hasFocus()) {
                hasFocus = !hasFocus;
                keys.focusChanged();
                focusChanged(hasFocus);
            }
        });
        MnemonicGuard.watchWindowsOf(webView, settings.system);
        PointerInput pointer = new PointerInput(
                parts.engine.now(),
                webView,
                parts.transfers,
                dialogs.contextMenu,
                parts.pageSettings::fitsContent,
                settings.system);
        webView.setEventDispatcher(new InputRouter(parts.page, inputBuffer, keys, pointer, this::isRowOfHost));
        parts.accessibility.attach(webView);
    }

    private void focusChanged(boolean focused) {
        view.showFocused(focused || inputMethod.isResetting());
        if (focused) {
            parts.engine.now().focus();
        }
        if (!inputMethod.isResetting()) {
            if (!focused) {
                parts.assist.hide();
            }
            // Deferred, because WebKit moves the focus from inside its own calls.
            Platform.runLater(() -> delegate.focusChanged(focused));
        }
    }

    /** A read-only editor in a cell of a list, table or tree acts as a label, so a click on it must select its row. */
    boolean isRowOfHost() {
        return !parts.settings.editable.get()
                && Stream.iterate(view.getParent(), Objects::nonNull, Parent::getParent)
                        .anyMatch(Cell.class::isInstance);
    }
}
