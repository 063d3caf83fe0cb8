package org.markupfx.core.internal.markdown;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.markupfx.core.internal.model.Block;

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
final class BlockMerger {
    private static final String BLANK_LINE = "\n\n";

    private final MarkdownReader reader;
    private final MarkdownWriter writer;
    private final BlockSourceEditor editor;

    BlockMerger(MarkdownReader reader, MarkdownWriter writer) {
        this.reader = reader;
        this.writer = writer;
        editor = new BlockSourceEditor(reader, writer, this);
    }

    /** Text for the saved file, and the blocks that it stands for. {@code chunkIndex} is the index of the chunk that it replaces, or {@link Diff#NONE}. */
    private record Part(String text, List<Block> blocks, int chunkIndex) {}

    /** Merges the content of a quote, item or footnote. Empty if no result reads back as the blocks. */
    Optional<String> mergeInside(String source, List<Block> blocks, int depth, boolean tight) {
        MarkdownReader.Parsed old = reader.read(source, false);
        if (old.blocks().equals(blocks)) {
            return Optional.of(source);
        }
        return merge(old, blocks, depth, tight)
                .filter(merged -> reader.readsAs(merged, blocks))
                .findFirst();
    }

    /** Gives two candidates: the parts simply joined, and then the same with each part and each gap between two checked. */
    Stream<String> merge(MarkdownReader.Parsed old, List<Block> blocks, int depth, boolean tight) {
        List<SourceChunk> chunks = SourceChunk.of(SyntaxNodes.childrenOf(old.tree()), old.source(), 0);
        int count = chunks.stream()
                .mapToInt(chunk -> SourceChunk.blockCount(chunk.node()))
                .sum();
        if (count > 0 && count != old.blocks().size()) {
            return Stream.empty();
        }
        List<Part> parts = parts(chunks, old.blocks().subList(0, count), blocks, depth);
        String start = chunks.isEmpty()
                ? ""
                : LinePrefixes.linesOf(old.source()).stream()
                        .limit(SyntaxNodes.firstLine(chunks.get(0).node()))
                        .map(line -> line + "\n")
                        .collect(joining());
        String end = chunks.isEmpty()
                ? depth == 0 ? "\n" : ""
                : chunks.get(chunks.size() - 1).gap();
        boolean hasFrontMatter = blocks.get(0) instanceof Block.FrontMatter;
        return Stream.of(false, true)
                .map(verifiesEachPart ->
                        (hasFrontMatter ? "" : start) + join(parts, chunks, depth, tight, verifiesEachPart) + end);
    }

    private List<Part> parts(List<SourceChunk> chunks, List<Block> old, List<Block> blocks, int depth) {
        int[] origins = Diff.origins(old, blocks, BlockSimilarity::of, BlockSimilarity::score);
        Map<Block, String> moved = movedSources(chunks, old, blocks, origins);
        List<Part> parts = new ArrayList<>();
        int next = 0;
        for (int chunkIndex = 0, first = 0; chunkIndex < chunks.size(); chunkIndex++) {
            SourceChunk chunk = chunks.get(chunkIndex);
            int count = SourceChunk.blockCount(chunk.node());
            // New blocks go straight after the one before them, and so before a file's closing definitions.
            for (; next < blocks.size() && origins[next] < first; next++) {
                parts.add(newPart(blocks.get(next), depth, moved));
            }
            if (count == 0) {
                parts.add(new Part(chunk.text(), List.of(), chunkIndex));
            } else if (staysTogether(origins, next, first, count)) {
                List<Block> now = blocks.subList(next, next + count);
                List<Block> before = old.subList(first, first + count);
                boolean hasMovedHere = count == 1 && !now.equals(before) && moved.containsKey(now.get(0));
                Optional<String> edited = hasMovedHere
                        ? Optional.ofNullable(moved.get(now.get(0)))
                        : editor.edit(chunk, before, now, depth);
                parts.add(new Part(edited.orElseGet(() -> writer.writeBlocks(now, depth, false)), now, chunkIndex));
                next += count;
            }
            first += count;
        }
        blocks.subList(next, blocks.size()).forEach(block -> parts.add(newPart(block, depth, moved)));
        return parts;
    }

    private static boolean staysTogether(int[] origins, int next, int first, int count) {
        return next + count <= origins.length
                && IntStream.range(0, count).allMatch(i -> origins[next + i] == first + i);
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
            int count = SourceChunk.blockCount(chunk.node());
            if (count == 1 && !inPlace.get(first)) {
                texts.putIfAbsent(old.get(first), chunk.text());
            }
            first += count;
        }
        return texts;
    }

    private Part newPart(Block block, int depth, Map<Block, String> moved) {
        String text = moved.get(block);
        return new Part(
                text != null ? text : writer.writeBlocks(List.of(block), depth, false), List.of(block), Diff.NONE);
    }

    private String join(
            List<Part> parts, List<SourceChunk> chunks, int depth, boolean tight, boolean verifiesEachPart) {
        StringBuilder out = new StringBuilder();
        Part previous = null;
        for (int i = 0; i < parts.size(); i++) {
            Part part = verifiesEachPart ? checked(parts.get(i), depth, i == 0, i == parts.size() - 1) : parts.get(i);
            if (previous != null) {
                String gap = gap(previous, part, chunks, tight);
                out.append(verifiesEachPart ? checkedGap(previous, gap, part, depth == 0 && i == 1) : gap);
            }
            out.append(part.text);
            previous = part;
        }
        return out.toString();
    }

    private static String gap(Part before, Part after, List<SourceChunk> chunks, boolean tight) {
        String own = after.chunkIndex > 0 ? chunks.get(after.chunkIndex - 1).gap() : "";
        if ((after.chunkIndex > 0 && before.chunkIndex == after.chunkIndex - 1)
                || own.chars().filter(c -> c == '\n').count() > 1) {
            return own;
        }
        return tight ? "\n" : BLANK_LINE;
    }

    /** Copied text can change its meaning, because a footnote was added or removed, or because it runs into what now follows. */
    private Part checked(Part part, int depth, boolean isFirst, boolean isLast) {
        boolean readsBack = part.blocks.isEmpty()
                || (isLast ? reader.readsAs(part.text + "\n", part.blocks) : writer.standsAlone(part.text, part.blocks))
                || (depth == 0
                        && (isFirst || part.text.startsWith("<div"))
                        && reader.readsAs(part.text + "\n\n___", MarkdownWriter.withRule(part.blocks), true));
        return readsBack ? part : new Part(writer.writeBlocks(part.blocks, depth, false), part.blocks, part.chunkIndex);
    }

    /** A list would absorb a following list or indented block. A blank line, or else an empty comment, keeps them apart. */
    private String checkedGap(Part before, String wanted, Part after, boolean startsFile) {
        List<Block> both =
                Stream.concat(before.blocks.stream(), after.blocks.stream()).toList();
        List<Block> expected = both.isEmpty() ? List.of(Block.Paragraph.EMPTY) : both;
        return Stream.of(wanted, BLANK_LINE, BLANK_LINE + InlineWriter.EMPTY_COMMENT + BLANK_LINE)
                .filter(gap -> reader.readsAs(before.text + gap + after.text, expected)
                        || (startsFile && reader.readsAs(before.text + gap + after.text, expected, true)))
                .findFirst()
                .orElse(BLANK_LINE);
    }
}
