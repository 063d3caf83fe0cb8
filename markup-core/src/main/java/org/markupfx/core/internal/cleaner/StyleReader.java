package org.markupfx.core.internal.cleaner;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.DroppedContent;
import org.markupfx.core.internal.css.CssColor;
import org.markupfx.core.internal.css.Declarations;
import org.markupfx.core.internal.css.FontFamily;
import org.markupfx.core.internal.css.FontSize;
import org.markupfx.core.internal.model.TextStyle;

/** Works out the colours and font that a browser would give an element's text. */
final class StyleReader {
    private static final Pattern FONT_SHORTHAND = Pattern.compile(
            "(?i)(?:[a-z-]{1,20} |\\d00 ){0,4}?([\\d.]{1,12}(?:px|pt|r?em|%)|(?:x{1,3}-)?(?:small|large)|medium)(?: ?/ ?\\S{1,20})? (.+)");
    private static final Pattern SAYS_NOTHING = Pattern.compile(
            "(?i)inherit|unset|revert|currentcolor|initial|auto|none|transparent|window(text)?|rgba\\(.*, ?0\\)|#.{6}00");
    private static final Set<String> TABLE_PARTS = Set.of("table", "thead", "tbody", "tfoot", "tr", "td", "th");
    private static final CssColor YELLOW = new CssColor("#ffff00");

    private StyleReader() {}

    /** Gives the style inside an element, from that around it. */
    static TextStyle read(Element element, Declarations css, Context outer, boolean block, DroppedCounter dropped) {
        TextStyle style = outer.marks().style();
        boolean isFont = element.nameIs("font");
        if (element.nameIs("a") && element.hasAttr("href")) {
            style = style.withColor(null);
        }
        String color =
                css.getOr("color", isFont ? element.attr("color") : element.nameIs("body") ? element.attr("text") : "");
        if (!color.isEmpty() && !color.matches("inherit|unset|currentcolor")) {
            style = style.withColor(color(color, dropped));
        }
        CssColor background = element.nameIs("mark") ? YELLOW : null;
        String stated = Backdrop.statedBy(element, css);
        background = stated.isEmpty() ? background : Backdrop.colorOf(element, css);
        if (background == null
                && !stated.isEmpty()
                && !Backdrop.hasPicture(element, css)
                && !SAYS_NOTHING.matcher(stated).matches()) {
            dropped.note(DroppedContent.COLORS);
        }
        if (background != null) {
            // A cell keeps its background itself, and a white block is only the paper.
            boolean covers = TABLE_PARTS.contains(element.normalName()) || (block && background.isWhite());
            style = style.withHighlight(covers ? null : background);
        }
        String weight = css.get("font-weight");
        boolean inHeading = outer.level() > 0 || Context.isHeading(element);
        // The form in which we save it is kept anywhere, as a heading may have been made a paragraph.
        if ((inHeading && (weight.equals("normal") || weight.equals("400")))
                || css.source().equals("font-weight: normal")) {
            style = style.withNormalWeight(true);
        }
        return withFont(style, element, css, outer);
    }

    private static TextStyle withFont(TextStyle outer, Element element, Declarations css, Context around) {
        boolean isFont = element.nameIs("font");
        Matcher shorthand = FONT_SHORTHAND.matcher(css.asWritten("font"));
        boolean isShort = shorthand.matches();
        String family = css.get("font-family").isEmpty()
                ? isShort ? shorthand.group(2) : isFont ? element.attr("face") : ""
                : css.asWritten("font-family");
        TextStyle style = family.isEmpty() || family.equals("inherit")
                ? outer
                : outer.withFamily(
                        isFont && family.equals(element.attr("face"))
                                ? FontFamily.parseNames(family)
                                : FontFamily.parse(family));

        FontSize size = statedSize(element, css, around);
        if (size == null && style.size() != null && Context.isHeading(element)) {
            size = FontSize.ofPixels(around.fontPixels() * Context.headingScale(element));
        }
        return size == null ? style : style.withSize(size);
    }

    static @Nullable FontSize statedSize(Element element, Declarations css, Context outer) {
        Matcher shorthand = FONT_SHORTHAND.matcher(css.asWritten("font"));
        String fromTag = element.nameIs("font") ? FontSize.keywordFor(element.attr("size")) : "";
        return FontSize.parse(
                css.getOr("font-size", shorthand.matches() ? shorthand.group(1) : fromTag), outer.fontPixels());
    }

    private static @Nullable CssColor color(String value, DroppedCounter dropped) {
        CssColor color = CssColor.parse(value);
        if (color == null && !SAYS_NOTHING.matcher(value).matches()) {
            dropped.note(DroppedContent.COLORS);
        }
        return color;
    }
}
