package org.markupfx.core.internal.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.markupfx.core.Alignment;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Blocks;
import org.markupfx.core.internal.model.CellFormat;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.Marks;
import org.markupfx.core.internal.model.ParagraphFormat;
import org.markupfx.core.internal.model.TableFormat;

/** Makes a table one that pipes can write, where that changes nothing that the writer has chosen. */
record TableTidier(BlockTidier blocks) {
    Block.Table tidy(Block.Table table) {
        Block.Table tidy = (Block.Table) Blocks.mapChildren(table, this::tidyCell);
        Block.Table plain = blocks.reader().isTidy() ? withOneHeaderRow(tidy) : tidy;
        return TableWriter.canWrite(plain) && plain.format().equals(TableFormat.NONE)
                ? withColumnsAligned(plain)
                : tidy;
    }

    /** In Markdown mode, a cell's paragraphs become its lines. */
    private List<Block> tidyCell(List<Block> content) {
        List<Block> kept = blocks.tidy(content);
        // An empty cell can hold its column's alignment.
        List<Block> tidy = kept.isEmpty()
                ? List.of(Block.Paragraph.EMPTY.with(((Block.Paragraph) content.get(0)).format()))
                : kept;
        if (!blocks.reader().isTidy()
                || tidy.size() == 1
                || !tidy.stream().allMatch(block -> block instanceof Block.Paragraph line && line.level() == 0)) {
            return tidy;
        }
        List<TextUnit> units = new ArrayList<>();
        for (Block line : tidy) {
            if (!units.isEmpty()) {
                units.add(TextUnit.of(new Inline.Break(Marks.NONE)));
            }
            units.addAll(blocks.origins().unitsOf((Block.Paragraph) line));
        }
        return List.of(blocks.origins().change((Block.Paragraph) tidy.get(0), units));
    }

    /** Also without column widths. */
    private Block.Table withOneHeaderRow(Block.Table table) {
        if (!blocks.addsHeaderRows() && !table.rows().get(0).stream().allMatch(Block.Cell::header)) {
            return table;
        }
        return mapCells(table, (row, column) -> {
            Block.Cell cell = table.rows().get(row).get(column);
            CellFormat format = CellFormat.NONE.withBackground(cell.format().background());
            return new Block.Cell(row == 0, cell.colspan(), cell.rowspan(), format, cell.blocks());
        });
    }

    /** An empty cell has its column's alignment, which does not show. In Markdown mode, so has a cell that has none. */
    private Block.Table withColumnsAligned(Block.Table table) {
        List<List<Optional<Alignment>>> columns = IntStream.range(
                        0, table.rows().get(0).size())
                .mapToObj(column -> alignmentsIn(table, column))
                .toList();
        return mapCells(table, (row, column) -> {
            Block.Cell cell = table.rows().get(row).get(column);
            if (columns.get(column).size() != 1) {
                return cell;
            }
            Block.Paragraph line = TableWriter.paragraph(cell);
            ParagraphFormat format = line.format()
                    .with(ParagraphFormat.ALIGNMENT, columns.get(column).get(0).orElse(null));
            return cell.with(List.of(
                    format.equals(line.format()) ? line : blocks.origins().replace(line, line.with(format))));
        });
    }

    /** The different alignments that count in a column. */
    private List<Optional<Alignment>> alignmentsIn(Block.Table table, int column) {
        List<Block.Cell> cells =
                table.rows().stream().map(row -> row.get(column)).toList();
        List<Block.Cell> filled = cells.stream()
                .filter(cell -> !TableWriter.content(cell).isEmpty())
                .toList();
        boolean ignoresUnaligned = blocks.reader().isTidy() || filled.isEmpty();
        return (ignoresUnaligned ? cells : filled)
                .stream()
                        .map(cell -> Optional.ofNullable(TableWriter.alignment(cell)))
                        .filter(alignment -> alignment.isPresent() || !ignoresUnaligned)
                        .distinct()
                        .toList();
    }

    private static Block.Table mapCells(Block.Table table, BiFunction<Integer, Integer, Block.Cell> cell) {
        return table.with(IntStream.range(0, table.rows().size())
                .mapToObj(row -> IntStream.range(0, table.rows().get(row).size())
                        .mapToObj(column -> cell.apply(row, column))
                        .toList())
                .toList());
    }
}
