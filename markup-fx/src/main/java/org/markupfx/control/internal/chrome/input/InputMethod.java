package org.markupfx.control.internal.chrome.input;

import static java.util.stream.Collectors.joining;

import java.awt.AWTError;
import java.awt.Toolkit;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.InputMethodTextRun;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.coordinator.Delegate;
import org.markupfx.control.internal.engine.InputCalls;
import org.markupfx.core.MarkupError;
import org.markupfx.core.internal.bridge.OperatingSystem;
import org.markupfx.core.internal.clipboard.GarbledText;

/** Hands what an input method composes to the engine, and ends a composition that a click or a command interrupts. */
public final class InputMethod {
    private static final int JAVAFX =
            Integer.parseInt(System.getProperty("javafx.version", "21").split("\\D")[0]);
    /** From this version GTK finds the input method, and before it Xlib does. */
    private static final int USES_GTK = 23;
    /** From this version a scene notices when its focus owner stops listening to the input method. */
    private static final int FOLLOWS_HANDLER = 24;

    private final InputCalls engine;
    private final Supplier<Node> page;
    private final OperatingSystem system;
    private final Delegate delegate;
    private final Region focusHolder = new Region();
    private final EventHandler<MouseEvent> endAtPress;
    private @Nullable Scene composingIn;
    private boolean clears;
    private boolean resetting;

    public InputMethod(InputCalls engine, Supplier<Node> page, OperatingSystem system, Delegate delegate) {
        this.delegate = delegate;
        this.engine = engine;
        this.page = page;
        this.system = system;
        endAtPress = press -> engine.endComposition();
        focusHolder.setManaged(false);
        connectXlib();
    }

    /** Xlib reads XMODIFIERS only when it is told to, which AWT does as it starts, and JavaFX does not. */
    private static void connectXlib() {
        String server = System.getenv().getOrDefault("XMODIFIERS", "");
        if (JAVAFX < USES_GTK && server.matches("@im=(?!none$).+") && System.getenv("DISPLAY") != null) {
            try {
                Toolkit.getDefaultToolkit();
            } catch (AWTError | LinkageError e) {
                Delegate.LOG.warn("The input method {} cannot be used without AWT's X11 support", server, e);
            }
        }
    }

    /** An empty node that must be in the scene, to hold the focus for an instant. */
    public Node focusHolder() {
        return focusHolder;
    }

    /** Whether the page is losing or regaining the focus only to reset the input method. */
    public boolean isResetting() {
        return resetting;
    }

    boolean isComposing() {
        return composingIn != null;
    }

    void apply(InputMethodEvent event) {
        String composed =
                event.getComposed().stream().map(InputMethodTextRun::getText).collect(joining());
        // JavaFX on Linux sends this itself just before a press or a change of focus, and would so lose the text.
        clears = composed.isEmpty() && event.getCommitted().isEmpty() && isComposing();
        if (clears) {
            Platform.runLater(this::syncSelection);
        } else if (isDamaged(event.getCommitted())) {
            compose("", composed, event.getCaretPosition());
            delegate.report(
                    MarkupError.Kind.INPUT,
                    "JavaFX has damaged an emoji or other rare character from the input method. Paste it instead",
                    null);
        } else {
            compose(event.getCommitted(), composed, event.getCaretPosition());
        }
    }

    /** JavaFX leaves only "ð" of a composed emoji. Someone who means that letter has a key for it, or a locale that uses it. */
    private boolean isDamaged(String committed) {
        boolean mayBeLetter = Set.of("is", "fo").contains(Locale.getDefault().getLanguage());
        return system == OperatingSystem.LINUX
                && (GarbledText.isGarbled(committed) || (committed.endsWith("ð") && !mayBeLetter));
    }

    /** Clears the composed text, once it is known that the user cleared it and not JavaFX. */
    void syncSelection() {
        if (clears) {
            clears = false;
            compose("", "", 0);
        }
    }

    private void compose(String committed, String composed, int caret) {
        watchPresses(composed.isEmpty() ? null : page.get().getScene());
        engine.compose(committed, composed, caret);
    }

    /** Keeps what has been composed when another control takes the focus. A window that loses it may come back to it. */
    void focusChanged() {
        if (composingIn != null && composingIn.getFocusOwner() != page.get()) {
            engine.endComposition();
        }
    }

    private void watchPresses(@Nullable Scene scene) {
        if (composingIn != null) {
            composingIn.removeEventFilter(MouseEvent.MOUSE_PRESSED, endAtPress);
        }
        composingIn = scene;
        if (scene != null) {
            scene.addEventFilter(MouseEvent.MOUSE_PRESSED, endAtPress);
        }
    }

    public void dispose() {
        watchPresses(null);
    }

    /** JavaFX has no call for this. Asking for the focus does it on Windows and macOS; on Linux it has to go off and on. */
    public void reset() {
        clears = false;
        watchPresses(null);
        Node focused = page.get();
        if (!focused.isFocused()) {
            return;
        }
        resetting = true;
        try {
            if (system == OperatingSystem.LINUX && JAVAFX < FOLLOWS_HANDLER) {
                focusHolder.requestFocus();
            } else if (system == OperatingSystem.LINUX) {
                EventHandler<? super InputMethodEvent> handler = focused.getOnInputMethodTextChanged();
                focused.setOnInputMethodTextChanged(null);
                focused.setOnInputMethodTextChanged(handler);
            }
            focused.requestFocus();
        } finally {
            resetting = false;
        }
    }
}
