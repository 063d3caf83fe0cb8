package org.markupfx.control.internal.chrome.actions;

import java.util.Optional;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextInputControl;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** A text field that has the focus, such as the search bar's. The Edit menu's first commands are then meant for it. */
record FocusedField(TextInputControl field, String command) {
    static final Set<String> COMMANDS =
            Set.of("undo", "redo", "cut", "copy", "paste", "paste-as-plain-text", "select-all");

    static Optional<FocusedField> taking(Action action) {
        return Window.getWindows().stream()
                .filter(window -> COMMANDS.contains(action.name()))
                .filter(window -> window instanceof Stage && window.isFocused() && window.getScene() != null)
                .flatMap(window -> fieldOf(window.getScene().getFocusOwner()).stream())
                .findFirst()
                .map(field -> new FocusedField(field, action.name()));
    }

    private static Optional<TextInputControl> fieldOf(@Nullable Node focused) {
        if (focused instanceof ComboBox<?> box && box.isEditable()) {
            return Optional.of(box.getEditor());
        }
        if (focused instanceof Spinner<?> spinner) {
            return Optional.of(spinner.getEditor());
        }
        if (focused instanceof DatePicker picker) {
            return Optional.of(picker.getEditor());
        }
        return focused instanceof TextInputControl text ? Optional.of(text) : Optional.empty();
    }

    boolean isEnabled() {
        boolean hasSelection = field.getSelection().getLength() > 0;
        return switch (command) {
            case "select-all" -> true;
            case "copy" -> hasSelection;
            case "cut" -> field.isEditable() && hasSelection;
            case "undo" -> field.isEditable() && field.isUndoable();
            case "redo" -> field.isEditable() && field.isRedoable();
            default -> field.isEditable();
        };
    }

    void perform() {
        if (!isEnabled()) {
            return;
        }
        switch (command) {
            case "select-all" -> field.selectAll();
            case "copy" -> field.copy();
            case "cut" -> field.cut();
            case "undo" -> field.undo();
            case "redo" -> field.redo();
            default -> field.paste();
        }
    }
}
