package org.markupfx.core.internal.cleaner;

import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.css.Declarations;
import org.markupfx.core.internal.css.Length;

/** Which elements a browser starts on a line of their own, and which it does not show. */
final class BlockElements {
    private static final Set<String> BLOCKS = Set.of(
            "address",
            "article",
            "aside",
            "blockquote",
            "body",
            "caption",
            "center",
            "dd",
            "details",
            "dialog",
            "dir",
            "div",
            "dl",
            "dt",
            "fieldset",
            "figcaption",
            "figure",
            "footer",
            "form",
            "h1",
            "h2",
            "h3",
            "h4",
            "h5",
            "h6",
            "header",
            "hgroup",
            "hr",
            "legend",
            "li",
            "listing",
            "main",
            "menu",
            "nav",
            "ol",
            "p",
            "plaintext",
            "pre",
            "search",
            "section",
            "summary",
            "table",
            "tbody",
            "td",
            "tfoot",
            "th",
            "thead",
            "tr",
            "ul",
            "xmp");

    /** The inline elements that mean nothing more when a style makes them blocks. */
    private static final Set<String> PHRASES =
            Set.of("span", "a", "font", "label", "b", "strong", "i", "em", "small", "cite", "time");

    private static final Pattern BLOCK_DISPLAY = Pattern.compile("block|flex|grid|list-item|table|table-row|flow-root");

    /** How far down {@link #holdsBlock} looks, which keeps the time for nested elements linear. */
    private static final int SEARCH_DEPTH = 6;

    private BlockElements() {}

    static boolean isBlock(@Nullable Node node) {
        return node instanceof Element element && BLOCKS.contains(element.normalName());
    }

    /** By its style too. With {@code keepsColumns}, an inline block that has a width is a block. */
    static boolean isShownAsBlock(Element element, Declarations css, boolean keepsColumns) {
        String display = css.get("display");
        if (PHRASES.contains(element.normalName())) {
            return display.isEmpty()
                    ? isStacked(element.parent())
                    : BLOCK_DISPLAY.matcher(display).matches();
        } else if (!element.nameIs("div")
                || !(display.startsWith("inline") || display.equals("contents"))
                || isStacked(element.parent())) {
            return isBlock(element);
        }
        boolean isColumn = keepsColumns && !(css.get("width") + css.get("max-width")).matches("(auto|none)*+");
        return display.startsWith("inline-") && (isColumn || holdsBlock(element));
    }

    /** Whether it is a flexible box that puts its children below each other. */
    private static boolean isStacked(@Nullable Element parent) {
        if (parent == null
                || parent.attributesSize() == 0
                || !parent.attr("style").contains("column")) {
            return false;
        }
        Declarations css = Attributes.style(parent);
        return css.get("display").endsWith("flex") && css.get("flex-direction").startsWith("column");
    }

    static boolean holdsBlock(Element element) {
        return holdsBlock(element, SEARCH_DEPTH);
    }

    private static boolean holdsBlock(Element element, int depth) {
        for (Element child = element.firstElementChild(); child != null; child = child.nextElementSibling()) {
            boolean isBlock = isBlock(child)
                    && !(child.nameIs("div")
                            && Attributes.style(child).get("display").equals("inline"));
            if (isBlock || (depth > 0 && holdsBlock(child, depth - 1))) {
                return true;
            }
        }
        return false;
    }

    /** Mails hide their preview text in a box without height. */
    static boolean isHidden(Element element, Declarations css) {
        return element.hasAttr("hidden")
                || css.get("display").equals("none")
                || (css.get("overflow").equals("hidden") && Length.ZERO.equals(Length.parse(css.get("max-height"))));
    }
}
