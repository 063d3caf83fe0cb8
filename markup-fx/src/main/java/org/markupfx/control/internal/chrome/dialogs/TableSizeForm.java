package org.markupfx.control.internal.chrome.dialogs;

import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.css.PseudoClass;
import javafx.geometry.NodeOrientation;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import org.markupfx.control.internal.engine.Commands;
import org.markupfx.core.SelectionState;

/** The grid that sizes a new table. */
public record TableSizeForm(Commands commands) implements Popovers.Form {
    private static final int ROWS = 8;
    private static final int COLUMNS = 10;
    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");

    @Override
    public void fill(Popover popover, SelectionState state) {
        IntegerProperty rows = new SimpleIntegerProperty(2);
        IntegerProperty columns = new SimpleIntegerProperty(2);
        Runnable insert = () -> {
            popover.hide();
            commands.insertTable(rows.get(), columns.get());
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
            size.setText(popover.format("table.size", rows.get(), columns.get()));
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
            int toRight = grid.getEffectiveNodeOrientation() == NodeOrientation.RIGHT_TO_LEFT ? -1 : 1;
            int across = code == KeyCode.RIGHT ? toRight : code == KeyCode.LEFT ? -toRight : 0;
            columns.set(Math.max(1, Math.min(COLUMNS, columns.get() + across)));
            key.consume();
        });
        popover.add(grid);
        popover.add(size);
        popover.focusFirst(grid);
        popover.onAccept(insert);
    }

    @Override
    public boolean dropsDown() {
        return true;
    }
}
