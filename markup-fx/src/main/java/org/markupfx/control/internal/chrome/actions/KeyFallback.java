package org.markupfx.control.internal.chrome.actions;

import java.util.function.BooleanSupplier;
import javafx.application.Platform;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;

/** Runs the editor's action for a key press only if none of the host's handlers and accelerators consumes that press. */
public final class KeyFallback {
    private KeyFallback() {}

    /** Call it while the press is being dispatched. It listens on the window, which gets a bubbling event last. */
    public static void after(KeyEvent key, BooleanSupplier run) {
        if (!(key.getTarget() instanceof Node target)
                || target.getScene() == null
                || target.getScene().getWindow() == null) {
            return;
        }
        Window window = target.getScene().getWindow();
        EventHandler<KeyEvent> handler = new EventHandler<>() {
            @Override
            public void handle(KeyEvent left) {
                window.removeEventHandler(KeyEvent.KEY_PRESSED, this);
                if (!left.isConsumed() && run.getAsBoolean()) {
                    left.consume();
                }
            }
        };
        // The next key press may arrive before the runLater below has removed the handler.
        EventHandler<KeyEvent> expire = next -> window.removeEventHandler(KeyEvent.KEY_PRESSED, handler);
        window.addEventHandler(KeyEvent.KEY_PRESSED, handler);
        window.addEventFilter(KeyEvent.KEY_PRESSED, expire);
        Platform.runLater(() -> {
            window.removeEventHandler(KeyEvent.KEY_PRESSED, handler);
            window.removeEventFilter(KeyEvent.KEY_PRESSED, expire);
        });
    }
}
