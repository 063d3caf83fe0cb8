package org.markupfx.control.internal.input;

import static java.util.stream.Collectors.joining;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.InputMethodTextRun;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.markupfx.control.internal.MarkupCoordinator;
import org.markupfx.control.internal.Platforms;
import org.markupfx.control.internal.actions.Action;
import org.markupfx.control.internal.input.InputRouter.Route;

/** Shortcuts, Tab, and the characters that WebView would lose. */
final class KeyInput {
    /** WebKit's own clipboard, formatting and undo keys, which it must not see even when no action has them. */
    private static final Set<KeyCode> WEBKIT_SHORTCUTS = EnumSet.of(
            KeyCode.B,
            KeyCode.I,
            KeyCode.U,
            KeyCode.C,
            KeyCode.X,
            KeyCode.V,
            KeyCode.Y,
            KeyCode.Z,
            KeyCode.A,
            KeyCode.INSERT);

    private final MarkupCoordinator editor;
    private boolean afterEscape;

    private boolean ranShortcut;

    /** Windows sends the two halves of a character beyond the BMP as two events. */
    private String firstHalf = "";

    KeyInput(MarkupCoordinator editor) {
        this.editor = editor;
    }

    Route route(KeyEvent key) {
        if (editor.dialogs().isPopoverShowing()) {
            return Route.DONE;
        }
        if (key.getEventType() == KeyEvent.KEY_PRESSED) {
            return pressed(key);
        }
        if (key.getEventType() == KeyEvent.KEY_TYPED) {
            return typed(key);
        }
        ranShortcut = false;

        return Route.PAGE;
    }

    /** A popup gets the window's keys, but not what an input method composes. */
    Route route(InputMethodEvent event) {
        Node field = editor.dialogs().popoverFocus();
        if (field != null) {
            field.fireEvent(event.copyFor(field, field));
            return Route.DONE;
        }
        editor.call(
                "compose",
                event.getCommitted(),
                event.getComposed().stream().map(InputMethodTextRun::getText).collect(joining()),
                event.getCaretPosition());
        return Route.DONE;
    }

    private Route pressed(KeyEvent key) {
        KeyCode code = key.getCode();
        boolean escaped = afterEscape;
        afterEscape = code == KeyCode.ESCAPE || (afterEscape && code.isModifierKey());
        Optional<Action> action = editor.actions().withShortcut(key);
        // Set first, because the action may handle later keys before it returns.
        ranShortcut = action.isPresent();
        if (action.isPresent()) {
            editor.actions().runFromKey(action.get());
            return Route.DONE;
        }
        if (code == KeyCode.TAB && !key.isAltDown() && !key.isMetaDown()) {
            return tab(key, escaped);
        }
        if (code == KeyCode.ESCAPE && (editor.dialogs().closeSearch() || editor.test("deactivateSearch"))) {
            return Route.DONE;
        }
        if (code == KeyCode.ENTER && !editor.view().isEditable() && editor.test("stepSearch", key.isShiftDown())) {
            return Route.DONE;
        }
        boolean isWebKits = key.isShortcutDown() && !key.isAltDown() && WEBKIT_SHORTCUTS.contains(code);
        return isWebKits || code == KeyCode.INSERT || (code == KeyCode.DELETE && key.isShiftDown())
                ? Route.HOST
                : Route.PAGE;
    }

    /** The scene moves the focus on a Tab that nothing consumed. Ctrl+Tab, and Tab after Escape, always leave. */
    private Route tab(KeyEvent key, boolean escaped) {
        if (key.isControlDown()) {
            afterEscape = true;
            editor.webView()
                    .fireEvent(new KeyEvent(
                            KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, key.isShiftDown(), false, false, false));
            return Route.DONE;
        }
        return !escaped && editor.test("pressTab", key.isShiftDown()) ? Route.DONE : Route.HOST;
    }

    private Route typed(KeyEvent key) {
        String text = firstHalf + key.getCharacter();
        firstHalf = text.length() == 1 && Character.isHighSurrogate(text.charAt(0)) ? text : "";
        if (ranShortcut || !firstHalf.isEmpty()) {
            return Route.DONE;
        }
        boolean altGr = key.isControlDown() && key.isAltDown();
        // On macOS, Option types characters as AltGr does elsewhere.
        boolean isCommand =
                key.isMetaDown() || (!altGr && (key.isControlDown() || (key.isAltDown() && !Platforms.MAC)));
        if (text.isEmpty() || Character.isISOControl(text.charAt(0)) || isCommand) {
            return Route.HOST;
        }
        // GTK hands JavaFX only the low 16 bits of a key's character, which puts emoji in a range that no key types.
        if (Platforms.LINUX && text.length() == 1 && text.charAt(0) >= 0xF000 && text.charAt(0) <= 0xFAFF) {
            text = Character.toString(text.charAt(0) + 0x10000);
        }
        if (text.length() == 1 && !altGr) {
            return Route.PAGE;
        }
        editor.call("type", text);
        return Route.DONE;
    }
}
