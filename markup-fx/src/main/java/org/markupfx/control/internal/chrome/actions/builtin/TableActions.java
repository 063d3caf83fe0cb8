package org.markupfx.control.internal.chrome.actions.builtin;

import static org.markupfx.control.internal.chrome.actions.builtin.ActionDefinition.command;
import static org.markupfx.control.internal.chrome.actions.builtin.ActionDefinition.dialog;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.kordamp.ikonli.materialdesign2.MaterialDesignB;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.markupfx.control.MarkupDialog;
import org.markupfx.control.internal.engine.Commands;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.SelectionState;
import org.markupfx.core.TableBorder;
import org.markupfx.core.TableDirection;

/** The rows, columns, cells and borders of the table at the selection. */
final class TableActions {
    static final List<ActionDefinition> ALL = List.of(
            add(MarkupAction.ADD_ROW_BEFORE, commands -> commands.addRow(TableDirection.BEFORE))
                    .icon(MaterialDesignT.TABLE_ROW_PLUS_BEFORE),
            add(MarkupAction.ADD_ROW_AFTER, commands -> commands.addRow(TableDirection.AFTER))
                    .icon(MaterialDesignT.TABLE_ROW_PLUS_AFTER),
            add(MarkupAction.ADD_COLUMN_BEFORE, commands -> commands.addColumn(TableDirection.BEFORE))
                    .icon(MaterialDesignT.TABLE_COLUMN_PLUS_BEFORE),
            add(MarkupAction.ADD_COLUMN_AFTER, commands -> commands.addColumn(TableDirection.AFTER))
                    .icon(MaterialDesignT.TABLE_COLUMN_PLUS_AFTER),
            delete(MarkupAction.DELETE_ROW, Commands::deleteRow).icon(MaterialDesignT.TABLE_ROW_REMOVE),
            delete(MarkupAction.DELETE_COLUMN, Commands::deleteColumn).icon(MaterialDesignT.TABLE_COLUMN_REMOVE),
            delete(MarkupAction.DELETE_TABLE, Commands::deleteTable).icon(MaterialDesignT.TABLE_REMOVE),
            command(MarkupAction.HEADER_ROW, Commands::toggleHeaderRow)
                    .in(ActionGroup.TABLE_CELLS)
                    .icon(MaterialDesignT.TABLE_HEADERS_EYE)
                    .enabledWhen(TableActions::isInTable)
                    .selectedWhen(table(SelectionState.Table::hasHeaderRow)),
            command(MarkupAction.ADD_HEADER, Commands::addHeader)
                    .in(ActionGroup.TABLE_CELLS)
                    .icon(MaterialDesignP.PAGE_LAYOUT_HEADER)
                    .enabledWhen(table(SelectionState.Table::canAddHeader)),
            command(MarkupAction.MERGE_CELLS, Commands::mergeCells)
                    .in(ActionGroup.TABLE_CELLS)
                    .icon(MaterialDesignT.TABLE_MERGE_CELLS)
                    .enabledWhen(table(SelectionState.Table::canMergeCells)),
            command(MarkupAction.SPLIT_CELL, Commands::splitCell)
                    .in(ActionGroup.TABLE_CELLS)
                    .icon(MaterialDesignT.TABLE_SPLIT_CELL)
                    .enabledWhen(table(SelectionState.Table::canSplitCell)),
            dialog(MarkupAction.CELL_BACKGROUND, MarkupDialog.CELL_BACKGROUND)
                    .in(ActionGroup.TABLE_CELLS)
                    .icon(MaterialDesignF.FORMAT_COLOR_FILL)
                    .enabledWhen(TableActions::isInTable),
            border(MarkupAction.BORDER_CELL, TableBorder.CELL).icon(MaterialDesignB.BORDER_ALL),
            border(MarkupAction.BORDER_HEADER, TableBorder.HEADER).icon(MaterialDesignB.BORDER_TOP),
            border(MarkupAction.BORDER_OUTER, TableBorder.OUTER).icon(MaterialDesignB.BORDER_OUTSIDE),
            border(MarkupAction.BORDER_NONE, TableBorder.NONE).icon(MaterialDesignB.BORDER_NONE));

    private TableActions() {}

    private static ActionDefinition add(MarkupAction id, Consumer<Commands> run) {
        return command(id, run).in(ActionGroup.TABLE_ADDS).enabledWhen(TableActions::isInTable);
    }

    private static ActionDefinition delete(MarkupAction id, Consumer<Commands> run) {
        return command(id, run).in(ActionGroup.TABLE_DELETES).enabledWhen(TableActions::isInTable);
    }

    private static ActionDefinition border(MarkupAction id, TableBorder border) {
        return command(id, commands -> commands.setTableBorder(border))
                .in(ActionGroup.TABLE_BORDERS)
                .enabledWhen(TableActions::isInTable)
                .selectedWhen(table(table -> table.getBorder() == border));
    }

    private static boolean isInTable(SelectionState state) {
        return state.getTable().isPresent();
    }

    /** False outside a table. */
    private static Predicate<SelectionState> table(Predicate<SelectionState.Table> test) {
        return state -> state.getTable().filter(test).isPresent();
    }
}
