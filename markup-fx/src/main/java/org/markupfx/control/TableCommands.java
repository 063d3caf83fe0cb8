package org.markupfx.control;

import static java.util.Objects.requireNonNull;

import org.markupfx.control.internal.engine.Commands;
import org.markupfx.core.TableBorder;
import org.markupfx.core.TableDirection;
import org.markupfx.core.internal.Limit;

/** Tables. Each command is one undo step, and all but the first need the selection to be in a table. */
public sealed interface TableCommands permits MarkupEditorView {
    /**
     * Inserts an empty table, with the caret in its first cell.
     *
     * @throws IllegalArgumentException unless it would have from 1 to 100,000 cells, in at most 1,000 columns
     */
    default void insertTable(int rows, int columns) {
        if (rows < 1 || columns < 1 || (long) rows * columns > Limit.CELLS.max() || columns > Limit.COLUMNS.max()) {
            throw new IllegalArgumentException("rows (" + rows + ") and columns (" + columns
                    + ") must be at least 1, and make at most 100,000 cells in 1,000 columns");
        }
        commands().insertTable(rows, columns);
    }

    /** Adds a row above or below the selection. */
    default void addRow(TableDirection direction) {
        commands().addRow(requireNonNull(direction, "direction"));
    }

    /** Adds a column before or after the selection. */
    default void addColumn(TableDirection direction) {
        commands().addColumn(requireNonNull(direction, "direction"));
    }

    /** Deletes the selected rows, or the table if they are all of it. */
    default void deleteRow() {
        commands().deleteRow();
    }

    /** Deletes the selected columns, or the table if they are all of it. */
    default void deleteColumn() {
        commands().deleteColumn();
    }

    /** Deletes the table. */
    default void deleteTable() {
        commands().deleteTable();
    }

    /** Adds a first row of one header cell across all columns, unless there is one. */
    default void addHeader() {
        commands().addHeader();
    }

    /** Turns the first row's cells into header cells, or back. */
    default void toggleHeaderRow() {
        commands().toggleHeaderRow();
    }

    /** Makes one cell of the selected ones, keeping their content. */
    default void mergeCells() {
        commands().mergeCells();
    }

    /** Splits a merged cell. */
    default void splitCell() {
        commands().splitCell();
    }

    /** Sets which of the table's lines are drawn. */
    default void setTableBorder(TableBorder border) {
        commands().setTableBorder(requireNonNull(border, "border"));
    }

    private Commands commands() {
        return ((MarkupEditorView) this).usableParts().engine.commands();
    }
}
