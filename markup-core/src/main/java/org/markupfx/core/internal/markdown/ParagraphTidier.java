package org.markupfx.core.internal.markdown;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.markupfx.core.Format;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.Marks;

/**
 * Makes a paragraph what a person would have typed. No visible character changes.
 *
 * <pre>{@code
 * exact                                   tidy
 * &#32;<strong>Note: </strong>a&#32;      **Note:** a
 * https<!-- -->://example.org             https://example.org
 * }</pre>
 */
record ParagraphTidier(MarkdownReader reader, TextOrigins origins, boolean isInCell) {
    private static final Pattern ADDRESS = Pattern.compile("://|www\\.|\\w@\\w");
    private static final Pattern PUNCTUATION = Pattern.compile("\\p{Punct}");

    Block.Paragraph tidy(Block.Paragraph paragraph) {
        if (origins.isUnchanged(paragraph)
                || (!reader.isTidy() && !origins.hasOldText(paragraph) && !hasSoftBreak(paragraph))) {
            return paragraph;
        }
        List<TextUnit> units = new ArrayList<>(origins.unitsOf(paragraph));
        chooseBreaks(units, isInCell || paragraph.level() > 0);
        showLineEnds(units);
        units = withoutStrayBlanks(units);
        if (reader.isTidy()) {
            MarkTidier.tidy(units, reader.readsDialects() && !isInCell);
            if (paragraph.content().stream()
                    .anyMatch(inline -> ADDRESS.matcher(inline.text()).find())) {
                linkAddresses(units);
            }
            units.replaceAll(ParagraphTidier::withoutEmptyDescription);
        }
        return origins.change(paragraph, units);
    }

    static boolean hasSoftBreak(Block.Paragraph paragraph) {
        return paragraph.content().stream().anyMatch(inline -> inline instanceof Inline.Break each && each.isSoft());
    }

    /**
     * A soft break is a plain line end, which a heading or cell cannot hold, and which only Markdown mode shows. There a new break
     * beside a marker line is soft, as a backslash would be part of that line.
     */
    private void chooseBreaks(List<TextUnit> units, boolean isOneLine) {
        List<Integer> breaks = IntStream.range(0, units.size())
                .filter(i -> units.get(i).inline() instanceof Inline.Break)
                .boxed()
                .toList();
        if (breaks.isEmpty()) {
            return;
        }
        String text = units.stream().map(unit -> unit.inline().text()).collect(joining());
        BitSet ownLines = MarkerLines.ownLines(LinePrefixes.linesOf(text));
        for (int line = 1; line <= breaks.size(); line++) {
            TextUnit unit = units.get(breaks.get(line - 1));
            boolean isNew = unit.origin() == null;
            boolean isSoft =
                    !isOneLine && reader.readsDialects() && (unit.isLineEnd() || (isNew && ownLines.get(line)));
            // Backticks cannot hold a break.
            Marks marks = isNew && reader.isTidy() ? unit.marks().with(Format.CODE, false) : unit.marks();
            units.set(breaks.get(line - 1), unit.with(new Inline.Break(marks, isSoft)));
        }
    }

    /** A line end within Chinese shows nothing. Once other text is beside it, it stays in its place and is a space. */
    private static void showLineEnds(List<TextUnit> units) {
        for (int i = 1; i < units.size(); i++) {
            TextUnit before = units.get(i - 1);
            TextUnit unit = units.get(i);
            TextUnit.Origin origin = unit.origin();
            if (origin != null
                    && origin.hidden().contains("\n")
                    && origin.hidden().isBlank()
                    && SoftBreaks.isUnspaced(unit.codePoint())
                    && !SoftBreaks.isUnspaced(before.codePoint())
                    && !origin.follows(before.origin())) {
                Marks marks = before.marks().equals(unit.marks()) ? unit.marks() : Marks.NONE;
                units.set(i, new TextUnit(unit.inline(), origin.with(origin.text()), unit.sourceMarks()));
                units.add(
                        i, new TextUnit(new Inline.Text(" ", marks), origin.with(origin.hidden()), unit.sourceMarks()));
            }
        }
    }

    /** Takes each run of blanks and breaks, and keeps what Markdown can write of it. */
    private List<TextUnit> withoutStrayBlanks(List<TextUnit> units) {
        List<TextUnit> kept = new ArrayList<>();
        for (int from = 0, to = 0; from < units.size(); from = to) {
            while (to < units.size() && isLoose(units.get(to))) {
                to++;
            }
            if (to == from) {
                kept.add(units.get(to++));
                continue;
            }
            List<TextUnit> run = units.subList(from, to);
            boolean isAtEdge = from == 0 || to == units.size();
            if (!reader.isTidy() && !endsMarkerLine(run)) {
                kept.addAll(run);
            } else if (run.stream().anyMatch(ParagraphTidier::isHardBreak)) {
                run.stream()
                        .filter(unit -> isHardBreak(unit) && !(isAtEdge && reader.isTidy()))
                        .forEach(kept::add);
            } else if (!isAtEdge) {
                kept.addAll(run.stream()
                        .filter(TextUnit::isLineEnd)
                        .findFirst()
                        .map(List::of)
                        .orElse(run));
            }
        }
        return kept;
    }

    /** A blank in code shows, and one that the original wrote as HTML was meant. */
    private static boolean isLoose(TextUnit unit) {
        return (unit.inline() instanceof Inline.Break
                        || (unit.isBlank() && !unit.marks().has(Format.CODE)))
                && !unit.source().startsWith("&")
                && !unit.source().startsWith("<");
    }

    private static boolean isHardBreak(TextUnit unit) {
        return unit.inline() instanceof Inline.Break lineBreak && !lineBreak.isSoft();
    }

    /** Even an exact file must not have a marker line joined to another, or started by an entity, for the sake of a space. */
    private boolean endsMarkerLine(List<TextUnit> run) {
        return run.stream().anyMatch(unit -> {
            TextUnit.Origin origin = unit.origin();
            return unit.isLineEnd() && (origin == null || origin.leaf().isBesideMarkerLine(origin.index(), reader));
        });
    }

    /** A bare address is a link when the file is next opened. The parser is asked which those are. */
    private void linkAddresses(List<TextUnit> units) {
        int first = 0;
        for (Inline inline : TextUnit.contentOf(units)) {
            List<TextUnit> own =
                    units.subList(first, first + TextUnit.of(List.of(inline)).size());
            first += own.size();
            if (inline instanceof Inline.Text text
                    && text.marks().link() == null
                    && !text.marks().has(Format.CODE)
                    && ADDRESS.matcher(text.text()).find()
                    && own.stream()
                            .allMatch(unit -> unit.origin() == null
                                    || !unit.origin().hidden().contains("<"))) {
                String inert = PUNCTUATION
                        .matcher(text.text())
                        .replaceAll(sign -> "&#" + (int) sign.group().charAt(0) + ";");
                List<TextUnit> read = TextUnit.of(((Block.Paragraph)
                                reader.read("x " + inert + " x", false).blocks().get(0))
                        .content());
                for (int i = 0; i < own.size() && read.size() == own.size() + 4; i++) {
                    own.set(
                            i,
                            own.get(i)
                                    .with(text.marks()
                                            .withLink(read.get(i + 2).marks().link())));
                }
            }
        }
    }

    private static TextUnit withoutEmptyDescription(TextUnit unit) {
        return unit.inline() instanceof Inline.Image image && "".equals(image.alt()) && unit.origin() == null
                ? unit.with(new Inline.Image(
                        image.src(), null, image.title(), image.width(), image.height(), image.layout(), image.marks()))
                : unit;
    }
}
