package org.markupfx.control.internal.chrome.dialogs;

import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import org.markupfx.control.internal.chrome.actions.ActionControls;
import org.markupfx.control.internal.chrome.actions.ActionGroups;
import org.markupfx.control.internal.coordinator.EditorState;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.SelectionState;

/** The buttons for the table at the caret. It stays open while the caret is there, since rows are often added several at a time. */
public record TableActionsForm(ActionControls controls, EditorState editor) implements Popovers.Form {
    @Override
    public void fill(Popover popover, SelectionState state) {
        controls.keepUpdated(() -> {
            if (editor.selection().getTable().isEmpty()) {
                popover.hide();
            }
        });
        GridPane grid = new GridPane();
        grid.setHgap(2);
        grid.setVgap(2);
        List<String> captions = List.of("table.add", "table.cells", "menu.borders", "table.delete");
        List<List<MarkupAction>> groups = List.of(
                ActionGroups.TABLE_ADDS,
                ActionGroups.TABLE_CELLS,
                ActionGroups.TABLE_BORDERS,
                ActionGroups.TABLE_DELETES);
        for (int row = 0; row < groups.size(); row++) {
            ButtonBase[] buttons = controls.actions().offered(groups.get(row)).stream()
                    .map(controls::button)
                    .toArray(ButtonBase[]::new);
            if (buttons.length > 0) {
                Label caption = new Label(popover.label(captions.get(row)));
                caption.getStyleClass().add("caption");
                GridPane.setMargin(caption, new Insets(0, 8, 0, 0));
                grid.addRow(row, caption);
                grid.addRow(row, buttons);
                Stream.of(buttons).forEach(button -> button.setFocusTraversable(true));
            }
        }
        popover.add(grid);
        grid.getChildren().stream()
                .filter(ButtonBase.class::isInstance)
                .findFirst()
                .ifPresent(popover::focusFirst);
    }
}
