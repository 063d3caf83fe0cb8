package org.markupfx.core.internal.html;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The HTML that an editor puts on the clipboard. A marker tells another editor that every space is content, and how
 * deep each end of the selection was cut into its blocks.
 */
public record ClipboardHtml(String html, int openStart, int openEnd) {
    private static final Pattern MARKER =
            Pattern.compile("<meta name=\"markupfx-slice\" content=\"(\\d{1,3}) (\\d{1,3})\">");
    private static final String END = "<!--markupfx-end-->";

    /** Gives depths of -1 for another program's HTML. Systems wrap what they are given, and this takes that off. */
    public static ClipboardHtml read(String clipboard) {
        Matcher marker = MARKER.matcher(clipboard);
        int end = marker.find() ? clipboard.indexOf(END, marker.end()) : -1;
        return end < 0
                ? new ClipboardHtml(clipboard, -1, -1)
                : new ClipboardHtml(
                        clipboard.substring(marker.end(), end),
                        Integer.parseInt(marker.group(1)),
                        Integer.parseInt(marker.group(2)));
    }

    public boolean fromEditor() {
        return openStart >= 0;
    }

    public String write() {
        return "<meta charset=\"utf-8\"><meta name=\"markupfx-slice\" content=\"" + openStart + " " + openEnd + "\">"
                + html + END;
    }
}
