package org.markupfx.core.internal.markdown;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Blocks;

/**
 * Merges edited blocks into the Markdown that they came from. It pairs the old blocks with the new ones, and then treats each
 * in one of three ways:
 *
 * <pre>{@code
 * Original          Edited blocks        Saved
 * Title             Heading "Title"      Title             unchanged: copied, with the lines after it
 * =====                                  =====
 *
 * A __big__ cat.    "A big dog."         A __big__ dog.    changed: BlockSourceEditor edits its source
 *
 *                   "The end", in bold   __The end__       new: MarkdownWriter writes it, as the file writes others
 * }</pre>
 *
 * <p>A block that has only moved keeps its source too. The content of a changed quote or item is merged in the same way, as
 * if it were a file of its own.
 */
record BlockMerger(MarkdownWriter writer) {
    /** Merges the content of a quote, item, box or footnote. Empty if no result reads back as the blocks. */
    Optional<String> mergeInside(String source, List<Block> blocks, Nesting nesting) {
        MarkdownReader reader = writer.reader();
        MarkdownReader.Parsed old = reader.read(source, false);
        if (old.blocks().equals(blocks)) {
            return Optional.of(source);
        }
        if (reader.isTidy() && Blocks.isEmpty(blocks)) {
            return Optional.of("");
        }
        return SourceChunk.of(old).flatMap(chunks -> {
            List<Part> parts = parts(chunks, List.of(), blocks, nesting);
            String start = chunks.isEmpty() ? "" : source.substring(0, lineStartOf(chunks.get(0), source));
            String end = chunks.isEmpty() ? "" : chunks.get(chunks.size() - 1).gap();
            // The parts are first simply joined, and then with each part and each gap between two checked.
            return Stream.of(false, true)
                    .map(checksEach -> start + join(parts, chunks, nesting, checksEach) + end)
                    .filter(merged -> reader.readsAs(merged, blocks))
                    .findFirst();
        });
    }

    private static int lineStartOf(SourceChunk chunk, String source) {
        int start = 0;
        for (int line = SyntaxNodes.firstLine(chunk.node()); line > 0; line--) {
            start = source.indexOf('\n', start) + 1;
        }
        return start;
    }

    /** The donors are chunks from elsewhere, which may have been moved here. */
    List<Part> parts(List<SourceChunk> chunks, List<SourceChunk> donors, List<Block> blocks, Nesting nesting) {
        List<Block> old =
                chunks.stream().flatMap(chunk -> chunk.blocks().stream()).toList();
        int[] origins = BlockSimilarity.origins(old, blocks);
        NewParts newParts = new NewParts(movedSources(chunks, old, blocks, origins), chunks, nesting);
        donors.stream()
                .filter(donor -> donor.blocks().size() == 1)
                .forEach(donor -> newParts.moved.putIfAbsent(donor.blocks().get(0), donor.text()));
        List<Part> parts = new ArrayList<>();
        int next = 0;
        for (int index = 0, first = 0; index < chunks.size(); index++) {
            SourceChunk chunk = chunks.get(index);
            // New blocks go straight after the one before them, and so before a file's closing definitions.
            for (; next < blocks.size() && origins[next] < first; next++) {
                newParts.add(writer, parts, blocks.get(next));
            }
            first += chunk.blocks().size();
            int end = endOfChunk(origins, next, first);
            if (chunk.blocks().isEmpty() || end > next) {
                List<Block> now = blocks.subList(next, end);
                String moved = now.size() == 1 && !now.equals(chunk.blocks()) ? newParts.moved.get(now.get(0)) : null;
                parts.add(new Part(
                        moved != null ? moved : new BlockSourceEditor(writer, nesting).edit(chunk, now), now, index));
            }
            next = end;
        }
        blocks.subList(next, blocks.size()).forEach(block -> newParts.add(writer, parts, block));
        return parts;
    }

    /** Past the last block from this one on that comes from an old block before {@code oldEnd}. HTML can hold several. */
    private static int endOfChunk(int[] origins, int from, int oldEnd) {
        int end = from;
        for (int i = from; i < origins.length && origins[i] < oldEnd; i++) {
            end = origins[i] == Diff.NONE ? end : i + 1;
        }
        return end;
    }

    /** The text of each old block that is no longer in its place, and so may have been moved. */
    private static Map<Block, String> movedSources(
            List<SourceChunk> chunks, List<Block> old, List<Block> blocks, int[] origins) {
        BitSet inPlace = new BitSet();
        for (int i = 0; i < origins.length; i++) {
            if (origins[i] != Diff.NONE && old.get(origins[i]).equals(blocks.get(i))) {
                inPlace.set(origins[i]);
            }
        }
        Map<Block, String> texts = new HashMap<>();
        int first = 0;
        for (SourceChunk chunk : chunks) {
            if (chunk.blocks().size() == 1 && !inPlace.get(first)) {
                texts.putIfAbsent(old.get(first), chunk.text());
            }
            first += chunk.blocks().size();
        }
        return texts;
    }

    private String join(List<Part> parts, List<SourceChunk> chunks, Nesting nesting, boolean checksEach) {
        Gaps gaps = new Gaps(writer.reader(), chunks, "\n");
        StringBuilder out = new StringBuilder();
        Part previous = null;
        for (int i = 0; i < parts.size(); i++) {
            Part part = checksEach ? checked(parts.get(i), nesting, i == parts.size() - 1) : parts.get(i);
            if (previous != null) {
                String gap = gaps.original(previous, part)
                        .orElseGet(() -> part.blocks().isEmpty()
                                ? nesting.gap()
                                : writer.gapBefore(part.blocks().get(0), nesting));
                out.append(checksEach ? gaps.checked(previous, gap, part) : gap);
            }
            out.append(part.text());
            previous = part;
        }
        return out.toString();
    }

    /** Copied text can change its meaning, because a footnote was added or removed, or because it runs into what now follows. */
    Part checked(Part part, Nesting nesting, boolean isLast) {
        MarkdownReader reader = writer.reader();
        boolean readsBack = part.blocks().isEmpty()
                || (isLast
                        ? reader.readsAs(part.text(), part.blocks())
                        : reader.standsAlone(part.text(), part.blocks()));
        return readsBack
                ? part
                : new Part(writer.writeBlocks(part.blocks(), nesting.loose()), part.blocks(), part.firstChunk());
    }
}
