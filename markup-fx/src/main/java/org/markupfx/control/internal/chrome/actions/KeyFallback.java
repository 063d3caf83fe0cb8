package org.markupfx.control.internal.chrome.actions;

import java.util.function.BooleanSupplier;
import javafx.application.Platform;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;

/** Runs what a key means to the editor only if the host's scripts, handlers and accelerators all leave that key alone. */
public final class KeyFallback {
    private KeyFallback() {}

    /** Call it while the key press is on its way. The window is the last to see one. */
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
        // The next key may come before anything that is run later.
        EventHandler<KeyEvent> expire = next -> window.removeEventHandler(KeyEvent.KEY_PRESSED, handler);
        window.addEventHandler(KeyEvent.KEY_PRESSED, handler);
        window.addEventFilter(KeyEvent.KEY_PRESSED, expire);
        Platform.runLater(() -> {
            window.removeEventHandler(KeyEvent.KEY_PRESSED, handler);
            window.removeEventFilter(KeyEvent.KEY_PRESSED, expire);
        });
    }
}
