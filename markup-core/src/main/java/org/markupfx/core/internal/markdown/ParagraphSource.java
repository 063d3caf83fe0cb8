package org.markupfx.core.internal.markdown;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The source of a paragraph or heading: its text, and what stands around that, such as {@code "## "} or an underline. */
record ParagraphSource(String start, String text, String end) {
    private static final Pattern HASHES = Pattern.compile("#{1,6}+(?:[ \t]++|$)");
    private static final Pattern CLOSING_HASHES = Pattern.compile("(?<![ \t])[ \t]++#++$");

    /** The source must not be indented. */
    static ParagraphSource of(String source, int level) {
        Matcher hashes = HASHES.matcher(source);
        boolean isUnderlined = level > 0 && source.contains("\n");
        int from = level > 0 && !isUnderlined && hashes.lookingAt() ? hashes.end() : 0;
        int to = isUnderlined ? source.lastIndexOf('\n') : source.length();
        while (to > from && " \t".indexOf(source.charAt(to - 1)) >= 0) {
            to--;
        }
        Matcher closing = CLOSING_HASHES.matcher(source).region(from, to);
        to = from > 0 && closing.find() ? closing.start() : to;
        return new ParagraphSource(source.substring(0, from), source.substring(from, to), source.substring(to));
    }

    boolean isMultiline() {
        return start.isEmpty();
    }

    /** For a heading with hashes. */
    ParagraphSource withLevel(int level) {
        return new ParagraphSource(start.replaceFirst("#+", "#".repeat(level)), text, end);
    }

    String around(String other) {
        return start + other + end;
    }
}
