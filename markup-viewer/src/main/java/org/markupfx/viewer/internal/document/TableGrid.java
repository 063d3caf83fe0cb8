package org.markupfx.viewer.internal.document;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.markupfx.core.internal.css.Length;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Layout;
import org.markupfx.core.internal.model.LayoutProperty;

/** Finds the row and column of each of a table's cells. */
record TableGrid(List<Rows> groups, List<Length> columns) {
    record Placed(Block.Cell cell, int row, int column, Layout rowLayout) {}

    /** Rows that no cell reaches out of. */
    record Rows(int count, List<Placed> cells) {}

    static TableGrid of(Block.Table table) {
        int width = table.rows().get(0).stream().mapToInt(Block.Cell::colspan).sum();
        int[] takenUntil = new int[width];
        List<Length> columns = new ArrayList<>(Collections.nCopies(width, Length.ZERO));
        List<Rows> groups = new ArrayList<>();
        List<Placed> cells = new ArrayList<>();
        for (int row = 0, first = 0, end = 0; row < table.rows().size(); row++) {
            int column = 0;
            for (Block.Cell cell : table.rows().get(row)) {
                while (takenUntil[column] > row) {
                    column++;
                }
                cells.add(new Placed(cell, row - first, column, table.format().ofRow(row)));
                Arrays.fill(takenUntil, column, column + cell.colspan(), row + cell.rowspan());
                noteWidths(cell, columns.subList(column, column + cell.colspan()));
                end = Math.max(end, row + cell.rowspan());
            }
            if (end == row + 1) {
                groups.add(new Rows(end - first, cells));
                cells = new ArrayList<>();
                first = end;
            }
        }
        return new TableGrid(groups, columns);
    }

    /** The first cell that gives a column a width counts. */
    private static void noteWidths(Block.Cell cell, List<Length> spanned) {
        List<Integer> pixels = cell.format().columnWidths();
        Length stated = spanned.size() == 1 ? cell.format().layout().length(LayoutProperty.WIDTH) : null;
        for (int i = 0; i < spanned.size(); i++) {
            if (spanned.get(i).amount() == 0) {
                spanned.set(
                        i,
                        i < pixels.size() && pixels.get(i) > 0
                                ? Length.pixels(pixels.get(i))
                                : requireNonNullElse(stated, Length.ZERO));
            }
        }
    }
}
