package org.markupfx.control.internal.chrome.input;

import java.util.List;
import javafx.css.PseudoClass;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.Mnemonic;
import javafx.scene.web.WebView;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.chrome.actions.ActionControls;
import org.markupfx.control.internal.chrome.menus.OpenMenuMnemonics;
import org.markupfx.core.internal.bridge.OperatingSystem;

/** Keeps a window's mnemonics from taking keys that were meant for the text or for the host. */
public final class MnemonicGuard {
    private static final PseudoClass SHOWN = PseudoClass.getPseudoClass("show-mnemonics");

    private final Window window;
    private final OperatingSystem system;
    private boolean afterAlt;

    private MnemonicGuard(Window window, OperatingSystem system) {
        this.window = window;
        this.system = system;
    }

    public static void watchWindowsOf(Node page, OperatingSystem system) {
        page.sceneProperty().flatMap(Scene::windowProperty).addListener((unused, old, window) -> watch(window, system));
    }

    /** Only a window's filters run before the scene's mnemonics. They refer to no editor, so they need not be removed. */
    private static void watch(@Nullable Window window, OperatingSystem system) {
        if (window == null) {
            return;
        }
        OpenMenuMnemonics.enableIn(window);
        if (system != OperatingSystem.MAC && window.getProperties().put(MnemonicGuard.class, true) == null) {
            new MenuBarMnemonics(window).install();
            MnemonicGuard keys = new MnemonicGuard(window, system);
            window.addEventFilter(KeyEvent.KEY_PRESSED, keys::pressed);
            window.addEventFilter(KeyEvent.KEY_RELEASED, keys::released);
        }
    }

    private void pressed(KeyEvent key) {
        afterAlt = key.getCode() == KeyCode.ALT;
        if (key.isAltDown()) {
            yieldToHost(key);
        } else if (system == OperatingSystem.WINDOWS) {
            endMenuMode(key);
        }
        // JavaFX looks only at the first entry that matches. It has one each for "a" and "A", and leaves empty ones.
        window.getScene().getMnemonics().values().removeIf(List::isEmpty);
    }

    /** The menu bar does not see a mnemonic's press. If Alt is let go first, it takes that for a tap, and closes the menu. */
    private void released(KeyEvent key) {
        if (key.getCode() == KeyCode.ALT && !afterAlt && isMenuOpen()) {
            sendNoKeyWithAlt(KeyEvent.KEY_RELEASED);
        }
    }

    /** Where the host has an accelerator or a mnemonic on the same key, the editor's menu gives up its own. */
    private void yieldToHost(KeyEvent key) {
        Scene scene = window.getScene();
        List<Mnemonic> matching = mnemonics().stream()
                .filter(mnemonic -> mnemonic.getKeyCombination().match(key))
                .toList();
        List<Mnemonic> own = matching.stream().filter(MnemonicGuard::isOwn).toList();
        if (own.size() < matching.size()
                || scene.getAccelerators().keySet().stream().anyMatch(keys -> keys.match(key))) {
            own.forEach(scene::removeMnemonic);
        }
    }

    private static boolean isOwn(Mnemonic mnemonic) {
        return mnemonic.getNode() instanceof MenuButton menu
                && menu.getItems().stream()
                        .anyMatch(item -> item.getProperties().containsKey(ActionControls.LABEL_KEY));
    }

    /**
     * On Windows, JavaFX has a mode in which a plain letter works as a mnemonic. Each key that is pressed with Alt or AltGr
     * turns it on or off, and choosing a menu's item leaves it on. Typed text would then open menus and run their commands.
     */
    private void endMenuMode(KeyEvent key) {
        boolean isText = key.getTarget() instanceof WebView
                || key.getTarget() instanceof TextInputControl
                || (key.getTarget() instanceof Node node && node.getAccessibleRole() == AccessibleRole.TEXT_AREA);
        boolean isOn = mnemonics().stream()
                .anyMatch(mnemonic -> mnemonic.getNode().getPseudoClassStates().contains(SHOWN));
        if (isText && isOn && !isMenuOpen()) {
            sendNoKeyWithAlt(KeyEvent.KEY_PRESSED);
        }
    }

    private List<Mnemonic> mnemonics() {
        return window.getScene().getMnemonics().values().stream()
                .flatMap(List::stream)
                .toList();
    }

    private static boolean isMenuOpen() {
        return Window.getWindows().stream().anyMatch(ContextMenu.class::isInstance);
    }

    /** JavaFX has no methods for these states. This key changes them, and means nothing else. */
    private void sendNoKeyWithAlt(EventType<KeyEvent> type) {
        Event.fireEvent(window.getScene(), new KeyEvent(type, "", "", KeyCode.UNDEFINED, false, false, true, false));
    }
}
