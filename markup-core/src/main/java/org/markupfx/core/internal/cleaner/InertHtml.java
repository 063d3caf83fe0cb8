package org.markupfx.core.internal.cleaner;

import org.jsoup.Jsoup;
import org.jsoup.safety.Safelist;

/** The tags that are harmless in a web page when they have no attributes. */
final class InertHtml {
    private static final Safelist INERT = Safelist.none()
            .addTags(
                    "p",
                    "h1",
                    "h2",
                    "h3",
                    "h4",
                    "h5",
                    "h6",
                    "pre",
                    "code",
                    "blockquote",
                    "ul",
                    "ol",
                    "li",
                    "hr",
                    "br",
                    "table",
                    "thead",
                    "tbody",
                    "tr",
                    "th",
                    "td",
                    "em",
                    "i",
                    "s",
                    "del",
                    "strike",
                    "u",
                    "sub",
                    "sup",
                    "strong",
                    "b",
                    "div",
                    "span");

    private InertHtml() {}

    static boolean matches(String html) {
        return !html.contains("<!") && Jsoup.isValid(html, INERT);
    }
}
