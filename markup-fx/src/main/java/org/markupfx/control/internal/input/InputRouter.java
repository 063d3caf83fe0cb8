package org.markupfx.control.internal.input;

import javafx.event.Event;
import javafx.event.EventDispatchChain;
import javafx.event.EventDispatcher;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.DragEvent;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.MarkupCoordinator;

/**
 * Stands in front of the WebView's own event handling. What WebView does well passes through; shortcuts, drags, the
 * context menu and some characters are handled in Java.
 */
public final class InputRouter implements EventDispatcher {
    /** What becomes of an event. */
    enum Route {
        /** WebView gets it. */
        PAGE,
        /** It has been dealt with. */
        DONE,
        /** It skips WebView and goes on to the editor's parents. */
        HOST
    }

    private final MarkupCoordinator editor;
    private final EventDispatcher page;
    private final KeyInput keys;
    private final DragInput drags;

    private InputRouter(MarkupCoordinator editor) {
        this.editor = editor;
        page = editor.webView().getEventDispatcher();
        keys = new KeyInput(editor);
        drags = new DragInput(editor);
    }

    public static void install(MarkupCoordinator editor) {
        editor.webView().setEventDispatcher(new InputRouter(editor));
        editor.webView().focusedProperty().addListener((unused, old, focused) -> {
            if (focused) {
                editor.call("focus");
            }
        });
    }

    @Override
    public @Nullable Event dispatchEvent(Event event, EventDispatchChain tail) {
        return switch (editor.disposedProperty().get() ? Route.HOST : route(event)) {
            case DONE -> null;
            case HOST -> event;
            case PAGE -> {
                Event unused = editor.page().inWebKit(() -> page.dispatchEvent(event, tail));
                // An arrow key that cannot move the caret would move the focus instead.
                yield event instanceof KeyEvent key && key.getCode().isArrowKey() && !key.isAltDown() ? null : unused;
            }
        };
    }

    private Route route(Event event) {
        boolean moves = event instanceof KeyEvent
                || event instanceof InputMethodEvent
                || (event instanceof MouseEvent mouse && mouse.getButton() != MouseButton.NONE);
        if (moves && editor.transfers().hold(event)) {
            return Route.DONE;
        }
        if (event instanceof KeyEvent key) {
            return keys.route(key);
        }
        if (event instanceof InputMethodEvent composition) {
            return keys.route(composition);
        }
        if (event instanceof DragEvent drag) {
            return drags.route(drag);
        }
        if (event instanceof MouseEvent mouse) {
            return drags.route(mouse);
        }
        if (event instanceof ScrollEvent wheel) {
            return editor.settings().fitsContent() && Math.abs(wheel.getDeltaY()) >= Math.abs(wheel.getDeltaX())
                    ? Route.HOST
                    : Route.PAGE;
        }
        if (event instanceof ContextMenuEvent request) {
            if (editor.view().getContextMenu() != null) {
                return Route.HOST;
            }
            if (!request.isKeyboardTrigger()) {
                drags.callAt("aim", request.getSceneX(), request.getSceneY());
            }
            editor.dialogs().showContextMenu(request);
            return Route.DONE;
        }
        return Route.PAGE;
    }
}
