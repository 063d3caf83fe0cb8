package org.markupfx.core.internal.cleaner;

import java.util.List;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Tag;

/**
 * Mistakes in typed HTML by which the parser hides text.
 *
 * @param isUnclosed whether something that is left open swallows what follows
 * @param strayTags how many words in angle brackets, such as an address, are taken for tags
 */
public record Slips(boolean isUnclosed, int strayTags) {
    public static final Slips NONE = new Slips(false, 0);

    private static final Pattern END_TAG_WITH_WORDS = Pattern.compile("</[a-zA-Z][^\\s<>]*+\\s++[^\\s>]");
    private static final Pattern CUSTOM_TAG = Pattern.compile("[a-z][a-z\\d]*+[-:][a-z\\d-]++");
    private static final String END = "data-markupfx-end";
    private static final String HIDING =
            "video, audio, object, applet, canvas, svg, math, select, datalist, template, noscript, dialog, [hidden]";

    /** Throws {@link org.markupfx.core.internal.Limit.Exceeded} for input that is too large. */
    public static Slips in(String html) {
        Document page = LimitedHtmlParser.parse(html + "\n<br " + END + ">", share -> {}, (document, closed) -> {});
        Element end = page.selectFirst("br[" + END + "]");
        List<Element> elements = page.body().getAllElements();
        return new Slips(
                end == null || end.closest(HIDING) != null || elements.stream().anyMatch(Slips::hasRunOn),
                (int) (elements.stream().filter(Slips::isStray).count()
                        + END_TAG_WITH_WORDS.matcher(html).results().count()));
    }

    private static boolean isStray(Element element) {
        String name = element.normalName();
        return !Tag.isKnownTag(name) && !CUSTOM_TAG.matcher(name).matches() && element.closest("svg, math") == null;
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
