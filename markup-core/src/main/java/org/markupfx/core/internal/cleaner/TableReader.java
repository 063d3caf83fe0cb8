package org.markupfx.core.internal.cleaner;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.markupfx.core.TableBorder;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.CellFormat;
import org.markupfx.core.internal.model.Layout;
import org.markupfx.core.internal.model.LayoutProperty;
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

    /** The first column of each cell, in the order in which they are read. */
    private final List<Integer> firstColumns = new ArrayList<>();

    private final ColumnWidths widths;
    private final Layout layout;

    private TableReader(Element table, Layout layout, BlockReader reader) {
        this.reader = reader;
        this.layout = layout;
        widths = new ColumnWidths(table);
    }

    /** Gives the caption and any misplaced content first, as browsers show it, and then the table. */
    static List<Block> read(Element table, Context context, BlockReader reader) {
        TableReader tableReader = new TableReader(table, context.layout().ofContainer(), reader);
        TableBorder border = TableBorders.of(table, reader.options);
        tableReader.findRows(table, context.inContainer(false));
        List<List<Block.Cell>> rows = tableReader.readRows();
        List<Block> blocks = new ArrayList<>(reader.readStray(tableReader.stray, context));
        if (!tableReader.coveredUntil.isEmpty()) {
            List<Layout> ofRows = tableReader.sources.stream()
                    .map(row -> row.context().layout().box())
                    .toList();
            blocks.add(new Block.Table(new TableFormat(border, tableReader.layout, ofRows), rows));
        }
        return blocks;
    }

    /** A browser shows the header first and the footer last, wherever they are written. */
    private static List<Node> inShownOrder(Element parent) {
        List<Node> nodes = new ArrayList<>(parent.childNodes());
        nodes.stream().filter(node -> node.nameIs("thead")).findFirst().ifPresent(head -> {
            nodes.remove(head);
            nodes.add(0, head);
        });
        nodes.stream().filter(node -> node.nameIs("tfoot")).findFirst().ifPresent(foot -> {
            nodes.remove(foot);
            nodes.add(foot);
        });
        return nodes;
    }

    private void findRows(Element parent, Context context) {
        for (Node child : inShownOrder(parent)) {
            if (child instanceof Element row && row.nameIs("tr")) {
                // Excel ends a range with a hidden row that only sets the widths.
                boolean isShown = row.hasText()
                        ? !isHiddenInLayout(row)
                        : !Attributes.style(row).get("display").equals("none");
                if (isShown) {
                    sources.add(new Row(row, reader.enter(row, context).nested(false)));
                }
            } else if (child instanceof Element section && section.is("thead, tbody, tfoot")) {
                findRows(section, reader.enter(section, context));
            } else {
                stray.add(child);
            }
        }
    }

    /** Mails hide the rows and cells that are meant for other screens. The hidden rows of other tables are data. */
    private boolean isHiddenInLayout(Element part) {
        return layout.has(LayoutProperty.TABLE_LAYOUT) && reader.skipIfHidden(part, Attributes.style(part));
    }

    private List<List<Block.Cell>> readRows() {
        List<List<Block.Cell>> rows = new ArrayList<>();
        int[] filled = new int[sources.size()];
        for (int row = 0; row < sources.size(); row++) {
            rows.add(readRow(row, filled));
        }
        Limit.COLUMNS.check(coveredUntil.size());
        List<Integer> pixels = reader.options.rules().layoutAllowed() && !reader.options.isSpreadsheet()
                ? List.of()
                : widths.pixels(coveredUntil.size(), reader.dropped);
        Iterator<Integer> columns = firstColumns.iterator();
        for (int row = 0; row < rows.size(); row++) {
            List<Block.Cell> cells = rows.get(row);
            if (!pixels.isEmpty()) {
                cells.replaceAll(cell -> withWidths(cell, pixels, columns.next()));
            }
            boolean header = !cells.isEmpty() && cells.stream().allMatch(Block.Cell::header);
            for (int missing = coveredUntil.size() - filled[row]; missing > 0; missing--) {
                Block.Cell filler = Block.Cell.of(
                        header,
                        reader.readContainer(new Element("td"), sources.get(row).context()));
                cells.add(pixels.isEmpty() ? filler : withWidths(filler, pixels, pixels.size() - missing));
            }
        }
        return rows;
    }

    private static Block.Cell withWidths(Block.Cell cell, List<Integer> pixels, int column) {
        List<Integer> own = List.copyOf(pixels.subList(column, column + cell.colspan()));
        return own.stream().allMatch(width -> width == 0)
                ? cell
                : cell.with(cell.format().withColumnWidths(own));
    }

    private List<Block.Cell> readRow(int row, int[] filled) {
        List<Block.Cell> cells = new ArrayList<>();
        int column = 0;
        for (Node child : sources.get(row).element().childNodes()) {
            if (!(child instanceof Element cell) || !TableParts.isCell(cell)) {
                stray.add(child);
                continue;
            } else if (isHiddenInLayout(cell)) {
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
            firstColumns.add(column - colspan);
            cells.add(readCell(cell, sources.get(row).context(), column - colspan, colspan, rowspan));
        }
        return cells;
    }

    private Block.Cell readCell(Element cell, Context inRow, int column, int colspan, int rowspan) {
        Context context = reader.enter(cell, inRow);
        Layout own = context.layout().ofContainer();
        // An exported page repeats the format's own widths in the style.
        boolean repeatsWidth = cell.hasAttr("data-colwidth") && reader.options.isOurPage();
        CellFormat format = new CellFormat(
                widths.note(cell, column, colspan),
                reader.styles.cellBackground(cell, layout),
                repeatsWidth ? own.with(LayoutProperty.WIDTH, null) : own);
        return new Block.Cell(
                cell.nameIs("th"), colspan, rowspan, format, reader.readContainer(cell, context.inContainer(false)));
    }

    private boolean isCovered(int column, int row) {
        return column < coveredUntil.size() && coveredUntil.get(column) > row;
    }

    private static int span(Element cell, String name, int forZero) {
        Integer span = Attributes.number(cell, name);
        return span == null ? 1 : span == 0 ? forZero : span;
    }
}
