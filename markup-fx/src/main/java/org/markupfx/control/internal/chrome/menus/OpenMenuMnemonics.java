package org.markupfx.control.internal.chrome.menus;

import java.util.Set;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.css.PseudoClass;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Control;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;

/**
 * Chooses an item of an open menu by its letter. JavaFX does that only on Windows, not in submenus, and gives a menu bar's
 * letter the first claim. It also lets letters through to the document, where they would replace the selection.
 */
public final class OpenMenuMnemonics {
    /** A menu button has this key in its properties if it holds a text field, which gets the letters instead. */
    public static final String TAKES_TEXT = "markupfx.takesText";

    private static final Set<KeyCode> EDITING_KEYS = Set.of(KeyCode.BACK_SPACE, KeyCode.DELETE);
    private static boolean isListening;

    private OpenMenuMnemonics() {}

    /** It serves the host's menus in that window too, as their letters would reach the same document. */
    public static void enableIn(Window window) {
        window.getProperties().put(OpenMenuMnemonics.class, true);
        if (!isListening) {
            isListening = true;
            Window.getWindows().addListener((ListChangeListener<Window>) change -> {
                while (change.next()) {
                    change.getAddedSubList().forEach(OpenMenuMnemonics::shown);
                }
            });
        }
    }

    private static void shown(Window window) {
        if (window instanceof ContextMenu popup
                && isServed(popup)
                && popup.getProperties().put(OpenMenuMnemonics.class, true) == null) {
            popup.addEventFilter(KeyEvent.ANY, key -> take(key, popup));
            popup.addEventFilter(KeyEvent.KEY_RELEASED, key -> Platform.runLater(() -> showLetters(popup)));
        }
    }

    /** Other popups are left alone: one may be a list of suggestions, which stays open while the user types. */
    private static boolean isServed(ContextMenu popup) {
        Window owner = popup.getOwnerWindow();
        boolean isOfButton = popup.getOwnerNode() instanceof MenuButton button
                && !button.getProperties().containsKey(TAKES_TEXT);
        return owner != null
                && owner.getProperties().containsKey(OpenMenuMnemonics.class)
                && (owner instanceof ContextMenu || isOfButton || isEditorMenu(popup));
    }

    /** Whether one of the menus that this serves is open over a node's window. */
    public static boolean isOpenOver(Node node) {
        Window window = node.getScene() == null ? null : node.getScene().getWindow();
        return Window.getWindows().stream()
                .anyMatch(each ->
                        each instanceof ContextMenu popup && popup.getOwnerWindow() == window && isServed(popup));
    }

    private static boolean isEditorMenu(ContextMenu popup) {
        return popup.getStyleClass().contains("markup-context-menu");
    }

    /** Whether a press or a typed character is one of ordinary text. */
    public static boolean isText(KeyEvent key) {
        String text = key.getEventType() == KeyEvent.KEY_TYPED ? key.getCharacter() : key.getText();
        return !text.isEmpty()
                && !Character.isISOControl(text.charAt(0))
                && !key.isControlDown()
                && !key.isAltDown()
                && !key.isMetaDown();
    }

    /** JavaFX underlines mnemonics only after Alt, and on Linux only while that is held. */
    public static void showLetters(ContextMenu popup) {
        for (Node label : popup.getScene().getRoot().lookupAll(".menu-item > .label")) {
            label.pseudoClassStateChanged(PseudoClass.getPseudoClass("show-mnemonics"), true);
        }
    }

    /** It acts on the typed character, as that would reach the document if the press had closed the menu. */
    private static void take(KeyEvent key, ContextMenu popup) {
        // JavaFX would light up the menu bar, and leave this open as well.
        if (key.getEventType() == KeyEvent.KEY_PRESSED && key.getCode() == KeyCode.ALT && isEditorMenu(popup)) {
            key.consume();
            popup.hide();
            return;
        }
        Node focused = popup.getScene().getFocusOwner();
        // A host may have put a text field or a check box in the menu.
        if (focused instanceof Control || !(isText(key) || EDITING_KEYS.contains(key.getCode()))) {
            return;
        }
        key.consume();
        if (key.getEventType() == KeyEvent.KEY_TYPED) {
            popup.getItems().stream()
                    .filter(item -> key.getCharacter().equals(" ")
                            ? focused != null && item.getStyleableNode() == focused
                            : Mnemonics.letterOf(item).equalsIgnoreCase(key.getCharacter()))
                    .filter(item -> item.isVisible() && !item.isDisable())
                    .findFirst()
                    .ifPresent(OpenMenuMnemonics::choose);
        }
    }

    private static void choose(MenuItem item) {
        Node row = item.getStyleableNode();
        if (row != null) {
            row.requestFocus();
            row.fireEvent(new ActionEvent());
        }
    }
}
