package org.markupfx.core.internal.markdown;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.markupfx.core.internal.model.Block;

/** Chooses what stands between two parts of a file: the original's blank lines, where those keep the two apart. */
final class Gaps {
    /** What this needs to know of each chunk of the original. */
    interface Chunk {
        List<Block> blocks();

        /** The line end and the blank lines after it. */
        String gap();
    }

    private static final Pattern BLANK_LINE = Pattern.compile("(?>\r\n|\r|\n)[ \t]*+[\r\n]");

    private final MarkdownReader reader;
    private final List<? extends Chunk> chunks;
    private final String lineEnd;
    private final String blankLine;

    Gaps(MarkdownReader reader, List<? extends Chunk> chunks, String lineEnd) {
        this.reader = reader;
        this.chunks = chunks;
        this.lineEnd = lineEnd;
        blankLine = lineEnd + lineEnd;
    }

    /** Empty if the original says nothing about it. A gap with no blank line is kept between blocks of the same kinds as before. */
    Optional<String> original(Part before, Part after) {
        int next = after.firstChunk();
        boolean areNeighbours = next > 0 && before.lastChunk() == next - 1;
        if (!areNeighbours && reader.readsDialects() && MarkerLines.startsAttached(after.text())) {
            return Optional.of(lineEnd);
        }
        if (next > 0) {
            Chunk above = chunks.get(next - 1);
            return Optional.of(above.gap())
                    .filter(gap -> after.continuesList()
                            || areNeighbours
                            || hasBlankLine(gap)
                            || isAlike(above.blocks(), before));
        }
        int previous = before.lastChunk();
        return previous >= 0
                        && previous < chunks.size() - 1
                        && isAlike(chunks.get(previous + 1).blocks(), after)
                ? Optional.of(chunks.get(previous).gap()).filter(gap -> !hasBlankLine(gap))
                : Optional.empty();
    }

    private static boolean hasBlankLine(String gap) {
        return BLANK_LINE.matcher(gap).find();
    }

    private static boolean isAlike(List<Block> old, Part part) {
        return old.size() == 1
                && part.blocks().size() == 1
                && (old.get(0) instanceof Block.Paragraph before
                                && part.blocks().get(0) instanceof Block.Paragraph now
                        ? before.level() == now.level()
                        : old.get(0).getClass() == part.blocks().get(0).getClass());
    }

    /** A list would absorb a following list or indented block. A blank line, or else an empty comment, keeps them apart. */
    String checked(Part before, String wanted, Part after) {
        if (after.continuesList() || (hasBlankLine(wanted) && !couldAbsorb(before, after))) {
            return wanted;
        }
        List<Block> both =
                Stream.concat(before.blocks().stream(), after.blocks().stream()).toList();
        List<Block> expected = both.isEmpty() ? List.of(Block.Paragraph.EMPTY) : both;
        return Stream.of(wanted, blankLine, blankLine + UnitWriter.EMPTY_COMMENT + blankLine)
                .filter(gap -> reader.readsAs(before.text() + gap + after.text(), expected))
                .findFirst()
                .orElse(blankLine);
    }

    private static boolean couldAbsorb(Part before, Part after) {
        if (before.blocks().isEmpty() || before.blocks().get(before.blocks().size() - 1) instanceof Block.Paragraph) {
            return false;
        }
        return LinePrefixes.indentationOf(after.text()) > 0
                || (before.blocks().get(before.blocks().size() - 1) instanceof Block.ItemList
                        && after.blocks().stream().anyMatch(Block.ItemList.class::isInstance));
    }
}
