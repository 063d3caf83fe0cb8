package org.markupfx.core.internal.cleaner;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.model.Block;

/** Collects the blocks of a body, quote, item or cell, and the loose text that has not yet become a paragraph. */
final class BlockCollector {
    final List<Block> blocks = new ArrayList<>();
    InlineCollector line = new InlineCollector(false);

    /** Counts for the whole document. */
    private final AtomicInteger leafBlocks;

    private final boolean isBody;

    private BlockCollector(AtomicInteger leafBlocks, boolean isBody) {
        this.leafBlocks = leafBlocks;
        this.isBody = isBody;
    }

    static BlockCollector ofBody() {
        return new BlockCollector(new AtomicInteger(), true);
    }

    /** A new collector for a part of the same document. */
    BlockCollector nested() {
        return new BlockCollector(leafBlocks, false);
    }

    boolean isBody() {
        return isBody;
    }

    /** Makes a paragraph of the loose text, if there is any. */
    void endLine(Context context) {
        if (!line.isEmpty()) {
            addLeaf(context.paragraph(line.finish(context.spacing() == Context.Spacing.TYPED)));
        }
        line = new InlineCollector(false);
    }

    /** For a block that holds no others, as only those count toward the limit. */
    void addLeaf(Block leaf) {
        Limit.BLOCKS.check(leafBlocks.incrementAndGet());
        blocks.add(leaf);
    }

    /** Gives at least one block. */
    List<Block> finish(Context context) {
        endLine(context);
        if (blocks.isEmpty()) {
            addLeaf(Block.Paragraph.EMPTY);
        }
        return blocks;
    }
}
