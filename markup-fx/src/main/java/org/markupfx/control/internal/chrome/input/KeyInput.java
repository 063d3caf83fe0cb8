package org.markupfx.control.internal.chrome.input;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import javafx.event.Event;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.markupfx.control.internal.chrome.actions.Action;
import org.markupfx.control.internal.chrome.actions.EditorActions;
import org.markupfx.control.internal.chrome.actions.KeyFallback;
import org.markupfx.control.internal.chrome.actions.Shortcuts;
import org.markupfx.control.internal.chrome.dialogs.Popovers;
import org.markupfx.control.internal.chrome.menus.OpenMenuMnemonics;
import org.markupfx.control.internal.engine.InputCalls;
import org.markupfx.control.internal.features.settings.HostSettings;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.internal.bridge.OperatingSystem;

/** Shortcuts, Tab, and the characters that WebView would lose. */
public final class KeyInput {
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

    /** JavaFX asks for a context menu by key only on Windows. */
    private static final List<KeyCombination> MENU_KEYS = List.of(
            new KeyCodeCombination(KeyCode.CONTEXT_MENU),
            new KeyCodeCombination(KeyCode.F10, KeyCombination.SHIFT_DOWN));

    private final InputCalls engine;
    private final HostSettings settings;
    private final EditorActions actions;
    private final Popovers popovers;
    private final InputMethod inputMethod;
    private final BooleanSupplier closeSearchBar;
    private final Predicate<KeyEvent> panelUsesKey;
    private boolean afterEscape;

    private boolean ranShortcut;
    private String pressedText = "";
    /** An input method's events say nothing of modifiers. */
    private boolean controlDown;

    /** Windows sends the two halves of a character beyond the BMP as two events. */
    private String firstHalf = "";

    public KeyInput(
            InputCalls engine,
            HostSettings settings,
            EditorActions actions,
            Popovers popovers,
            InputMethod inputMethod,
            BooleanSupplier closeSearchBar,
            Predicate<KeyEvent> panelUsesKey) {
        this.panelUsesKey = panelUsesKey;
        this.engine = engine;
        this.settings = settings;
        this.actions = actions;
        this.popovers = popovers;
        this.inputMethod = inputMethod;
        this.closeSearchBar = closeSearchBar;
    }

