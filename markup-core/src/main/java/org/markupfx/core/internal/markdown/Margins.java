package org.markupfx.core.internal.markdown;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.markupfx.core.internal.text.TextLayout;

/**
 * Takes off what the lines of a quote, item or file have around their text, and puts it back around an edit of that
 * text. A line that stays gets back its own.
 */
final class Margins {
    private static final Pattern QUOTE_MARK = Pattern.compile(" {0,3}>");
    private static final Pattern LINE = Pattern.compile("([^\\r\\n]*+)(\\r\\n|\\r|\\n|\\z)");
    private static final int TAB = 4;

    /** {@code spill} is the part of a tab in the margin that reaches beyond it, as the spaces that start the text. */
    private record Line(String margin, int spill, String text, String end) {}

    private final List<Line> lines;
    private final String usualEnd;

    private Margins(List<Line> lines) {
        this.lines = lines;
        usualEnd = Stream.of("\n", "\r\n", "\r")
                .max(Comparator.comparing(end ->
                        lines.stream().filter(line -> line.end.equals(end)).count()))
                .orElseThrow();
    }

    /** Only the line ends are taken off. */
    static Margins ofFile(String text) {
        List<Line> lines = new ArrayList<>();
        Matcher line = LINE.matcher(text);
        while (line.find()
                && (lines.isEmpty() || !lines.get(lines.size() - 1).end.isEmpty())) {
            lines.add(new Line("", 0, line.group(1), line.group(2)));
        }
        return new Margins(lines);
    }

    static Margins ofQuote(String text) {
        return new Margins(linesOf(text).stream()
                .map(line -> {
                    Matcher mark = QUOTE_MARK.matcher(line);
                    return mark.lookingAt() ? cut(line, mark.end(), mark.end() + 1) : cut(line, 0, 0);
                })
                .toList());
    }

    /** The first line has a marker of so many characters, and then blanks up to a column. The others have only blanks. */
    static Margins ofIndented(String text, int marker, int firstColumn, int column) {
        List<Line> lines = new ArrayList<>();
        linesOf(text)
                .forEach(line -> lines.add(lines.isEmpty() ? cut(line, marker, firstColumn) : cut(line, 0, column)));
        return new Margins(lines);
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
        int spill = Math.max(0, column - wanted);
        return new Line(line.substring(0, index), spill, " ".repeat(spill) + line.substring(index), "\n");
    }

    String inside() {
        return lines.stream().map(Line::text).collect(joining("\n"));
    }

    /** First with the lines' own margins, and then with regular ones, which an edit can need. */
    Stream<String> around(String inside, String first, String rest) {
        return Stream.of(true, false)
                .map(keeps -> keeps ? restore(inside, first, rest) : TextLayout.prefix(inside, first, rest));
    }

    String restore(String inside, String first, String rest) {
        List<String> texts = linesOf(inside);
        int[] origins = Diff.origins(
                lines.stream().map(Line::text).toList(), texts, String::isBlank, (a, b) -> a.equals(b) ? 1 : 0);
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < texts.size(); i++) {
            String text = texts.get(i);
            Line old = origins[i] == Diff.NONE ? null : lines.get(origins[i]);
            boolean keepsMargin = old != null
                    && text.startsWith(" ".repeat(old.spill))
                    && (i == 0 ? origins[i] == 0 && first.strip().equals(old.margin.strip()) : origins[i] > 0);
            if (old != null && keepsMargin) {
                out.append(old.margin).append(text, old.spill, text.length());
            } else {
                out.append(TextLayout.prefix(text, i == 0 ? first : rest, ""));
            }
            out.append(i == texts.size() - 1 ? "" : old == null || old.end.isEmpty() ? usualEnd : old.end);
        }
        return out.toString();
    }
}
