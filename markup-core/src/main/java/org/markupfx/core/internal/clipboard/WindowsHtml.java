package org.markupfx.core.internal.clipboard;

import static java.util.stream.Collectors.joining;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/**
 * Windows's "HTML Format": a header of byte offsets, and a page in which the copied fragment is marked. The rest of the
 * page has the style sheet, and the table or list that the fragment is in.
 */
public final class WindowsHtml {
    private static final Pattern HEADER = Pattern.compile("\\A(?:\\w++:[^\\n<]*+\\n)*+");
    private static final Pattern MARKED =
            Pattern.compile("(?is)<!--\\s*StartFragment\\s*-->(.*)<!--\\s*EndFragment\\s*-->");
    private static final Pattern STYLE_SHEET = Pattern.compile("(?is)<style\\b.*?</style>");

    private WindowsHtml() {}

    /**
     * Gives the fragment with what it needs of its page.
     *
     * @param fragment as JavaFX gives it: cut out by the offsets, with CRLF
     * @param whole as AWT gives it: with the header, and with LF, which spoils the offsets
     */
    public static String withContext(String fragment, String whole) {
        String page = HEADER.matcher(whole).replaceFirst("");
        Matcher marked = MARKED.matcher(page);
        // Many programs count characters for bytes, so the comments are the better guide. They do not mark a selection.
        boolean byComments = marked.find()
                && !whole.substring(0, whole.length() - page.length()).contains("Selection:");
        String copied = byComments ? marked.group(1) : fragment.replace("\r\n", "\n");
        int start = byComments ? marked.start(1) : page.indexOf(copied);
        if (start < 0) {
            return fragment;
        }
        String context = page.substring(0, start) + page.substring(start + copied.length());
        return hasContent(context)
                ? STYLE_SHEET.matcher(context).results().map(MatchResult::group).collect(joining()) + copied
                : page;
    }

    /** The format lets a program send the page's other text too, which was not copied. */
    private static boolean hasContent(String html) {
        Element body = Jsoup.parse(html).body();
        return body.hasText() || body.selectFirst("img, hr") != null;
    }
}