    Route route(KeyEvent key) {
        inputMethod.syncSelection();
        controlDown = key.isControlDown() && !key.isAltDown();
        if (popovers.isShowing() || isMeantForMenu(key)) {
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

    /** A menu passes on the keys that it has no use for. They would move the selection that its command is about to act on. */
    private static boolean isMeantForMenu(KeyEvent key) {
        KeyCode code = key.getCode();
        return key.getEventType() == KeyEvent.KEY_PRESSED
                && (code.isNavigationKey() || code == KeyCode.TAB || code == KeyCode.ENTER)
                && key.getTarget() instanceof Node page
                && OpenMenuMnemonics.isOpenOver(page);
    }

    /** A popup gets the window's keys, but not what an input method composes. */
    Route route(InputMethodEvent event) {
        Node field = popovers.focusOwner();
        if (field != null) {
            field.fireEvent(event.copyFor(field, field));
            return Route.DONE;
        }
        // Xlib composes some keys whatever is held, such as the Arabic layout's B, which types two letters.
        String committed = event.getCommitted();
        if (controlDown
                && settings.system == OperatingSystem.LINUX
                && !committed.isEmpty()
                && !inputMethod.isComposing()) {
            if (committed.equals("\u0644\u0627")) {
                Event.fireEvent(
                        event.getTarget(),
                        new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.B, false, true, false, false));
            }
            return Route.DONE;
        }
        // An input method that a chord has started keeps the release of Ctrl to itself.
        controlDown = false;
        inputMethod.apply(event);
        return Route.DONE;
    }

    /** On Windows a key's request for a menu goes to the document, even while a popover has the keys. Says whether the popover took the request. */
    boolean passToPopover(ContextMenuEvent request) {
        Node field = request.isKeyboardTrigger() ? popovers.focusOwner() : null;
        if (field != null) {
            requestMenu(field);
        }
        return field != null;
    }

    /** Ctrl's release may go to another control. */
    public void focusChanged() {
        inputMethod.focusChanged();
        controlDown = false;
    }

    /** A shortcut that was guessed from another layout is only a fallback, after the host's accelerators. */
    private Optional<Action> actionOf(KeyEvent key, boolean isFallback) {
        return actions.withShortcut(key, isFallback)
                .or(() -> KeyboardLayouts.otherReadings(key).stream()
                        .filter(other -> !isHostAccelerator(key))
                        .flatMap(other -> actions.withShortcut(other, isFallback).stream())
                        .findFirst());
    }

    private static boolean isHostAccelerator(KeyEvent key) {
        return key.getTarget() instanceof Node page
                && page.getScene() != null
                && page.getScene().getAccelerators().keySet().stream().anyMatch(keys -> keys.match(key));
    }

    private Route pressed(KeyEvent key) {
        if (panelUsesKey.test(key)) {
            return Route.DONE;
        }
        KeyCode code = key.getCode();
        boolean escaped = afterEscape;
        afterEscape = code == KeyCode.ESCAPE || (afterEscape && code.isModifierKey());
        Optional<Action> action = actionOf(key, false);
        pressedText = key.getText();
        // Set first, because the action may handle later keys before it returns.
        ranShortcut = action.isPresent();
        if (action.isPresent() && actions.runFromKey(action.get())) {
            return Route.DONE;
        }
        // Where there is no link, its key activates what else is there.
        if (actions.isKeyOf(MarkupAction.OPEN_LINK, key)) {
            KeyFallback.after(key, engine::activateAtSelection);
        }
        if (action.isPresent()) {
            return Route.HOST;
        }
        Optional<Action> fallback = actionOf(key, true);
        if (fallback.isPresent()) {
            return runAsFallback(key, fallback.get());
        }
        if (settings.system != OperatingSystem.WINDOWS && MENU_KEYS.stream().anyMatch(keys -> keys.match(key))) {
            KeyFallback.after(key, () -> requestMenu((Node) key.getTarget()));
        }
        if (code == KeyCode.TAB && !key.isAltDown() && !key.isMetaDown()) {
            return tab(key, escaped);
        }
        if (code == KeyCode.ESCAPE && (closeSearchBar.getAsBoolean() || engine.pressEscape())) {
            return Route.DONE;
        }
        if (code == KeyCode.ENTER && !settings.editable.get() && enterWhileReadOnly(key)) {
            return Route.DONE;
        }
        // The keys that select in a read-only document give way to the host.
        if (!settings.editable.get() && key.isShiftDown() && code.isNavigationKey() && isHostAccelerator(key)) {
            return Route.HOST;
        }
        boolean isWebKitShortcut =
                Shortcuts.isShortcutDown(key, settings.system) && !key.isAltDown() && WEBKIT_SHORTCUTS.contains(code);
        return isWebKitShortcut || code == KeyCode.INSERT || (code == KeyCode.DELETE && key.isShiftDown())
                ? Route.HOST
                : Route.PAGE;
    }

    private boolean enterWhileReadOnly(KeyEvent key) {
        boolean isPlain = !key.isShiftDown() && !key.isControlDown() && !key.isAltDown() && !key.isMetaDown();
        return (isPlain && engine.pressStop()) || engine.stepSearch(key.isShiftDown());
    }

    /** WebKit does not get the key: it would use up an arrow whenever it can scroll that way. */
    private Route runAsFallback(KeyEvent key, Action action) {
        if (engine.offerKey(
                key.getCode().getCode(), key.isShiftDown(), key.isControlDown(), key.isAltDown(), key.isMetaDown())) {
            return Route.DONE;
        }
        KeyFallback.after(key, () -> actions.runFromKey(action));
        return Route.HOST;
    }

    private static boolean requestMenu(Node page) {
        Point2D inScene = page.localToScene(0, 0);
        Point2D onScreen = page.localToScreen(0, 0);
        page.fireEvent(new ContextMenuEvent(
                ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                inScene.getX(),
                inScene.getY(),
                onScreen.getX(),
                onScreen.getY(),
                true,
                null));
        return true;
    }

    /** The scene moves the focus on a Tab that nothing consumed. Ctrl+Tab, and Tab after Escape, always leave. */
    private Route tab(KeyEvent key, boolean escaped) {
        if (key.isControlDown()) {
            afterEscape = true;
            Event.fireEvent(
                    key.getTarget(),
                    new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, key.isShiftDown(), false, false, false));
            return Route.DONE;
        }
        if (escaped) {
            return Route.HOST;
        }
        boolean isUsed =
                settings.editable.get() ? engine.pressTab(key.isShiftDown()) : engine.tabToStop(key.isShiftDown());
        return isUsed ? Route.DONE : Route.HOST;
    }

    private Route typed(KeyEvent key) {
        String text = firstHalf + key.getCharacter();
        firstHalf = text.length() == 1 && Character.isHighSurrogate(text.charAt(0)) ? text : "";
        if (ranShortcut || !firstHalf.isEmpty()) {
            return Route.DONE;
        }
        // AltGr gives a key another character. Linux also reports a plain Ctrl+Alt chord as typed, with the key's own.
        boolean altGr = key.isControlDown()
                && key.isAltDown()
                && settings.system != OperatingSystem.MAC
                && (settings.system == OperatingSystem.WINDOWS || !text.equals(pressedText));
        // On macOS, Option types characters as AltGr does elsewhere.
        boolean isCommand = key.isMetaDown()
                || (!altGr && (key.isControlDown() || (key.isAltDown() && settings.system != OperatingSystem.MAC)));
        if (text.isEmpty() || Character.isISOControl(text.charAt(0)) || isCommand) {
            return Route.HOST;
        }
        // GTK hands JavaFX only the low 16 bits of a key's character, which puts emoji in a range that no key types.
        if (settings.system == OperatingSystem.LINUX
                && text.length() == 1
                && text.charAt(0) >= 0xF000
                && text.charAt(0) <= 0xFAFF) {
            text = Character.toString(text.charAt(0) + 0x10000);
        }
        if (text.length() == 1 && !altGr) {
            return Route.PAGE;
        }
        engine.type(text);
        return Route.DONE;
    }
}
