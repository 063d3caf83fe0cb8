package org.markupfx.core.internal.markdown;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.markupfx.core.internal.model.Block;

/**
 * Finds the stretches of the original that have been edited. Each is a {@link Diff.Gap} of chunks and the blocks that replace
 * them, and is merged alone. Long ones are cut, so that a key in a document that is mostly new does not merge all of it again.
 */
final class Stretches {
    /** So many chunks or blocks at the ends of a long change stay together, as text that survives it is there. */
    private static final int EDGE = 4;

    private final List<EditedBlocks.Entry> blocks;
    private final List<Diff.Gap> found = new ArrayList<>();

    /** Where the stretch that is being found starts. */
    private int chunk;

    private int block;

    private Stretches(List<EditedBlocks.Entry> blocks) {
        this.blocks = blocks;
    }

    /** {@code origins} has the old block that each block equals. The chunks in {@code stale} count as edited in any case. */
    static List<Diff.Gap> find(OriginalFile file, List<EditedBlocks.Entry> blocks, int[] origins, BitSet stale) {
        Stretches stretches = new Stretches(blocks);
        // The edited chunks since the last one that was kept, without the link definitions at either end.
        int oldFrom = 0;
        int oldTo = 0;
        int from = 0;
        int next = 0;
        for (int index = 0; index < file.chunks.size(); index++) {
            OriginalFile.Chunk chunk = file.chunks.get(index);
            int count = chunk.blocks().size();
            while (count > 0 && next < origins.length && origins[next] < chunk.firstBlock()) {
                next++;
            }
            if (count > 0 && !stale.get(index) && isWhole(origins, next, chunk)) {
                if (oldFrom < oldTo || from < next) {
                    stretches.add(new Diff.Gap(oldFrom, oldTo, from, next));
                }
                next += count;
                from = next;
                oldFrom = index + 1;
                oldTo = oldFrom;
            } else if (count > 0) {
                oldFrom = oldFrom == oldTo ? index : oldFrom;
                oldTo = index + 1;
            }
        }
        stretches.add(new Diff.Gap(oldFrom, oldTo, from, origins.length));
        return stretches.found;
    }

    private static boolean isWhole(int[] origins, int next, OriginalFile.Chunk chunk) {
        int last = chunk.blocks().size() - 1;
        for (int i = 0; i <= last; i++) {
            if (next + i >= origins.length || origins[next + i] != chunk.firstBlock() + i) {
                return false;
            }
        }
        return true;
    }

    private void add(Diff.Gap gap) {
        chunk = gap.oldFrom();
        block = gap.from();
        if (gap.oldTo() - chunk > 2 * EDGE || gap.to() - block > 2 * EDGE) {
            cutAtAnchors(gap);
        }
        endAt(gap.oldTo(), gap.to());
    }

    /** An anchor is a block that clearly comes from a certain chunk. */
    private void cutAtAnchors(Diff.Gap gap) {
        boolean hasChunks = gap.oldFrom() < gap.oldTo();
        int[] anchors = Diff.origins(
                IntStream.range(gap.oldFrom(), gap.oldTo()).toArray(),
                blocks.subList(gap.from(), gap.to()).stream()
                        .mapToInt(
                                entry -> hasChunks && !entry.sources().chunks().isEmpty()
                                        ? entry.sources().chunks().get(0)
                                        : Diff.NONE)
                        .toArray());
        int oldFrom = gap.oldFrom();
        int from = gap.from();
        for (int i = 0; i < anchors.length; i++) {
            if (anchors[i] != Diff.NONE) {
                Diff.Gap between = new Diff.Gap(oldFrom, gap.oldFrom() + anchors[i], from, gap.from() + i);
                cutBetweenAnchors(between);
                if (between.oldTo() - oldFrom == between.to() - from) {
                    cutAt(between.oldTo(), between.to());
                }
                oldFrom = between.oldTo() + 1;
                from = between.to() + 1;
            }
        }
        cutBetweenAnchors(new Diff.Gap(oldFrom, gap.oldTo(), from, gap.to()));
    }

    private void cutBetweenAnchors(Diff.Gap gap) {
        int chunks = gap.oldTo() - gap.oldFrom();
        int count = gap.to() - gap.from();
        if (chunks <= 2 * EDGE && count <= 2 * EDGE) {
            return;
        }
        long sharing = chunks == 0
                ? 0
                : blocks.subList(gap.from(), gap.to()).stream()
                        .filter(entry -> entry.sources().sharesText())
                        .count();
        // Replace All leaves about as many blocks as there were, and in short ones no phrase.
        boolean isRelated =
                Math.min(chunks, count) > 2 * EDGE && (sharing * 2 > count || Math.abs(chunks - count) <= 2 * EDGE);
        if (isRelated) {
            for (int i = 1; i < count && chunks == count; i++) {
                cutAt(gap.oldFrom() + i, gap.from() + i);
            }
            return;
        }
        int firstChunks = gap.oldFrom() + Math.min(EDGE, (chunks + 1) / 2);
        int lastChunks = Math.max(firstChunks, gap.oldTo() - EDGE);
        int firstBlocks = gap.from() + Math.min(chunks == 0 ? 1 : EDGE, (count + 1) / 2);
        int lastBlocks = Math.max(firstBlocks, gap.to() - (chunks == 0 ? 1 : EDGE));
        cutAt(firstChunks, firstBlocks);
        for (int i = firstBlocks; i <= lastBlocks; i++) {
            cutAt(lastChunks, i);
        }
    }

    /** Not between two lists, which are written so that they stay apart or become one. */
    private void cutAt(int endChunk, int endBlock) {
        if (endBlock == 0 || endBlock == blocks.size() || !isListOrEmpty(endBlock - 1) || !isListOrEmpty(endBlock)) {
            endAt(endChunk, endBlock);
        }
    }

    private boolean isListOrEmpty(int index) {
        Block each = blocks.get(index).block;
        return each instanceof Block.ItemList
                || (each instanceof Block.Paragraph line && line.content().isEmpty());
    }

    private void endAt(int endChunk, int endBlock) {
        if (endChunk > chunk || endBlock > block) {
            found.add(new Diff.Gap(chunk, endChunk, block, endBlock));
        }
        chunk = endChunk;
        block = endBlock;
    }
}
