package org.markupfx.control.internal.chrome.toolbar;

import java.util.Objects;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleAttribute;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.chrome.actions.FontChoice;
import org.markupfx.control.internal.chrome.menus.OpenMenuMnemonics;

/**
 * A drop-down of fonts or sizes that also takes typing. A click opens the list and selects the text, and a key then closes
 * the list. It is no ComboBox, because hosts know it as a MenuButton.
 */
final class FontBox extends MenuButton {
    private static final double ARROW_WIDTH = 22;

    private final TextField field = new TextField() {
        /** The box has the name. An accessible text of the field's own would hide what is typed in it. */
        @Override
        public @Nullable Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
            return attribute == AccessibleAttribute.LABELED_BY
                    ? FontBox.this
                    : super.queryAccessibleAttribute(attribute, parameters);
        }
    };
    private final Tooltip problem;
    private final FontChoice choice;
    private final Runnable focusDocument;
    private @Nullable FontBox previous;
    private @Nullable FontBox next;
    private boolean isEdited;
    private boolean isOpeningClick;

    FontBox(FontChoice choice, String problemText, Runnable focusDocument) {
        this.choice = choice;
        this.focusDocument = focusDocument;
        problem = new Tooltip(problemText);
        problem.setHideOnEscape(false);
        getStyleClass().add("font-box");
        setGraphic(field);
        setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        getProperties().put(OpenMenuMnemonics.TAKES_TEXT, true);

        field.setFocusTraversable(false);
        field.prefWidthProperty().bind(widthProperty().subtract(ARROW_WIDTH));

        addEventFilter(MouseEvent.ANY, this::mouse);
        addEventFilter(KeyEvent.KEY_TYPED, this::typed);
        field.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        field.textProperty().addListener((unused, old, now) -> {
            if (field.isFocused()) {
                isEdited = true;
                problem.hide();
                hide();
            }
        });
        field.focusedProperty().addListener((unused, old, isFocused) -> {
            if (!isFocused) {
                isEdited = false;
                problem.hide();
                hide();
                refresh();
            }
        });
        // The open list gets each key first, and would keep Tab.
        EventHandler<KeyEvent> tabInList = key -> {
            if (key.getCode() == KeyCode.TAB && field.isFocused()) {
                pressed(key);
            }
        };
        addEventHandler(
                ON_SHOWN,
                event -> getItems().stream()
                        .limit(1)
                        .map(MenuItem::getParentPopup)
                        .filter(Objects::nonNull)
                        .forEach(list -> list.addEventFilter(KeyEvent.KEY_PRESSED, tabInList)));
        addEventHandler(ON_HIDDEN, event -> {
            if (field.isFocused() && !isEdited) {
                focusDocument.run();
            }
        });
    }

    /** Tab then goes from this box to that one, and a move between the two applies what was typed. */
    void precede(FontBox following) {
        next = following;
        following.previous = this;
    }

    void refresh() {
        setText(choice.shown());
        if (!field.isFocused() && !field.getText().equals(getText())) {
            field.setText(getText());
        }
    }

    /** Once the text is being edited, clicks in it place the caret. */
    private void mouse(MouseEvent mouse) {
        if (mouse.getEventType() == MouseEvent.MOUSE_PRESSED && mouse.getButton() == MouseButton.PRIMARY) {
            boolean isOnText = field.contains(field.sceneToLocal(mouse.getSceneX(), mouse.getSceneY()));
            isOpeningClick = !(isOnText && field.isFocused());
            if (!isOpeningClick) {
                isEdited = true;
                hide();
            } else if (isShowing()) {
                hide();
            } else if (Stream.of(previous, next).allMatch(other -> other == null || other.applyTyped())) {
                edit();
                show();
            }
        }
        if (isOpeningClick && mouse.getButton() == MouseButton.PRIMARY) {
            mouse.consume();
        }
    }

    private void edit() {
        field.requestFocus();
        field.selectAll();
    }

    /** Completes a name, with the added part selected so that the next key replaces it. */
    private void typed(KeyEvent key) {
        if (!OpenMenuMnemonics.isText(key)
                || (!field.isFocused() && key.getCharacter().isBlank())) {
            return;
        }
        if (!field.isFocused()) {
            edit();
        }
        if (field.getSelection().getEnd() == field.getLength()) {
            String start = field.getText(0, field.getSelection().getStart()) + key.getCharacter();
            isEdited = true;
            hide();
            field.replaceText(0, field.getLength(), choice.complete(start));
            field.selectRange(field.getLength(), start.length());
            key.consume();
        }
    }

    private void pressed(KeyEvent key) {
        switch (key.getCode()) {
            case ENTER -> accept(key, null);
            case TAB -> accept(key, key.isShiftDown() ? previous : next);
            case ESCAPE -> {
                focusDocument.run();
                key.consume();
            }
            case DOWN -> {
                show();
                key.consume();
            }
            default -> {}
        }
    }

    /** Goes on to the other box, or to the document where that is missing or in the overflow menu. */
    private void accept(Event key, @Nullable FontBox other) {
        key.consume();
        if (!applyTyped()) {
            return;
        }
        if (other != null && other.isVisible()) {
            other.edit();
        } else {
            focusDocument.run();
        }
    }

    /** False if the text is refused. */
    private boolean applyTyped() {
        String typed = field.getText().strip();
        try {
            if (field.isFocused() && !typed.equals(getText())) {
                choice.apply(typed.isEmpty() ? null : choice.parse(typed));
            }
            return true;
        } catch (IllegalArgumentException rejected) {
            Bounds box = localToScreen(getLayoutBounds());
            problem.show(this, box.getMinX(), box.getMaxY());
            field.selectAll();
            return false;
        }
    }
}
