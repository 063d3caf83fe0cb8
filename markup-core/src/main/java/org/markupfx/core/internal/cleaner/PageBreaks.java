package org.markupfx.core.internal.cleaner;

import java.util.regex.Pattern;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.markupfx.core.internal.css.Declarations;
import org.markupfx.core.internal.html.BlockTags;

/** The ways in which programs write a page break. */
final class PageBreaks {
    private static final Pattern BREAKS = Pattern.compile("always|page|left|right");

    private PageBreaks() {}

    /** TinyMCE's. */
    static boolean isBreak(Comment comment) {
        return comment.getData().strip().equals("pagebreak");
    }

    /** {@code side} is "before" or "after". */
    static boolean has(String side, Element element, Declarations css) {
        if (element.attributesSize() == 0 || CustomElements.isMarked(element)) {
            return false;
        }
        return BREAKS.matcher(css.getOr("page-break-" + side, css.get("break-" + side)))
                        .matches()
                || (side.equals("after")
                        && (element.hasClass("mce-pagebreak") || element.hasClass(BlockTags.PAGE_BREAK.get("class"))));
    }

    /** Whether an element with a break is there only for that. */
    static boolean isOnlyThat(Element element) {
        return element.nameIs("hr")
                || element.hasClass("mce-pagebreak")
                || (element.text().isBlank() && element.stream().allMatch(each -> each.is("div, p, span, br")));
    }
}
