package org.markupfx.core.internal.markdown;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Blocks;

/**
 * The source lines of one top-level syntax node, such as a paragraph or a whole list.
 *
 * @param gap the line end and the blank lines after the text
 */
record SourceChunk(Node node, String text, String gap, List<Block> blocks) implements Gaps.Chunk {
    private static final Pattern BLANK = Pattern.compile("[ \t]*");

    /** The top-level chunks of a text with their blocks; empty if the two cannot be matched. */
    static Optional<List<SourceChunk>> of(MarkdownReader.Parsed text) {
        List<SourceChunk> chunks = new ArrayList<>();
        int next = 0;
        for (SourceChunk chunk : of(SyntaxNodes.childrenOf(text.tree()), text.source(), 0)) {
            int end = next + blockCount(chunk.node);
            if (end > text.blocks().size()) {
                return Optional.empty();
            }
            chunks.add(chunk.with(text.blocks().subList(next, end)));
            next = end;
        }
        return next == text.blocks().size() || Blocks.isEmpty(text.blocks()) ? Optional.of(chunks) : Optional.empty();
    }

    /** Each reaches to the next one's start, because the parser's spans leave out blank lines. */
    private static List<SourceChunk> of(List<Node> nodes, String source, int firstLine) {
        List<String> lines = LinePrefixes.linesOf(source);
        List<SourceChunk> chunks = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            boolean isLast = i == nodes.size() - 1;
            int from = SyntaxNodes.firstLine(nodes.get(i)) - firstLine;
            int next = isLast ? lines.size() : SyntaxNodes.firstLine(nodes.get(i + 1)) - firstLine;
            if (from < 0 || next <= from || next > lines.size()) {
                return List.of();
            }
            int to = next;
            while (to > from + 1 && BLANK.matcher(lines.get(to - 1)).matches()) {
                to--;
            }
            String gap =
                    lines.subList(to, next).stream().map(line -> "\n" + line).collect(joining());
            chunks.add(new SourceChunk(
                    nodes.get(i), String.join("\n", lines.subList(from, to)), isLast ? gap : gap + "\n", List.of()));
        }
        return chunks;
    }

    SourceChunk with(List<Block> other) {
        return new SourceChunk(node, text, gap, other);
    }

    /** A list's items. */
    List<SourceChunk> children() {
        return of(SyntaxNodes.childrenOf(node), text, SyntaxNodes.firstLine(node));
    }

    /** How many blocks of the model a node stands for. */
    static int blockCount(Node node) {
        if (node instanceof SyntaxNodes.BlocksNode leaves) {
            return leaves.blocks.size();
        }
        return node instanceof LinkReferenceDefinition
                        || node instanceof org.commonmark.ext.task.list.items.TaskListItemMarker
                ? 0
                : 1;
    }
}
