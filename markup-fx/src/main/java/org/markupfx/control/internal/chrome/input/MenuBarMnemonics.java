package org.markupfx.control.internal.chrome.input;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.Mnemonic;
import javafx.scene.input.MouseEvent;
import javafx.stage.Window;
import org.markupfx.control.internal.chrome.menus.OpenMenuMnemonics;

/**
 * A tap on Alt, or F10, lights up the menu bar, and a letter should then open a menu. JavaFX leaves the focus in the
 * document, where that letter, or Enter, would replace the selection.
 */
final class MenuBarMnemonics {
    /** The bar itself knows only Down, which opens the menu, and Escape. */
    private static final Map<KeyCode, KeyCode> SUBSTITUTE_KEYS = Map.of(
            KeyCode.ENTER, KeyCode.DOWN,
            KeyCode.UP, KeyCode.DOWN,
            KeyCode.BACK_SPACE, KeyCode.ESCAPE,
            KeyCode.DELETE, KeyCode.ESCAPE,
            KeyCode.TAB, KeyCode.ESCAPE);

    private static final PseudoClass UNDERLINED = PseudoClass.getPseudoClass("show-mnemonics");

    private final Window window;
    private boolean followsTap;
    private boolean hasTakenPress;
    private boolean showsLetters;

    MenuBarMnemonics(Window window) {
        this.window = window;
    }

    void install() {
        window.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        window.addEventFilter(KeyEvent.KEY_TYPED, this::typed);
        window.addEventFilter(KeyEvent.KEY_RELEASED, key -> {
            if (followsTap || showsLetters) {
                Platform.runLater(this::updateUnderlines);
            }
        });
        window.addEventFilter(MouseEvent.MOUSE_PRESSED, press -> followsTap = false);
        window.focusedProperty().addListener((unused, old, now) -> followsTap = false);
    }

    private void pressed(KeyEvent key) {
        KeyCode code = key.getCode();
        // MnemonicGuard sends such a key in the middle of a real one.
        if (code == KeyCode.UNDEFINED && key.isAltDown() && key.getText().isEmpty()) {
            return;
        }
        if (code == KeyCode.SHIFT && !key.isAltDown()) {
            return;
        }
        boolean isForBar = followsTap && !key.isControlDown() && !key.isAltDown() && isLit();
        boolean isAlone = !key.isControlDown() && !key.isShiftDown() && !key.isMetaDown();
        boolean isTap = code == KeyCode.ALT || (code == KeyCode.F10 && !key.isAltDown());
        followsTap = isAlone && (isTap || (followsTap && (code == KeyCode.LEFT || code == KeyCode.RIGHT)));
        hasTakenPress = isForBar && OpenMenuMnemonics.isText(key);
        if (hasTakenPress) {
            key.consume();
        } else if (isForBar && SUBSTITUTE_KEYS.containsKey(code)) {
            key.consume();
            press(SUBSTITUTE_KEYS.get(code));
        }
    }

    /** A menu that opened at the press would get the character too, and choose an item. */
    private void typed(KeyEvent key) {
        if (hasTakenPress) {
            hasTakenPress = false;
            key.consume();
            opener(key.getCharacter()).ifPresentOrElse(Mnemonic::fire, () -> press(KeyCode.ESCAPE));
        }
    }

    /** On Linux, JavaFX underlines mnemonics only while Alt is held. */
    private void updateUnderlines() {
        boolean wanted = followsTap && isLit();
        if (wanted || showsLetters) {
            showsLetters = wanted;
            for (Mnemonic opener : openers()) {
                opener.getNode()
                        .lookupAll(".label")
                        .forEach(label -> label.pseudoClassStateChanged(UNDERLINED, wanted));
            }
        }
    }

    private boolean isLit() {
        return openers().stream().map(Mnemonic::getNode).anyMatch(Node::isHover);
    }

    private Optional<Mnemonic> opener(String letter) {
        KeyEvent withAlt = new KeyEvent(KeyEvent.KEY_PRESSED, "", letter, KeyCode.UNDEFINED, false, false, true, false);
        return openers().stream()
                .filter(mnemonic -> !mnemonic.getNode().isDisabled())
                .filter(mnemonic -> mnemonic.getKeyCombination().match(withAlt))
                .findFirst();
    }

    private List<Mnemonic> openers() {
        return window.getScene().getMnemonics().values().stream()
                .flatMap(List::stream)
                .filter(mnemonic -> mnemonic.getNode() instanceof MenuButton button
                        && button.getParent() != null
                        && button.getParent().getParent() instanceof MenuBar)
                .toList();
    }

    private void press(KeyCode code) {
        Event.fireEvent(
                window.getScene(), new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, false, false, false, false));
    }
}
