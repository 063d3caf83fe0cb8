package org.markupfx.core.internal.markdown;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.markupfx.core.internal.model.Block;

/** Writes the parts that replace no chunk: blocks that are new, or have been moved. */
final class NewParts {
    final Map<Block, String> moved;
    private final List<SourceChunk> chunks;
    private final Nesting nesting;
    private boolean otherMarker;

    NewParts(Map<Block, String> moved, List<SourceChunk> chunks, Nesting nesting) {
        this.moved = moved;
        this.chunks = chunks;
        this.nesting = nesting;
    }

    void add(MarkdownWriter writer, List<Part> parts, Block block) {
        List<Block> before =
                parts.isEmpty() ? List.of() : parts.get(parts.size() - 1).blocks();
        otherMarker = !otherMarker && before.size() == 1 && ListWriter.wouldJoin(before.get(0), block);
        String text = moved.get(block);
        if (text == null) {
            text = writer.write(block, nesting, otherMarker);
            text = nesting.depth() == 0
                    ? nesting.withIndent(indentAtTop(writer, parts, block)).indented(text)
                    : parts.isEmpty() ? text : nestingOf(block).indented(text);
        }
        parts.add(new Part(text, List.of(block), Diff.NONE));
    }

    /** A paragraph that is split off an indented one, or follows it, is indented too. That keeps it in a definition. */
    private static int indentAtTop(MarkdownWriter writer, List<Part> parts, Block block) {
        if (!(block instanceof Block.Paragraph paragraph) || paragraph.level() > 0) {
            return 0;
        }
        Part before = parts.isEmpty() ? null : parts.get(parts.size() - 1);
        boolean followsParagraph =
                before != null && before.blocks().stream().anyMatch(Block.Paragraph.class::isInstance);
        return writer.origins().unitsOf(paragraph).stream()
                .map(TextUnit::origin)
                .filter(Objects::nonNull)
                .findFirst()
                .map(origin -> origin.leaf().isTopLevel() ? origin.leaf().indent() : 0)
                .orElse(before != null && followsParagraph ? LinePrefixes.indentationOf(before.text()) : 0);
    }

    /** In an item, a new list is indented as its other lists are, and any other block as its other blocks. */
    private Nesting nestingOf(Block block) {
        return chunks.stream()
                .skip(1)
                .filter(chunk -> !(chunk.node() instanceof IndentedCodeBlock))
                .filter(chunk -> (chunk.node() instanceof ListBlock) == (block instanceof Block.ItemList))
                .findFirst()
                .map(chunk -> nesting.withIndent(Math.min(3, LinePrefixes.indentationOf(chunk.text()))))
                .orElse(nesting);
    }
}
