package org.markupfx.core.internal.clipboard;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.markupfx.core.internal.cleaner.CleanDocument;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Blocks;
import org.markupfx.core.internal.text.TextLayout;
import org.markupfx.core.internal.text.TextWriter;

/** The plain text of a copy: lists with their bullets, numbers and ticks, and tables as spreadsheets paste them. */
public final class CopiedText extends TextWriter {
    private CopiedText() {}

    /** Words from within one item are only words. */
    public static String write(CleanDocument copied) {
        return write(copied.blocks());
    }

    public static String write(List<Block> copied) {
        return isOneBlock(copied) ? TextWriter.write(Blocks.withoutMetadata(copied)) : withStructure(copied);
    }

    private static boolean isOneBlock(List<Block> blocks) {
        if (blocks.size() != 1) {
            return blocks.isEmpty();
        }
        Block block = blocks.get(0);
        return block instanceof Block.ItemList list
                ? list.items().size() == 1 && isOneBlock(list.items().get(0).blocks())
                : !(block instanceof Block.Table) && isOneBlock(Blocks.childrenOf(block));
    }

    private static String withStructure(List<Block> blocks) {
        return new CopiedText().writeAll(blocks);
    }

    @Override
    public StringBuilder visit(Block.ItemList list) {
        return line(TextLayout.list(list, CopiedText::withStructure));
    }

    /** One that holds only rules leaves a blank line. */
    @Override
    protected StringBuilder container(Block.Container container) {
        return container.blocks().stream().allMatch(Block.Rule.class::isInstance)
                ? line("")
                : super.container(container);
    }

    @Override
    public StringBuilder visit(Block.Footnote footnote) {
        return line("[" + footnote.label() + "] " + withStructure(footnote.blocks()));
    }

    /** One with no text, such as a page break, leaves a blank line. */
    @Override
    public StringBuilder visit(Block.ExtensionAtom atom) {
        return line(atom.text());
    }

    /** A merged cell is followed by empty ones, so that the others stay in their columns. */
    @Override
    public StringBuilder visit(Block.Table table) {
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
                grid.get(row).put(column, asCell(withStructure(cell.blocks())));
            }
        }
        return line(grid.stream().map(row -> String.join("\t", row.values())).collect(joining("\n")));
    }
}
