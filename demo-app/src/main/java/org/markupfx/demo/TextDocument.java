package org.markupfx.demo;

import static java.util.stream.Collectors.joining;

import java.util.regex.Pattern;

/** Plain text as a document of the editor's, with a paragraph for each line. */
final class TextDocument {
    private static final Pattern FORMATTING = Pattern.compile("<(?!/?p>|br>)");

    private TextDocument() {}

    /** A final line end gives no empty paragraph; {@link LineEnds} puts it back. */
    static String toHtml(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\u00a0", "&nbsp;")
                .lines()
                .collect(joining("</p><p>", "<p>", "</p>"));
    }

    /** Whether the editor's HTML has more in it than plain text can hold. */
    static boolean hasFormatting(String html) {
        return FORMATTING.matcher(html).find();
    }
}
