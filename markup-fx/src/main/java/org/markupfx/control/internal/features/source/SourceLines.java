package org.markupfx.control.internal.features.source;

import java.util.regex.Pattern;
import org.markupfx.core.internal.html.HtmlOutput;

/** A text as a document with a paragraph for each line, which is how the source view's editor holds it. */
public final class SourceLines {
    private static final Pattern TAG = Pattern.compile("<[^>]*+>");

    private SourceLines() {}

    public static String toHtml(String text) {
        return toHtml(text, "<p>");
    }

    private static String toHtml(String text, String opening) {
        return opening + HtmlOutput.escape(text).replaceAll("\r\n?|\n", "</p>" + opening) + "</p>";
    }

    /** A paste is read as a browser would show it, so its spaces must be marked as content. */
    public static String toPastedHtml(String text) {
        return toHtml(text, "<p style=\"white-space: pre-wrap\">");
    }

    public static String fromHtml(String html) {
        String lines = html.substring(0, html.length() - "</p>".length())
                .replace("</p>", "\n")
                .replace("<br>", "\n");
        return HtmlOutput.unescape(TAG.matcher(lines).replaceAll(""));
    }

    /** A line's end takes two positions in the document, and one character in the text. */
    public static int positionOf(String text, int offset) {
        return 1
                + offset
                + (int) text.chars().limit(offset).filter(each -> each == '\n').count();
    }

    public static int offsetOf(String text, int position) {
        int offset = 0;
        for (int at = 1; at < position && offset < text.length(); offset++) {
            at += text.charAt(offset) == '\n' ? 2 : 1;
        }
        return offset;
    }

    public static String lineAt(String text, int position) {
        int offset = offsetOf(text, position);
        return text.substring(text.lastIndexOf('\n', offset - 1) + 1, (text + "\n").indexOf('\n', offset));
    }
}
