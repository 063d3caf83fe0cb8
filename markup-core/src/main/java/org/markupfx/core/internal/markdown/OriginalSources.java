package org.markupfx.core.internal.markdown;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Blocks;

/** The source text of each block in the original file. A block that is moved, indented or quoted is saved with that text. */
final class OriginalSources {
    private final Map<Block, String> texts = new HashMap<>();
    private final @Nullable OriginalSources others;

    /** The others are asked for a block that is not among these. */
    OriginalSources(@Nullable OriginalSources others) {
        this.others = others;
    }

    void addAll(MarkdownReader.Parsed text) {
        SyntaxNodes.forEachBlock(text.tree(), text.blocks(), (node, block) -> {
            // A nested list or quote is put together from its parts, which keeps this linear in the depth.
            boolean isKept = node.getParent().getParent() == null
                    || Blocks.isLeaf(block)
                    || node instanceof TableBlock
                    || node instanceof SyntaxNodes.BlocksNode;
            if (isKept && SourceChunk.blockCount(node) == 1 && !(node instanceof IndentedCodeBlock)) {
                texts.computeIfAbsent(block, unused -> SyntaxNodes.dedentedTextOf(node, text.source()));
            }
        });
    }

    /** The caller must read it back, as it can mean something else in a new place. */
    Optional<String> of(Block block) {
        return Optional.ofNullable(texts.get(block)).or(() -> others == null ? Optional.empty() : others.of(block));
    }
}
