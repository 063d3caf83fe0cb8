package org.markupfx.core.internal.markdown;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;

/**
 * The lines of one syntax node in a source.
 *
 * @param gap the line end and the blank lines after them
 */
record Piece(Node node, String text, String gap) {
    /** Each reaches to the next one's start, because the parser's spans leave out blank lines. */
    static List<Piece> of(List<Node> nodes, String source, int firstLine) {
        List<String> lines = Margins.linesOf(source);
        List<Piece> pieces = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            boolean isLast = i == nodes.size() - 1;
            int from = Made.firstLine(nodes.get(i)) - firstLine;
            int next = isLast ? lines.size() : Made.firstLine(nodes.get(i + 1)) - firstLine;
            if (from < 0 || next <= from || next > lines.size()) {
                return List.of();
            }
            int to = next;
            while (to > from + 1 && lines.get(to - 1).matches("[ \t]*")) {
                to--;
            }
            String gap =
                    lines.subList(to, next).stream().map(line -> "\n" + line).collect(joining());
            pieces.add(new Piece(nodes.get(i), String.join("\n", lines.subList(from, to)), isLast ? gap : gap + "\n"));
        }
        return pieces;
    }

    /** How many blocks of the model a node stands for. */
    static int blockCount(Node node) {
        if (node instanceof Made.Leaves leaves) {
            return leaves.blocks.size();
        }
        return node instanceof LinkReferenceDefinition
                        || node instanceof org.commonmark.ext.task.list.items.TaskListItemMarker
                ? 0
                : 1;
    }
}
