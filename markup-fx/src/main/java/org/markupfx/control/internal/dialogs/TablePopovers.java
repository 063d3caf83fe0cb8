package org.markupfx.control.internal.dialogs;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.control.internal.MarkupCoordinator;
import org.markupfx.control.internal.actions.ActionControls;
import org.markupfx.control.internal.actions.ActionGroups;
import org.markupfx.control.internal.look.Labels;
import org.markupfx.core.MarkupAction;

/** The grid that sizes a new table, and the buttons for the table at the caret. */
final class TablePopovers {
    private static final int ROWS = 8;
    private static final int COLUMNS = 10;
    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");

    private TablePopovers() {}

    static void fillSize(Popover popover, MarkupEditorView view) {
        IntegerProperty rows = new SimpleIntegerProperty(2);
        IntegerProperty columns = new SimpleIntegerProperty(2);
        Runnable insert = () -> {
            popover.hide();
            view.insertTable(rows.get(), columns.get());
        };
        GridPane grid = new GridPane();
        grid.getStyleClass().add("size-grid");
        for (int i = 0; i < ROWS * COLUMNS; i++) {
            int row = i / COLUMNS + 1;
            int column = i % COLUMNS + 1;
            Region cell = new Region();
            cell.getStyleClass().add("size-cell");
            cell.setOnMouseEntered(event -> {
                rows.set(row);
                columns.set(column);
            });
            grid.add(cell, column - 1, row - 1);
        }
        Label size = new Label();
        Runnable show = () -> {
            grid.getChildren()
                    .forEach(cell -> cell.pseudoClassStateChanged(
                            CHOSEN,
                            GridPane.getRowIndex(cell) < rows.get() && GridPane.getColumnIndex(cell) < columns.get()));
            size.setText(Labels.format(view, "table.size", rows.get(), columns.get()));
            grid.setAccessibleText(size.getText());
        };
        Stream.of(rows, columns).forEach(count -> count.addListener((unused, old, now) -> show.run()));
        show.run();
        grid.setOnMouseClicked(event -> insert.run());
        grid.setFocusTraversable(true);
        grid.setOnKeyPressed(key -> {
            KeyCode code = key.getCode();
            rows.set(Math.max(
                    1, Math.min(ROWS, rows.get() + (code == KeyCode.DOWN ? 1 : code == KeyCode.UP ? -1 : 0))));
            columns.set(Math.max(
                    1, Math.min(COLUMNS, columns.get() + (code == KeyCode.RIGHT ? 1 : code == KeyCode.LEFT ? -1 : 0))));
            key.consume();
        });
        popover.add(grid);
        popover.add(size);
        popover.focusFirst(grid);
        popover.onAccept(insert);
    }

    /** It stays open while the caret is in the table, since rows are often added several at a time. */
    static void fillActions(Popover popover, MarkupCoordinator editor) {
        ActionControls controls = new ActionControls(editor);
        controls.keepUpdated(() -> {
            if (editor.view().getSelectionState().getTable().isEmpty()) {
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
            ButtonBase[] buttons = editor.actions().offered(groups.get(row)).stream()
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
