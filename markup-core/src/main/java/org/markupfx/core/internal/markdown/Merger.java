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
 * Makes a run of Markdown blocks say what the edited ones do. Those that are unchanged are copied, with all that stands
 * between them; changed ones are edited; and only the rest is written anew.
 */
final class Merger {
    private static final String BLANK_LINE = "\n\n";

    private final MarkdownReader reader;
    private final MarkdownWriter writer;
    private final BlockEditor editor;

    Merger(MarkdownReader reader, MarkdownWriter writer) {
        this.reader = reader;
        this.writer = writer;
        editor = new BlockEditor(reader, writer, this);
    }

    /** {@code place} is the index of the piece whose place it has, or {@link Diff#NONE}. */
    private record Part(String text, List<Block> blocks, int place) {}

    /** The content of a quote, item or the like; nothing if no way was found that reads back. */
    Optional<String> mergeInside(String source, List<Block> blocks, int depth, boolean tight) {
        MarkdownReader.Parsed old = reader.read(source, false);
        if (old.blocks().equals(blocks)) {
            return Optional.of(source);
        }
        return merge(old, blocks, depth, tight)
                .filter(merged -> reader.readsAs(merged, blocks))
                .findFirst();
    }

    /** First the parts simply joined, and then with a check of each part and each seam. */
    Stream<String> merge(MarkdownReader.Parsed old, List<Block> blocks, int depth, boolean tight) {
        List<Piece> pieces = Piece.of(Made.childrenOf(old.tree()), old.source(), 0);
        int count = pieces.stream()
                .mapToInt(piece -> Piece.blockCount(piece.node()))
                .sum();
        if (count > 0 && count != old.blocks().size()) {
            return Stream.empty();
        }
        List<Part> parts = parts(pieces, old.blocks().subList(0, count), blocks, depth);
        String start = pieces.isEmpty()
                ? ""
                : Margins.linesOf(old.source()).stream()
                        .limit(Made.firstLine(pieces.get(0).node()))
                        .map(line -> line + "\n")
                        .collect(joining());
        String end = pieces.isEmpty()
                ? depth == 0 ? "\n" : ""
                : pieces.get(pieces.size() - 1).gap();
        boolean hasFrontMatter = blocks.get(0) instanceof Block.FrontMatter;
        return Stream.of(false, true)
                .map(checks -> (hasFrontMatter ? "" : start) + join(parts, pieces, depth, tight, checks) + end);
    }

    private List<Part> parts(List<Piece> pieces, List<Block> old, List<Block> blocks, int depth) {
        int[] origins = Diff.origins(old, blocks, Likeness::of, Likeness::to);
        Map<Block, String> moved = displaced(pieces, old, blocks, origins);
        List<Part> parts = new ArrayList<>();
        int next = 0;
        for (int place = 0, first = 0; place < pieces.size(); place++) {
            Piece piece = pieces.get(place);
            int count = Piece.blockCount(piece.node());
            // New blocks go straight after the one before them, and so before a file's closing definitions.
            for (; next < blocks.size() && origins[next] < first; next++) {
                parts.add(anew(blocks.get(next), depth, moved));
            }
            if (count == 0) {
                parts.add(new Part(piece.text(), List.of(), place));
            } else if (staysTogether(origins, next, first, count)) {
                List<Block> now = blocks.subList(next, next + count);
                List<Block> before = old.subList(first, first + count);
                boolean hasMovedHere = count == 1 && !now.equals(before) && moved.containsKey(now.get(0));
                Optional<String> edited = hasMovedHere
                        ? Optional.ofNullable(moved.get(now.get(0)))
                        : editor.edit(piece, before, now, depth);
                parts.add(new Part(edited.orElseGet(() -> writer.writeBlocks(now, depth, false)), now, place));
                next += count;
            }
            first += count;
        }
        blocks.subList(next, blocks.size()).forEach(block -> parts.add(anew(block, depth, moved)));
        return parts;
    }

    private static boolean staysTogether(int[] origins, int next, int first, int count) {
        return next + count <= origins.length
                && IntStream.range(0, count).allMatch(i -> origins[next + i] == first + i);
    }

    /** The text of each old block that is no longer in its place, and so may have been moved. */
    private static Map<Block, String> displaced(
            List<Piece> pieces, List<Block> old, List<Block> blocks, int[] origins) {
        BitSet inPlace = new BitSet();
        for (int i = 0; i < origins.length; i++) {
            if (origins[i] != Diff.NONE && old.get(origins[i]).equals(blocks.get(i))) {
                inPlace.set(origins[i]);
            }
        }
        Map<Block, String> texts = new HashMap<>();
        int first = 0;
        for (Piece piece : pieces) {
            int count = Piece.blockCount(piece.node());
            if (count == 1 && !inPlace.get(first)) {
                texts.putIfAbsent(old.get(first), piece.text());
            }
            first += count;
        }
        return texts;
    }

    private Part anew(Block block, int depth, Map<Block, String> moved) {
        String text = moved.get(block);
        return new Part(
                text != null ? text : writer.writeBlocks(List.of(block), depth, false), List.of(block), Diff.NONE);
    }

    private String join(List<Part> parts, List<Piece> pieces, int depth, boolean tight, boolean checks) {
        StringBuilder out = new StringBuilder();
        Part previous = null;
        for (int i = 0; i < parts.size(); i++) {
            Part part = checks ? checked(parts.get(i), depth, i == 0, i == parts.size() - 1) : parts.get(i);
            if (previous != null) {
                String gap = gap(previous, part, pieces, tight);
                out.append(checks ? checkedGap(previous, gap, part, depth == 0 && i == 1) : gap);
            }
            out.append(part.text);
            previous = part;
        }
        return out.toString();
    }

    private static String gap(Part before, Part after, List<Piece> pieces, boolean tight) {
        String own = after.place > 0 ? pieces.get(after.place - 1).gap() : "";
        if ((after.place > 0 && before.place == after.place - 1)
                || own.chars().filter(c -> c == '\n').count() > 1) {
            return own;
        }
        return tight ? "\n" : BLANK_LINE;
    }

    /** A copy can read otherwise now that a footnote has come or gone, or run on into what now follows it. */
    private Part checked(Part part, int depth, boolean isFirst, boolean isLast) {
        boolean holds = part.blocks.isEmpty()
                || (isLast ? reader.readsAs(part.text + "\n", part.blocks) : writer.standsAlone(part.text, part.blocks))
                || (depth == 0
                        && (isFirst || part.text.startsWith("<div"))
                        && reader.readsAs(part.text + "\n\n___", MarkdownWriter.withRule(part.blocks), true));
        return holds ? part : new Part(writer.writeBlocks(part.blocks, depth, false), part.blocks, part.place);
    }

    /** Only something between them keeps a list from the next list, or from an indented block. */
    private String checkedGap(Part before, String wanted, Part after, boolean startsFile) {
        List<Block> both =
                Stream.concat(before.blocks.stream(), after.blocks.stream()).toList();
        List<Block> expected = both.isEmpty() ? List.of(Block.Paragraph.EMPTY) : both;
        return Stream.of(wanted, BLANK_LINE, BLANK_LINE + InlineWriter.NOTHING + BLANK_LINE)
                .filter(gap -> reader.readsAs(before.text + gap + after.text, expected)
                        || (startsFile && reader.readsAs(before.text + gap + after.text, expected, true)))
                .findFirst()
                .orElse(BLANK_LINE);
    }
}
