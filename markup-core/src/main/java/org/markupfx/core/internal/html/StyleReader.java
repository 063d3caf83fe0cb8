package org.markupfx.core.internal.html;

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
import org.markupfx.core.internal.model.Marks;

/** Works out the colours and font that a browser would give an element's text. */
final class StyleReader {
    private static final Pattern FONT_SHORTHAND = Pattern.compile(
            "(?i)(?:[a-z-]{1,20} |\\d00 ){0,4}?([\\d.]{1,12}(?:px|pt|r?em|%)|(?:x{1,3}-)?(?:small|large)|medium)(?: ?/ ?\\S{1,20})? (.+)");
    private static final Pattern SAYS_NOTHING = Pattern.compile(
            "(?i)inherit|unset|revert|currentcolor|initial|auto|none|transparent|window(text)?|rgba\\(.*, ?0\\)|#.{6}00");
    private static final Set<String> TABLE_PARTS = Set.of("table", "thead", "tbody", "tfoot", "tr", "td", "th");
    /** A browser's sizes for body text and the headings. */
    private static final double[] SCALES = {1, 2, 1.5, 1.17, 1, 0.83, 0.67};

    private StyleReader() {}

    /** Gives the marks inside an element, from those around it. */
    static Marks read(Element element, Declarations css, Context outer, boolean block, Losses losses) {
        Marks marks = outer.marks();
        boolean isFont = element.nameIs("font");
        if (element.nameIs("a") && element.hasAttr("href")) {
            marks = TextStyle.COLOR.set(marks, null);
        }
        String color =
                css.getOr("color", isFont ? element.attr("color") : element.nameIs("body") ? element.attr("text") : "");
        if (!color.isEmpty() && !color.matches("inherit|unset|currentcolor")) {
            marks = TextStyle.COLOR.set(marks, color(color, losses));
        }
        String background = element.nameIs("mark") ? "#ffff00" : null;
        background = backgroundOf(element, css).isEmpty() ? background : color(backgroundOf(element, css), losses);
        if (background != null) {
            // A cell keeps its background itself, and a white block is only the paper.
            boolean covers =
                    TABLE_PARTS.contains(element.normalName()) || (block && background.matches("#ffffff|white"));
            marks = TextStyle.HIGHLIGHT.set(marks, covers ? null : background);
        }
        String weight = css.get("font-weight");
        boolean inHeading = outer.level() > 0 || Context.isHeading(element);
        // Our own spelling stays anywhere, as a heading may have been made a paragraph.
        if ((inHeading && (weight.equals("normal") || weight.equals("400")))
                || css.source().equals("font-weight: normal")) {
            marks = TextStyle.WEIGHT.set(marks, "normal");
        }
        return withFont(marks, element, css, outer.level());
    }

    private static Marks withFont(Marks outer, Element element, Declarations css, int level) {
        boolean isFont = element.nameIs("font");
        Matcher shorthand = FONT_SHORTHAND.matcher(css.asWritten("font"));
        boolean isShort = shorthand.matches();
        String family = css.get("font-family").isEmpty()
                ? isShort ? shorthand.group(2) : isFont ? element.attr("face") : ""
                : css.asWritten("font-family");
        Marks marks = family.isEmpty() || family.equals("inherit")
                ? outer
                : TextStyle.FONT_FAMILY.set(outer, cssOf(FontFamily.parse(family)));

        String inherited = TextStyle.FONT_SIZE.of(marks);
        double pixels = inherited == null ? FontSize.BASE_PIXELS * SCALES[level] : new FontSize(inherited).pixels();
        FontSize size = FontSize.parse(
                css.getOr(
                        "font-size",
                        isShort ? shorthand.group(1) : isFont ? FontSize.keywordFor(element.attr("size")) : ""),
                pixels);
        if (size == null && inherited != null && Context.isHeading(element)) {
            size = FontSize.ofPixels(pixels * SCALES[element.normalName().charAt(1) - '0']);
        }
        return size == null ? marks : TextStyle.FONT_SIZE.set(marks, size.css());
    }

    private static @Nullable String cssOf(@Nullable FontFamily family) {
        return family == null ? null : family.css();
    }

    private static String backgroundOf(Element element, Declarations css) {
        return css.getOr("background-color", css.getOr("background", element.attr("bgcolor")));
    }

    private static @Nullable String color(String value, Losses losses) {
        CssColor color = CssColor.parse(value);
        if (color == null && !SAYS_NOTHING.matcher(value).matches()) {
            losses.note(DroppedContent.COLORS);
        }
        return color == null ? null : color.css();
    }

    /** A cell shows its own background, or else its row's or its table's. */
    static @Nullable String cellBackground(Element cell) {
        for (Element part = cell; part != null; part = part.nameIs("table") ? null : part.parent()) {
            CssColor color = CssColor.parse(backgroundOf(part, Attributes.style(part)));
            if (color != null) {
                return color.css();
            }
        }
        return null;
    }
}
