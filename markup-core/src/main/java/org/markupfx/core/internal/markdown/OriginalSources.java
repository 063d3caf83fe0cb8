package org.markupfx.core.internal.markdown;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Blocks;

/**
 * The source text of each block in the original file. A block that is moved, indented or quoted is saved with that text.
 */
final class OriginalSources {
    private final Map<Block, String> texts = new HashMap<>();
    private final Map<LinkReferenceDefinition, String> definitions = new LinkedHashMap<>();
    private String source = "";

    void addAll(MarkdownReader.Parsed text) {
        source = text.source();
        collect(text.tree(), text.blocks());
    }

    /** The caller must read it back, as it can mean something else in a new place. */
    Optional<String> of(Block block) {
        return Optional.ofNullable(texts.get(block));
    }

    private void add(Block block, String text) {
        texts.putIfAbsent(block, text);
    }

    Map<LinkReferenceDefinition, String> definitions() {
        return definitions;
    }

    private void collect(Node parent, List<Block> blocks) {
        int next = 0;
        for (Node node : SyntaxNodes.childrenOf(parent)) {
            int count = SourceChunk.blockCount(node);
            if (node instanceof LinkReferenceDefinition definition) {
                definitions.put(definition, textOf(node));
            } else if (count == 1 && next < blocks.size()) {
                collect(node, blocks.get(next));
            }
            next += count;
        }
    }

    private void collect(Node node, Block block) {
        if (node instanceof ListBlock && block instanceof Block.ItemList list) {
            List<Node> items = SyntaxNodes.childrenOf(node);
            for (int i = 0; i < Math.min(items.size(), list.items().size()); i++) {
                collect(items.get(i), list.items().get(i).blocks());
            }
        } else if (node instanceof Paragraph
                && node.getPrevious() != null
                && SourceChunk.blockCount(node.getPrevious()) == 0) {
            add(block, textOf(node).replaceFirst("^\\[[ xX]]\\s+", ""));
        } else if (node instanceof Paragraph
                || node instanceof Heading
                || node instanceof TableBlock
                || node instanceof FencedCodeBlock
                || node instanceof SyntaxNodes.BlocksNode) {
            add(block, textOf(node));
        } else {
            collect(node, Blocks.childrenOf(block));
        }
    }

    /** Without the prefixes of the quotes and items around it. */
    private String textOf(Node node) {
        StringBuilder text = new StringBuilder();
        int line = SyntaxNodes.firstLine(node);
        for (org.commonmark.node.SourceSpan span : node.getSourceSpans()) {
            text.append("\n".repeat(Math.max(0, span.getLineIndex() - line))).append(SyntaxNodes.textOf(span, source));
            line = span.getLineIndex();
        }
        return text.toString().stripLeading();
    }
}
