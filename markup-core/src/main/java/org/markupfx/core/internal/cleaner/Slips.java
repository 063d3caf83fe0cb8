package org.markupfx.core.internal.cleaner;

import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Finds half-written HTML, in which the parser would take the text that follows for a part of a tag, or hide it. */
public final class UnclosedMarkup {
    private static final String END = "data-markupfx-end";
    private static final String HIDING =
            "video, audio, object, applet, canvas, svg, math, select, datalist, template, noscript, dialog, [hidden]";

    private UnclosedMarkup() {}

    /** Throws {@link org.markupfx.core.internal.Limit.Exceeded} for input that is too large. */
    public static boolean isIn(String html) {
        Document page = LimitedHtmlParser.parse(html + "\n<br " + END + ">", share -> {}, (document, closed) -> {});
        Element end = page.selectFirst("br[" + END + "]");
        return end == null
                || end.closest(HIDING) != null
                || page.getAllElements().stream().anyMatch(UnclosedMarkup::hasRunOn);
    }

    /** A tag or a value that is not closed ends within a later tag, and leaves that one's signs in an attribute's name. */
    private static boolean hasRunOn(Element element) {
        return element.tagName().contains("<")
                || (element.attributesSize() > 0
                        && element.attributes().asList().stream()
                                .anyMatch(attribute ->
                                        attribute.getKey().chars().anyMatch(sign -> "<\"'".indexOf(sign) >= 0)));
    }
}
