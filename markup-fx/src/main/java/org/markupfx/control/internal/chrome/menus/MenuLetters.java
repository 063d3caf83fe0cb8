package org.markupfx.control.internal.chrome.menus;

import java.util.List;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/**
 * Chooses an item of an open menu by its letter. JavaFX does that only on Windows, not in submenus, and gives a menu bar's
 * letter the first claim. It also lets any other letter through to the document, where it would replace the selection.
 */
final class MenuLetters {
    private MenuLetters() {}

    static void enable(List<MenuItem> items) {
        for (MenuItem item : items) {
            item.parentPopupProperty().addListener((unused, old, popup) -> enable(popup));
            if (item instanceof Menu submenu) {
                enable(submenu.getItems());
            }
        }
    }

    private static void enable(@Nullable ContextMenu popup) {
        if (popup != null && popup.getProperties().put(MenuLetters.class, true) == null) {
            popup.addEventFilter(KeyEvent.ANY, key -> take(key, popup));
            popup.addEventFilter(KeyEvent.KEY_RELEASED, key -> Platform.runLater(() -> showLetters(popup)));
        }
    }

    /** On Linux, JavaFX hides them when Alt is let go. */
    private static void showLetters(ContextMenu popup) {
        for (Node label : popup.getScene().getRoot().lookupAll(".menu-item > .label")) {
            label.pseudoClassStateChanged(PseudoClass.getPseudoClass("show-mnemonics"), true);
        }
    }

    /** It acts on the typed character, as that would reach the document if the press had closed the menu. */
    private static void take(KeyEvent key, ContextMenu popup) {
        boolean isTyped = key.getEventType() == KeyEvent.KEY_TYPED;
        String text = isTyped ? key.getCharacter() : key.getText();
        if (text.isEmpty()
                || text.charAt(0) <= ' '
                || key.isControlDown()
                || key.isAltDown()
                || key.isMetaDown()
                // A host may have put a text field in the menu.
                || popup.getScene().getFocusOwner() instanceof TextInputControl) {
            return;
        }
        key.consume();
        if (isTyped) {
            popup.getItems().stream()
                    .filter(item -> Mnemonics.letterOf(item).equalsIgnoreCase(text))
                    .filter(item -> item.isVisible() && !item.isDisable())
                    .findFirst()
                    .ifPresent(MenuLetters::choose);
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
