package org.markupfx.core.internal.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.markupfx.core.Format;
import org.markupfx.core.internal.html.HtmlTag;
import org.markupfx.core.internal.html.InlineTags;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.Marks;

/** Takes formats off the spaces and signs where Markdown's delimiters cannot stand, or would hide a marker line. */
final class MarkTidier {
    private static final List<Format> DELIMITED = List.of(Format.BOLD, Format.ITALIC, Format.STRIKE);

    private MarkTidier() {}

    static void tidy(List<TextUnit> units, boolean hasMarkerLines) {
        if (hasMarkerLines) {
            unformatMarkerLines(units);
        }
        moveSpacesOutOfMarks(units);
        if (movePunctuationOutOfMarks(units)) {
            moveSpacesOutOfMarks(units);
        }
    }

    /** A format that has been put over a whole paragraph leaves out the signs of its marker lines, and their line ends. */
    private static void unformatMarkerLines(List<TextUnit> units) {
        for (int from = 0, to = 0; from < units.size(); from = ++to) {
            boolean isFormatted = false;
            for (; to < units.size() && !(units.get(to).inline() instanceof Inline.Break); to++) {
                isFormatted |= !units.get(to).marks().equals(Marks.NONE);
            }
            if (isFormatted) {
                unformatLine(units.subList(from, to));
            }
            if (to < units.size() && units.get(to).isLineEnd()) {
                units.set(to, withOriginalFormats(units.get(to)));
            }
        }
    }

    /** A format that covers a property's name was not meant for its value either, which may be an id. */
    private static void unformatLine(List<TextUnit> line) {
        String text = TextUnit.flatText(line);
        int signs = MarkerLines.lengthOfSigns(text);
        boolean isWhole = signs > 0
                && MarkerLines.isMarker(text)
                && !line.get(0).marks().equals(withOriginalFormats(line.get(0)).marks());
        line.subList(0, isWhole ? line.size() : signs).replaceAll(MarkTidier::withOriginalFormats);
    }

    private static TextUnit withOriginalFormats(TextUnit unit) {
        Marks marks = unit.marks();
        for (Format format : InlineTags.FORMATS) {
            marks = unit.sourceMark(InlineTags.of(format)) == null ? marks.with(format, false) : marks;
        }
        return unit.with(marks);
    }

    /** A delimiter between a letter outside and a sign inside does not work, as in {@code a**, b**}. The sign then loses the format. */
    private static boolean movePunctuationOutOfMarks(List<TextUnit> units) {
        boolean hasMoved = false;
        for (int i = 1; i < units.size(); i++) {
            Marks before = units.get(i - 1).marks();
            Marks after = units.get(i).marks();
            for (Format format : before.formats() == after.formats() ? List.<Format>of() : DELIMITED) {
                if (before.has(format) != after.has(format)) {
                    hasMoved |= after.has(format) ? shrink(units, i, 1, format) : shrink(units, i - 1, -1, format);
                }
            }
        }
        return hasMoved;
    }

    /** Goes from a format's edge inward. Signs that are all of it keep it. */
    private static boolean shrink(List<TextUnit> units, int edge, int step, Format format) {
        int end = edge;
        while (end >= 0
                && end < units.size()
                && isSign(units.get(end))
                && units.get(end).marks().has(format)) {
            end += step;
        }
        TextUnit outside = units.get(edge - step);
        if (end == edge
                || end < 0
                || end == units.size()
                || !units.get(end).marks().has(format)
                || !Character.isLetterOrDigit(outside.codePoint())
                || !outside.marks().equals(units.get(edge).marks().with(format, false))) {
            return false;
        }
        takeOff(
                step > 0 ? units.subList(edge, end) : units.subList(end + 1, edge + 1),
                InlineTags.of(format),
                marks -> marks.with(format, false));
        return true;
    }

    /** Not quotes and brackets, which would look wrong apart from their partner. */
    private static boolean isSign(TextUnit unit) {
        return ",.:;!?，。：；！？、".indexOf(unit.codePoint()) >= 0
                && !unit.marks().has(Format.CODE)
                && unit.marks().link() == null;
    }

    /** Delimiters do not work beside a space, so a space at the end of a format or link loses it. */
    private static void moveSpacesOutOfMarks(List<TextUnit> units) {
        for (int from = 0, to = 0; from < units.size(); from = ++to) {
            while (to < units.size() && isSpace(units.get(to))) {
                to++;
            }
            if (to == from || (to == from + 1 && units.get(from).marks().equals(Marks.NONE))) {
                continue;
            }
            for (Format format : DELIMITED) {
                if (!spans(units, from, to, marks -> marks.has(format)) || crossesAnother(units, from, to, format)) {
                    takeOff(units.subList(from, to), InlineTags.of(format), marks -> marks.with(format, false));
                }
            }
            Marks.Link link = units.get(from).marks().link();
            if (link != null
                    && hasText(units, from, to, link)
                    && !spans(units, from, to, marks -> link.equals(marks.link()))) {
                takeOff(
                        units.subList(from, to),
                        InlineTags.of(link),
                        marks -> link.equals(marks.link()) ? marks.withLink(null) : marks);
            }
        }
    }

    private static boolean isSpace(TextUnit unit) {
        return (Character.isWhitespace(unit.codePoint()) || Character.isSpaceChar(unit.codePoint()))
                && !unit.marks().has(Format.CODE);
    }

    /** Whether a run of spaces has a mark, and so have the units on both sides of it. */
    private static boolean spans(List<TextUnit> units, int from, int to, Predicate<Marks> has) {
        return from > 0
                && to < units.size()
                && units.subList(from - 1, to + 1).stream().map(TextUnit::marks).allMatch(has);
    }

    private static boolean hasText(List<TextUnit> units, int from, int to, Marks.Link link) {
        return (from > 0 && link.equals(units.get(from - 1).marks().link()))
                || (to < units.size() && link.equals(units.get(to).marks().link()));
    }

    /** Whether a mark that began before the format ends at these spaces. The format then has to end too, and start again. */
    private static boolean crossesAnother(List<TextUnit> units, int from, int to, Format format) {
        List<HtmlTag> ending =
                new ArrayList<>(InlineTags.around(units.get(from - 1).inline()));
        ending.removeAll(InlineTags.around(units.get(to).inline()));
        ending.remove(InlineTags.of(Format.CODE));
        for (int i = from - 2; i >= 0 && !ending.isEmpty(); i--) {
            ending.retainAll(InlineTags.around(units.get(i).inline()));
            if (!units.get(i).marks().has(format)) {
                return !ending.isEmpty();
            }
        }
        return false;
    }

    private static void takeOff(List<TextUnit> units, HtmlTag tag, UnaryOperator<Marks> without) {
        units.replaceAll(unit -> {
            TextUnit.SourceMark source = unit.sourceMark(tag);
            return source != null && source.isHtml() ? unit : unit.with(without.apply(unit.marks()));
        });
    }
}
