package org.markupfx.core.internal.cleaner;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.markupfx.core.TableBorder;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.html.BlockTags;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.CellFormat;
import org.markupfx.core.internal.model.Layout;
import org.markupfx.core.internal.model.TableFormat;

/** Reads a table into a full grid: short rows are filled, and spans that overlap or overhang are cut. */
final class TableReader {

    private record Row(Element element, Context context) {}

    private final BlockReader reader;
    private final List<Row> sources = new ArrayList<>();
    private final List<Node> stray = new ArrayList<>();
    /** For each column, the first row that no cell from above covers. */
    private final List<Integer> coveredUntil = new ArrayList<>();

    private long spanned;

    private TableReader(BlockReader reader) {
        this.reader = reader;
    }

    /** Gives the caption and any misplaced content first, as browsers show it, and then the table. */
    static List<Block> read(Element table, Context context, BlockReader reader) {
        TableReader tableReader = new TableReader(reader);
        tableReader.findRows(table, context.nested(false));
        List<List<Block.Cell>> rows = tableReader.readRows();
        List<Block> blocks = new ArrayList<>(reader.readStray(tableReader.stray, context));

        if (!tableReader.coveredUntil.isEmpty()) {
            TableBorder border = table.classNames().stream()
                    .flatMap(name -> BlockTags.borderWithClass(name).stream())
                    .findFirst()
                    .orElse(null);
            blocks.add(new Block.Table(new TableFormat(border, Layout.NONE, List.of()), rows));
        }
        return blocks;
    }

    private void findRows(Element parent, Context context) {
        for (Node child : parent.childNodes()) {
            if (child instanceof Element row && row.nameIs("tr")) {
                // Excel ends a range with a hidden row that only sets the widths.
                if (row.hasText() || !Attributes.style(row).get("display").equals("none")) {
                    sources.add(new Row(row, reader.enter(row, context).nested(false)));
                }
            } else if (child instanceof Element section && section.is("thead, tbody, tfoot")) {
                findRows(section, reader.enter(section, context));
            } else {
                stray.add(child);
            }
        }
    }

    private List<List<Block.Cell>> readRows() {
        List<List<Block.Cell>> rows = new ArrayList<>();
        int[] filled = new int[sources.size()];
        for (int row = 0; row < sources.size(); row++) {
            rows.add(readRow(row, filled));
        }
        Limit.COLUMNS.check(coveredUntil.size());
        for (int row = 0; row < rows.size(); row++) {
            List<Block.Cell> cells = rows.get(row);
            boolean header = !cells.isEmpty() && cells.stream().allMatch(Block.Cell::header);
            for (int missing = coveredUntil.size() - filled[row]; missing > 0; missing--) {
                cells.add(Block.Cell.of(header, reader.readContainer(new Element("td"), Context.ROOT)));
            }
        }
        return rows;
    }

    private List<Block.Cell> readRow(int row, int[] filled) {
        List<Block.Cell> cells = new ArrayList<>();
        int column = 0;
        for (Node child : sources.get(row).element().childNodes()) {
            if (!(child instanceof Element cell) || !(cell.nameIs("td") || cell.nameIs("th"))) {
                stray.add(child);
                continue;
            }
            int wantedColumns = span(cell, "colspan", 1);
            int wantedRows = span(cell, "rowspan", sources.size() - row);
            spanned += (long) wantedColumns * wantedRows;
            Limit.CELLS.check(spanned);
            int rowspan = Math.min(wantedRows, sources.size() - row);
            while (isCovered(column, row)) {
                column++;
            }
            int colspan = 0;
            for (; colspan < wantedColumns && !isCovered(column, row); colspan++, column++) {
                if (column == coveredUntil.size()) {
                    coveredUntil.add(0);
                }
                coveredUntil.set(column, row + rowspan);
            }
            Limit.CELLS.check((long) coveredUntil.size() * sources.size());
            for (int below = row; below < row + rowspan; below++) {
                filled[below] += colspan;
            }
            Context context = reader.enter(cell, sources.get(row).context()).nested(false);
            cells.add(new Block.Cell(
                    cell.nameIs("th"),
                    colspan,
                    rowspan,
                    new CellFormat(widths(cell, colspan), reader.cellBackground(cell), Layout.NONE),
                    reader.readContainer(cell, context)));
        }
        return cells;
    }

    private boolean isCovered(int column, int row) {
        return column < coveredUntil.size() && coveredUntil.get(column) > row;
    }

    private static int span(Element cell, String name, int forZero) {
        Integer span = Attributes.number(cell, name);
        return span == null ? 1 : span == 0 ? forZero : span;
    }

    private static List<Integer> widths(Element cell, int colspan) {
        String[] widths = cell.attr("data-colwidth").split(",", -1);
        return widths.length == colspan
                        && Stream.of(widths).allMatch(width -> !width.isEmpty() && width.matches("\\d{1,5}"))
                ? Stream.of(widths).map(Integer::valueOf).toList()
                : List.of();
    }
}
