package org.markupfx.control.internal.chrome.dialogs;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.markupfx.control.internal.chrome.actions.Action;
import org.markupfx.control.internal.chrome.actions.ActionControls;
import org.markupfx.control.internal.chrome.actions.builtin.ActionGroup;
import org.markupfx.control.internal.chrome.actions.builtin.BuiltInActions;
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
        List<MarkupAction> cells = Stream.concat(
                        BuiltInActions.in(ActionGroup.MOVES).stream(),
                        BuiltInActions.in(ActionGroup.TABLE_CELLS).stream())
                .toList();
        VBox first = new VBox(
                section(popover, "table.add", BuiltInActions.in(ActionGroup.TABLE_ADDS)),
                section(popover, "table.cells", cells));
        VBox second = new VBox(
                section(popover, "table.delete", BuiltInActions.in(ActionGroup.TABLE_DELETES)),
                section(popover, "menu.borders", BuiltInActions.in(ActionGroup.TABLE_BORDERS)));
        HBox columns = new HBox(first, second);
        columns.getStyleClass().add("columns");
        popover.add(columns);
    }

    private VBox section(Popover popover, String captionKey, List<MarkupAction> actions) {
        VBox section = new VBox();
        for (Action action : controls.actions().offered(actions)) {
            ButtonBase button = controls.button(action);
            button.setText(action.label());
            button.setFocusTraversable(true);
            section.getChildren().add(button);
            popover.focusFirstIfNone(button);
        }
        if (!section.getChildren().isEmpty()) {
            Label caption = new Label(popover.label(captionKey));
            caption.getStyleClass().add("caption");
            section.getChildren().add(0, caption);
        }
        return section;
    }

    @Override
    public boolean dropsDown() {
        return true;
    }
}
