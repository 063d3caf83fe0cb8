package org.markupfx.core.internal.markdown;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.Alignment;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.ParagraphFormat;

/** Writes the tables that GitHub Markdown can say: a header row, no merged cells, and one line in each cell. */
final class TableWriter {
    /** Cells are padded so that columns line up, unless that would make long lines of blanks. */
    private static final int WIDEST_PADDED = 40;

    private TableWriter() {}

    static boolean canWrite(Block.Table table) {
        return table.rows().stream()
                        .flatMap(List::stream)
                        .allMatch(cell -> cell.colspan() * cell.rowspan() == 1
                                && cell.blocks().size() == 1
                                && cell.blocks().get(0) instanceof Block.Paragraph)
                && table.rows().get(0).stream().allMatch(Block.Cell::header);
    }

    static List<Inline> content(Block.Cell cell) {
        return paragraph(cell).content();
    }

    /** Of the columns of a table that can be written. */
    static List<Optional<Alignment>> alignments(Block.Table table) {
        return table.rows().get(0).stream()
                .map(cell -> Optional.ofNullable(alignment(cell)))
                .toList();
    }

    /** Empty if no way of writing it reads back. The table then fails its own check. */
    static String write(Block.Cell cell, ParagraphWriter writer) {
        return content(cell).isEmpty() ? "" : writer.writeCell(paragraph(cell)).orElse("");
    }

    static String write(Block.Table table, ParagraphWriter writer, boolean padded) {
        List<List<String>> rows = new ArrayList<>();
        for (List<Block.Cell> row : table.rows()) {
            rows.add(row.stream().map(cell -> write(cell, writer)).toList());
        }
        List<Block.Cell> header = table.rows().get(0);
        int[] widths = IntStream.range(0, header.size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .filter(length -> padded && length <= WIDEST_PADDED)
                        .reduce(3, Math::max))
                .toArray();
        rows.add(
                1,
                IntStream.range(0, widths.length)
                        .mapToObj(column -> delimiter(alignment(header.get(column)), widths[column]))
                        .toList());
        return rows.stream()
                .map(row -> line(row, padded ? widths : new int[widths.length]))
                .collect(joining("\n"));
    }

    static Block.Paragraph paragraph(Block.Cell cell) {
        return (Block.Paragraph) cell.blocks().get(0);
    }

    static @Nullable Alignment alignment(Block.Cell cell) {
        return paragraph(cell).format().get(ParagraphFormat.ALIGNMENT);
    }

    private static String delimiter(@Nullable Alignment align, int width) {
        return (align == Alignment.CENTER ? ":" : "-") + "-".repeat(width - 2) + (align == null ? "-" : ":");
    }

    private static String line(List<String> cells, int[] widths) {
        return IntStream.range(0, widths.length)
                .mapToObj(column -> cells.get(column)
                        + " "
                                .repeat(Math.max(
                                        0, widths[column] - cells.get(column).length())))
                .collect(joining(" | ", "| ", " |"));
    }
}
