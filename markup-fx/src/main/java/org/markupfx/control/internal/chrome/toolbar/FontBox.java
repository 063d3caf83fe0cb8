package org.markupfx.control.internal.chrome.toolbar;

import javafx.event.Event;
import javafx.geometry.Bounds;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.markupfx.control.internal.chrome.actions.FontChoice;
import org.markupfx.control.internal.chrome.menus.OpenMenuMnemonics;

/**
 * A drop-down of fonts or sizes that also takes typing. A click opens the list and selects the text, and a key then closes
 * the list. It is no ComboBox, because hosts know it as a MenuButton.
 */
final class FontBox extends MenuButton {
    private static final double ARROW_WIDTH = 22;

    private final TextField field = new TextField();
    private final Tooltip problem;
    private final FontChoice choice;
    private final Runnable focusDocument;
    private boolean isEdited;
    private boolean isOpeningClick;

    FontBox(FontChoice choice, String label, String problemText, Runnable focusDocument) {
        this.choice = choice;
        this.focusDocument = focusDocument;
        problem = new Tooltip(problemText);
        problem.setHideOnEscape(false);
        getStyleClass().add("font-box");
        setGraphic(field);
        setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        getProperties().put(OpenMenuMnemonics.TAKES_TEXT, true);
        field.setAccessibleText(label);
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
        addEventHandler(ON_HIDDEN, event -> {
            if (field.isFocused() && !isEdited) {
                focusDocument.run();
            }
        });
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
            } else {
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
            case ENTER, TAB -> accept(key);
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

    private void accept(Event key) {
        key.consume();
        String typed = field.getText().strip();
        try {
            if (!typed.equals(getText())) {
                choice.apply(typed.isEmpty() ? null : choice.parse(typed));
            }
            focusDocument.run();
        } catch (IllegalArgumentException rejected) {
            Bounds box = localToScreen(getLayoutBounds());
            problem.show(this, box.getMinX(), box.getMaxY());
            field.selectAll();
        }
    }
}
