package org.markupfx.core.internal.markdown;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.markupfx.core.internal.text.TextLayout;

/**
 * Takes the prefixes, such as {@code "> "} or an item's indentation, and the line ends off a text's lines. It puts them back
 * around an edited version of that text, where each line that is unchanged gets its own again.
 */
final class LinePrefixes {
    private static final Pattern QUOTE_MARK = Pattern.compile(" {0,3}>");
    private static final Pattern LINE = Pattern.compile("([^\\r\\n]*+)(\\r\\n|\\r|\\n|\\z)");
    static final int TAB = 4;

    /** {@code overhang} is the part of a tab in the margin that reaches beyond it, as the spaces that start the text. */
    private record Line(String margin, int overhang, String text, String end) {}

    private final List<Line> lines;
    private final String usualEnd;

    private LinePrefixes(List<Line> lines, String usualEnd) {
        this.lines = lines;
        this.usualEnd = usualEnd;
    }

    private LinePrefixes(List<Line> lines) {
        this(lines, "\n");
    }

    /** Only the line ends are taken off. New lines get the usual one. */
    static LinePrefixes ofLineEnds(String text, String usualEnd) {
        List<Line> lines = new ArrayList<>();
        Matcher line = LINE.matcher(text);
        while (line.find()
                && (lines.isEmpty() || !lines.get(lines.size() - 1).end.isEmpty())) {
            lines.add(new Line("", 0, line.group(1), line.group(2)));
        }
        return new LinePrefixes(lines, usualEnd);
    }

    static LinePrefixes ofQuote(String text) {
        return new LinePrefixes(linesOf(text).stream()
                .map(line -> {
                    Matcher mark = QUOTE_MARK.matcher(line);
                    return mark.lookingAt() ? cut(line, mark.end(), mark.end() + 1) : cut(line, 0, 0);
                })
                .toList());
    }

    /** The first line has a marker of so many characters, and then blanks up to a column. The others have only blanks. */
    static LinePrefixes ofIndented(String text, int marker, int firstColumn, int column) {
        List<Line> lines = new ArrayList<>();
        linesOf(text)
                .forEach(line -> lines.add(lines.isEmpty() ? cut(line, marker, firstColumn) : cut(line, 0, column)));
        return new LinePrefixes(lines);
    }

    /** Takes the first line's indentation off each line. */
    static LinePrefixes ofIndentation(String text) {
        int columns = indentationOf(text);
        return ofIndented(text, 0, columns, columns);
    }

    /** In columns. */
    static int indentationOf(String line) {
        int end = 0;
        while (end < line.length() && (line.charAt(end) == ' ' || line.charAt(end) == '\t')) {
            end++;
        }
        return columnAt(line, end);
    }

    static int columnAt(String line, int index) {
        int column = 0;
        for (int i = 0; i < index; i++) {
            column += line.charAt(i) == '\t' ? TAB - column % TAB : 1;
        }
        return column;
    }

    static List<String> linesOf(String text) {
        return List.of(text.split("\n", -1));
    }

    private static Line cut(String line, int marker, int wanted) {
        int index = marker;
        int column = marker;
        while (column < wanted && index < line.length() && " \t".indexOf(line.charAt(index)) >= 0) {
            column += line.charAt(index++) == '\t' ? TAB - column % TAB : 1;
        }
        int overhang = Math.max(0, column - wanted);
        return new Line(line.substring(0, index), overhang, " ".repeat(overhang) + line.substring(index), "\n");
    }

    String stripped() {
        return lines.stream().map(Line::text).collect(joining("\n"));
    }

    /** Gives two candidates: with the lines' own prefixes, and then with the regular ones, which an edit can need. */
    Stream<String> around(String edited, String first, String rest) {
        return Stream.of(true, false)
                .map(keeps -> keeps ? restore(edited, first, rest) : TextLayout.prefix(edited, first, rest));
    }

    String restore(String edited, String first, String rest) {
        List<String> texts = linesOf(edited);
        int[] origins = Diff.origins(
                lines.stream().map(Line::text).toList(), texts, String::isBlank, (a, b) -> a.equals(b) ? 1 : 0);
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < texts.size(); i++) {
            String text = texts.get(i);
            Line old = origins[i] == Diff.NONE ? null : lines.get(origins[i]);
            boolean keepsMargin = old != null
                    && text.startsWith(" ".repeat(old.overhang))
                    && (i == 0 ? origins[i] == 0 && first.strip().equals(old.margin.strip()) : origins[i] > 0);
            if (old != null && keepsMargin) {
                out.append(old.margin).append(text, old.overhang, text.length());
            } else {
                out.append(TextLayout.prefix(text, i == 0 ? first : rest, ""));
            }
            out.append(i == texts.size() - 1 ? "" : old == null || old.end.isEmpty() ? usualEnd : old.end);
        }
        return out.toString();
    }
}
