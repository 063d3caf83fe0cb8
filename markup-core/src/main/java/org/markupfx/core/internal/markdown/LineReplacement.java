package org.markupfx.core.internal.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.markupfx.core.internal.model.Block;

/**
 * Saves the commonest edit, a change within one paragraph that leaves its lines, directly in the source. However deep the
 * paragraph is in lists and quotes, nothing around it has to be merged. The caller must read the result back.
 */
final class LineReplacement {
    private record Change(Node node, Block.Paragraph old, Block.Paragraph now) {}

    private final List<Change> changes = new ArrayList<>();

    private LineReplacement() {}

    /** Takes a chunk of the text that the writer's origins are from. Empty if the edit is of another kind. */
    static Optional<String> apply(SourceChunk chunk, List<Block> now, ParagraphWriter writer) {
        LineReplacement search = new LineReplacement();
        if (!search.compare(List.of(chunk.node()), chunk.blocks(), now) || search.changes.size() != 1) {
            return Optional.empty();
        }
        Change change = search.changes.get(0);
        List<String> lines = new ArrayList<>(LinePrefixes.linesOf(chunk.text()));
        List<SourceSpan> spans = change.node.getSourceSpans();
        SourceLeaf leaf = writer.origins().leafAt(change.node);
        if (leaf == null || change.now.content().isEmpty()) {
            return Optional.empty();
        }
        String source = SyntaxNodes.dedentedTextOf(change.node, leaf.file.source());
        ParagraphSource form = ParagraphSource.of(source, change.old.level());
        List<String> before = LinePrefixes.linesOf(source);
        List<String> after = LinePrefixes.linesOf(
                form.around(writer.inlineWriter(change.now, form.isMultiline()).write()));
        if (before.size() != after.size() || before.size() != spans.size()) {
            return Optional.empty();
        }
        for (int i = 0; i < before.size(); i++) {
            int index = spans.get(i).getLineIndex() - SyntaxNodes.firstLine(chunk.node());
            String line = lines.get(index);
            if (!line.endsWith(before.get(i))) {
                return Optional.empty();
            }
            lines.set(index, line.substring(0, line.length() - before.get(i).length()) + after.get(i));
        }
        return Optional.of(String.join("\n", lines));
    }

    /** False if more than the text of paragraphs differs. */
    private boolean compare(List<Node> all, List<Block> old, List<Block> now) {
        List<Node> nodes = new ArrayList<>(all);
        nodes.removeIf(node -> SourceChunk.blockCount(node) == 0);
        if (old.size() != now.size() || old.size() != nodes.size()) {
            return false;
        }
        for (int i = 0; i < old.size(); i++) {
            if (!old.get(i).equals(now.get(i)) && !compare(nodes.get(i), old.get(i), now.get(i))) {
                return false;
            }
        }
        return true;
    }

    private boolean compare(Node node, Block old, Block now) {
        if (node instanceof SyntaxNodes.BlocksNode) {
            return false;
        } else if (old instanceof Block.Paragraph before && now instanceof Block.Paragraph after) {
            return changes.add(new Change(node, before, after));
        }
        List<Node> children = SyntaxNodes.childrenOf(node);
        if (old instanceof Block.ItemList before && now instanceof Block.ItemList after) {
            return before.items().size() == after.items().size()
                    && children.size() == before.items().size()
                    && IntStream.range(0, children.size())
                            .allMatch(i -> compare(
                                    SyntaxNodes.childrenOf(children.get(i)),
                                    before.items().get(i).blocks(),
                                    after.items().get(i).blocks()));
        }
        return old instanceof Block.Container before
                && now instanceof Block.Container after
                && compare(children, before.blocks(), after.blocks());
    }
}
