package org.markupfx.viewer.internal.nodes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.markupfx.core.internal.css.CssColor;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Layout;
import org.markupfx.core.internal.model.LayoutProperty;
import org.markupfx.core.internal.model.TableFormat;
import org.markupfx.viewer.internal.document.Branch;
import org.markupfx.viewer.internal.document.Look;
import org.markupfx.viewer.internal.document.Part;

/** A table's row, or several that merged cells tie together. Neighbouring cells overlap by a pixel, so that they share one line. */
final class RowsView extends StackView {
    private final TableView table;
    private final double overlap;

    RowsView(Branch branch, TableView table) {
        super(branch, table.context, table.isRightToLeft);
        this.table = table;
        overlap = table.format().isUnstyled() && !table.format().hasLinesAroundHeaderCells() ? 0 : 1;
        getStyleClass().add(overlap > 0 ? "markup-row" : "markup-plain-row");
    }

    private static Look.Cell placeOf(Part cell) {
        return (Look.Cell) ((Branch) cell).look();
    }

    @Override
    BlockView viewFor(Part child) {
        Look.Cell place = placeOf(child);
        Block.Cell cell = place.cell();
        TableFormat format = table.format();
        StackView view = new StackView((Branch) child, context, isRightToLeft);
        view.getStyleClass().add(format.isUnstyled() ? "markup-plain-cell" : "markup-cell");
        if (cell.header()) {
            view.getStyleClass().add("markup-header");
        }
        if (cell.header() ? format.hasLinesAroundHeaderCells() : format.hasLinesAroundEveryCell()) {
            view.getStyleClass().add("markup-lined");
        }
        CssColor fill = cell.format().background();
        Layout own = place.rowLayout()
                .with(cell.format().layout())
                .without(List.of(LayoutProperty.WIDTH, LayoutProperty.MAX_WIDTH));
        view.setOwnLayout(fill == null ? own : own.with(LayoutProperty.BACKGROUND_COLOR, fill.css()));
        return view;
    }

    @Override
    double arrangeContent(double x, double y, double width, Pass pass) {
        dropRemoved();
        for (Part cell : branch.children()) {
            if (cell.index() == built.size() || built.get(cell.index()).part() != cell) {
                build(cell, cell.index());
            }
        }
        double[] heights = new double[((Look.Rows) branch.look()).count()];
        // Cells within one row come first, and a merged one then adds what it still lacks to its last row.
        for (BlockView view : built.stream()
                .sorted(Comparator.comparingInt(
                        each -> placeOf(each.part()).cell().rowspan()))
                .toList()) {
            Look.Cell place = placeOf(view.part());
            int end = place.row() + place.cell().rowspan();
            double left = Math.max(0, table.edge(place.column()) - overlap);
            double room = table.edge(place.column() + place.cell().colspan()) - left;
            double needed = view.arrange(x + left, y + sum(heights, 0, place.row()), room, pass) - overlap;
            heights[end - 1] += Math.max(0, needed - sum(heights, place.row(), end));
        }
        for (BlockView view : built) {
            Look.Cell place = placeOf(view.part());
            view.resizeRelocate(
                    view.getLayoutX(),
                    y + sum(heights, 0, place.row()),
                    view.getWidth(),
                    sum(heights, place.row(), place.row() + place.cell().rowspan()) + overlap);
        }
        return sum(heights, 0, heights.length) + overlap;
    }

    private static double sum(double[] heights, int from, int to) {
        return Arrays.stream(heights, from, to).sum();
    }

    /** At which equal columns would hold its widest cell. */
    @Override
    double naturalContentWidth() {
        return built.stream()
                        .mapToDouble(view -> view.naturalWidth()
                                / placeOf(view.part()).cell().colspan())
                        .max()
                        .orElse(0)
                * built.stream()
                        .mapToInt(view -> placeOf(view.part()).row() == 0
                                ? placeOf(view.part()).cell().colspan()
                                : 0)
                        .sum();
    }
}
