package org.markupfx.core.internal.markdown;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Wraps the lines of a new paragraph at spaces. The caller must read the result back. */
final class LineWrapper {
    /** Template tags, shortcodes, wiki links, attributes, formulas, code and tags, which other programs read within one line. */
    private static final String UNBREAKABLE = "\\{\\{.{0,500}?}}|\\{%.{0,500}?%}|\\[\\[.{0,500}?]]|\\{[^{}]*+}"
            + "|\\$\\S[^$]*+\\$|`[^`]++`|<[^<>\\s][^<>]*+>|]\\([^()]*+\\)";

    /** A line that starts with anything but a letter could start a block. */
    private static final Pattern WRAPPING_POINT =
            Pattern.compile(UNBREAKABLE + "|(?<point>(?<=\\S) (?=[*_\\[(\"`]{0,2}\\p{L}|\\{[{%]))");

    private LineWrapper() {}

    static String wrap(String text, int width) {
        return LinePrefixes.linesOf(text).stream()
                .map(line -> MarkerLines.isMarker(line) ? line : wrapLine(line, width))
                .collect(joining("\n"));
    }

    private static String wrapLine(String line, int width) {
        List<Integer> points = new ArrayList<>();
        for (Matcher found = WRAPPING_POINT.matcher(line); found.find(); ) {
            if (found.start("point") >= 0) {
                points.add(found.start());
            }
        }
        points.add(line.length());
        StringBuilder out = new StringBuilder(line);
        int start = 0;
        for (int i = 0; i < points.size() - 1; i++) {
            if (points.get(i + 1) - start > width) {
                out.setCharAt(points.get(i), '\n');
                start = points.get(i) + 1;
            }
        }
        return out.toString();
    }
}
