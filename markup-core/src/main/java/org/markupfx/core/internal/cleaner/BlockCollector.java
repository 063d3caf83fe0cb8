package org.markupfx.core.internal.cleaner;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.Layout;

/** Collects the blocks of a body, quote, item or cell, and the loose text that has not yet become a paragraph. */
final class BlockCollector {
    /** What the collectors of one document share. */
    private static final class Shared {
        int leafBlocks;

        /** Those that stood where no text is, and wait for the next paragraph. */
        final List<Inline> anchors = new ArrayList<>();
    }

    final List<Block> blocks = new ArrayList<>();
    InlineCollector line = new InlineCollector(false);

    private final Shared shared;
    private final boolean isBody;

    private BlockCollector(Shared shared, boolean isBody) {
        this.shared = shared;
        this.isBody = isBody;
    }

    static BlockCollector ofBody() {
        return new BlockCollector(new Shared(), true);
    }

    /** A new collector for a part of the same document. */
    BlockCollector nested() {
        return new BlockCollector(shared, false);
    }

    boolean isBody() {
        return isBody;
    }

    boolean isAtStart() {
        return shared.leafBlocks == 0 && line.isEmpty();
    }

    void addAnchor(Inline.Anchor anchor) {
        if (line.isEmpty()) {
            shared.anchors.add(anchor);
        } else {
            line.addAnchor(anchor);
        }
    }

    /** Makes a paragraph of the loose text, if there is any. */
    void endLine(Context context) {
        endLine(context, false);
    }

    /** {@code isBeforeLine} if a single-spaced line comes next. */
    void endLine(Context context, boolean isBeforeLine) {
        if (!line.isEmpty()) {
            boolean isBesideLine = isBeforeLine
                    || (!blocks.isEmpty()
                            && blocks.get(blocks.size() - 1) instanceof Block.Paragraph last
                            && last.isLine());
            boolean joinsLines = isBesideLine && context.layout().lines() == LayoutContext.Lines.LOOSE;
            addParagraph(
                    joinsLines ? context.with(context.layout().with(LayoutContext.Lines.SINGLE_SPACED)) : context,
                    line.finish(context.spacing()));
        }
        line = new InlineCollector(false);
    }

    void addParagraph(Context context, List<Inline> content) {
        addLeaf(context.paragraph(afterAnchors(content)));
    }

    private List<Inline> afterAnchors(List<Inline> content) {
        List<Inline> all = shared.anchors.isEmpty()
                ? content
                : Stream.concat(shared.anchors.stream(), content.stream()).toList();
        shared.anchors.clear();
        return all;
    }

    /** For a block that holds no others, as only those count toward the limit. */
    void addLeaf(Block leaf) {
        Limit.BLOCKS.check(++shared.leafBlocks);
        blocks.add(leaf);
    }

    /** Gives at least one block. */
    List<Block> finish(Context context) {
        endLine(context);
        if (blocks.isEmpty() || (isBody && !shared.anchors.isEmpty())) {
            Layout spacing = context.layout().lines() == LayoutContext.Lines.SINGLE_SPACED
                    ? context.layout().ofParagraph(false).with(Layout.NO_SPACING)
                    : Layout.NONE;
            addLeaf(Block.Paragraph.of(afterAnchors(List.of())).with(spacing));
        }
        return blocks;
    }
}
