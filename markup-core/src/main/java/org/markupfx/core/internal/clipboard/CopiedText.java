package org.markupfx.core.internal.clipboard;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.markupfx.core.internal.html.CleanDocument;
import org.markupfx.core.internal.html.TextWriter;
import org.markupfx.core.internal.model.Block;

/** The plain text of a copy: lists with their bullets, numbers and ticks, and tables as spreadsheets paste them. */
public final class CopiedText {
    private CopiedText() {}

    /** Words from within one item are only words. */
    public static String write(CleanDocument copied) {
        return isOneBlock(copied.blocks()) ? copied.text() : write(copied.blocks());
    }

    private static boolean isOneBlock(List<Block> blocks) {
        if (blocks.size() != 1) {
            return blocks.isEmpty();
        }
        Block block = blocks.get(0);
        return block instanceof Block.ItemList list
                ? list.items().size() == 1 && isOneBlock(list.items().get(0).blocks())
                : !(block instanceof Block.Table) && isOneBlock(heldBy(block));
    }

    private static List<Block> heldBy(Block block) {
        return block instanceof Block.Quote quote
                ? quote.blocks()
                : block instanceof Block.Container container ? container.blocks() : List.of();
    }

    private static String write(List<Block> blocks) {
        return blocks.stream()
                .filter(block -> !(block instanceof Block.Rule))
                .map(CopiedText::write)
                .collect(joining("\n"));
    }

    private static String write(Block block) {
        if (block instanceof Block.ItemList list) {
            return TextWriter.marked(list, CopiedText::write);
        }
        if (block instanceof Block.Table table) {
            return writeTable(table);
        }
        return heldBy(block).isEmpty() ? TextWriter.write(List.of(block)) : write(heldBy(block));
    }

    /** A merged cell is followed by empty ones, so that the others stay in their columns. */
    private static String writeTable(Block.Table table) {
        List<Map<Integer, String>> grid = table.rows().stream()
                .<Map<Integer, String>>map(row -> new TreeMap<>())
                .toList();
        for (int row = 0; row < grid.size(); row++) {
            int column = 0;
            for (Block.Cell cell : table.rows().get(row)) {
                while (grid.get(row).containsKey(column)) {
                    column++;
                }
                for (Map<Integer, String> covered : grid.subList(row, Math.min(grid.size(), row + cell.rowspan()))) {
                    IntStream.range(column, column + cell.colspan()).forEach(place -> covered.put(place, ""));
                }
                grid.get(row)
                        .put(column, write(cell.blocks()).replace('\n', ' ').replace('\t', ' '));
            }
        }
        return grid.stream().map(row -> String.join("\t", row.values())).collect(joining("\n"));
    }
}
