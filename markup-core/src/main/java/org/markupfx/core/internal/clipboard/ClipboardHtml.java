package org.markupfx.core.internal.clipboard;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;
import org.markupfx.core.internal.html.HtmlOutput;
import org.markupfx.core.internal.html.HtmlWriter;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Blocks;
import org.markupfx.core.internal.model.Inline;

/**
 * What an editor has copied. It tells another editor that every space is content, and how deep each end of the selection
 * was cut into its blocks.
 */
public record ClipboardHtml(String html, int openStart, int openEnd) {
    private static final Pattern MARKER =
            Pattern.compile("<meta name=\"markupfx-slice\" content=\"(\\d{1,3}) (\\d{1,3})\">");
    private static final String END = "<!--markupfx-end-->";
    /** Other programs drop this tag, so it cannot outlive an edit there. */
    private static final Pattern EXACT =
            Pattern.compile("<meta name=\"markupfx-exact\" content=\"(\\d{1,3}) (\\d{1,3}) ([^\"]*+)\">");

    /** Styling takes several times the memory of the text, and a cut must not fail for that. */
    private static final int LONGEST_STYLED = 2_000_000;

    private static final Pattern EMBEDDED_IMAGE = Pattern.compile("(<img src=\"data:)([^\"]*+)");

    /** Gives depths of -1 for another program's HTML. Systems wrap what they are given, and this takes that off. */
    public static ClipboardHtml read(String clipboard) {
        Matcher exact = EXACT.matcher(clipboard);
        if (exact.find()) {
            Matcher shown = EMBEDDED_IMAGE.matcher(clipboard).region(exact.end(), clipboard.length());
            String html = EMBEDDED_IMAGE
                    .matcher(Parser.unescapeEntities(exact.group(3), true))
                    .replaceAll(image -> shown.find() ? Matcher.quoteReplacement(shown.group()) : "$0");
            return cutAs(exact, html);
        }
        Matcher marker = MARKER.matcher(clipboard);
        int end = marker.find() ? clipboard.indexOf(END, marker.end()) : -1;
        return end < 0 ? new ClipboardHtml(clipboard, -1, -1) : cutAs(marker, clipboard.substring(marker.end(), end));
    }

    private static ClipboardHtml cutAs(Matcher depths, String html) {
        return new ClipboardHtml(html, Integer.parseInt(depths.group(1)), Integer.parseInt(depths.group(2)));
    }

    public boolean fromEditor() {
        return openStart >= 0;
    }

    /** The format's own HTML, as the delegate sees a paste. */
    public String write() {
        return "<meta charset=\"utf-8\"><meta name=\"markupfx-slice\" content=\"" + openStart + " " + openEnd + "\">"
                + html + END;
    }

    /** HTML that looks right in other programs, after a tag with the exact form. An embedded image's data is written only once. */
    public static String writeForAll(List<Block> blocks, int openStart, int openEnd) {
        String withoutData = HtmlWriter.write(Blocks.mapInlines(blocks, ClipboardHtml::withoutData));
        if (withoutData.length() > LONGEST_STYLED) {
            return new ClipboardHtml(HtmlWriter.write(blocks), openStart, openEnd).write();
        }
        String exact = HtmlOutput.escape(withoutData).replace("\n", "&#10;");
        return "<meta charset=\"utf-8\"><meta name=\"markupfx-exact\" content=\"" + openStart + " " + openEnd + " "
                + exact + "\">" + CopiedHtml.write(blocks, openStart > 0 || openEnd > 0);
    }

    private static Inline withoutData(Inline inline) {
        return inline instanceof Inline.Image image && image.src().startsWith("data:")
                ? image.withSrc("data:")
                : inline;
    }
}
