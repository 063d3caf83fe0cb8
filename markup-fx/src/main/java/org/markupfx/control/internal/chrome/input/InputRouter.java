package org.markupfx.control.internal.chrome.input;

import java.util.function.BooleanSupplier;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.event.EventDispatchChain;
import javafx.event.EventDispatcher;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.engine.EnginePage;
import org.markupfx.control.internal.features.clipboard.InputBuffer;

/**
 * Gets each event before the WebView does. What WebView does well passes through; shortcuts, drags, the
 * context menu and some characters are handled in Java.
 */
public final class InputRouter implements EventDispatcher {
    private final EnginePage page;
    private final EventDispatcher webKit;
    private final InputBuffer held;
    private final KeyInput keys;
    private final PointerInput pointer;
    private final BooleanSupplier sharesClicks;

    public InputRouter(
            EnginePage page, InputBuffer held, KeyInput keys, PointerInput pointer, BooleanSupplier sharesClicks) {
        this.sharesClicks = sharesClicks;
        this.page = page;
        this.held = held;
        this.keys = keys;
        this.pointer = pointer;
        webKit = page.webView().getEventDispatcher();
    }

    @Override
    public @Nullable Event dispatchEvent(Event event, EventDispatchChain tail) {
        Event unconsumed = dispatch(event, tail);
        boolean isShared = event instanceof MouseEvent mouse
                && mouse.getButton() != MouseButton.NONE
                && sharesClicks.getAsBoolean();
        if (isShared && event.getEventType() == MouseEvent.MOUSE_RELEASED) {
            Platform.runLater(pointer::focusIfSelecting);
        }
        return isShared ? event : unconsumed;
    }

    private @Nullable Event dispatch(Event event, EventDispatchChain tail) {
        return switch (page.isClosed() ? Route.HOST : route(event)) {
            case DONE -> null;
            case HOST -> event;
            case PAGE -> {
                Event unconsumed = page.inWebKit(() -> webKit.dispatchEvent(event, tail));
                // An arrow key that cannot move the caret would move the focus instead. A chord may be a shortcut.
                yield event instanceof KeyEvent key
                                && key.getCode().isArrowKey()
                                && !key.isAltDown()
                                && !(key.isControlDown() && key.isShiftDown())
                        ? null
                        : unconsumed;
            }
        };
    }

    private Route route(Event event) {
        boolean isBuffered = event instanceof KeyEvent
                || event instanceof InputMethodEvent
                || (event instanceof MouseEvent mouse && mouse.getButton() != MouseButton.NONE);
        if (isBuffered && held.hold(event)) {
            return Route.DONE;
        }
        if (event instanceof KeyEvent key) {
            return keys.route(key);
        }
        if (event instanceof ContextMenuEvent request && keys.passToPopover(request)) {
            return Route.DONE;
        }
        return event instanceof InputMethodEvent composition ? keys.route(composition) : pointer.route(event);
    }
}
