package org.markupfx.core.internal.cleaner;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.markupfx.core.Format;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.css.Declarations;
import org.markupfx.core.internal.css.FontSize;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.Layout;
import org.markupfx.core.internal.model.LayoutProperty;
import org.markupfx.core.internal.model.Marks;
import org.markupfx.core.internal.model.ParagraphAttribute;
import org.markupfx.core.internal.model.ParagraphFormat;
import org.markupfx.core.internal.model.TextStyle;

/**
 * What an element passes down to its content.
 *
 * @param level that of the heading around it, or 0
 * @param depth how many quotes, lists, items, tables, rows and cells are around it
 */
record Context(
        Marks marks,
        int level,
        ParagraphFormat format,
        Spacing spacing,
        int depth,
        boolean inItem,
        Backdrop backdrop,
        LayoutContext layout) {
    static final Context ROOT = new Context(
            Marks.NONE, 0, ParagraphFormat.NONE, Spacing.COLLAPSED, 0, false, Backdrop.PAGE, LayoutContext.ROOT);

    enum Spacing {
        /** As in a browser. */
        COLLAPSED,
        /** Spaces are content, except in a run with a line end, which only lays out the source. */
        TYPED,
        /** The same in a {@code div}, whose last break only holds the line open. */
        TYPED_LINE,
        /** Spaces and line ends are content. */
        PRESERVED
    }

    private static final Pattern BOLD = Pattern.compile("bold|bolder|[6-9]00");
    private static final Set<String> HEADINGS = Set.of("h1", "h2", "h3", "h4", "h5", "h6");

    /** A browser's sizes for body text and the headings. */
    private static final double[] SCALES = {1, 2, 1.5, 1.17, 1, 0.83, 0.67};

    static double headingScale(Element element) {
        return isHeading(element) ? SCALES[element.normalName().charAt(1) - '0'] : 1;
    }

    static boolean isHeading(Element element) {
        return HEADINGS.contains(element.normalName());
    }

    /** The size of the text here. */
    double fontPixels() {
        FontSize own = marks.style().size();
        return own == null ? layout.fontPixels() * SCALES[level] : own.pixels();
    }

    Context enter(Element element, Declarations css, boolean block, ReadOptions options) {
        Marks inner = styled(tagged(marks, element.normalName()), element, css);
        int heading = block ? headingLevel(element) : 0;
        boolean hasLayout = options.rules().layoutAllowed();
        boolean isLine = block && hasLayout && isOurLine(element);
        boolean isTextblock = element.nameIs("p") || heading > 0 || isLine;
        Spacing innerSpacing = options.isEditorHtml() && isTextblock && spacing == Spacing.COLLAPSED
                ? isLine ? Spacing.TYPED_LINE : Spacing.TYPED
                : spacing;
        String whiteSpace = css.get("white-space");
        if (whiteSpace.startsWith("pre") || whiteSpace.equals("break-spaces")) {
            innerSpacing = Spacing.PRESERVED;
        } else if (whiteSpace.equals("normal") || whiteSpace.equals("nowrap")) {
            innerSpacing = Spacing.COLLAPSED;
        }
        ParagraphFormat innerFormat = format;
        if (block) {
            boolean isOurs = options.isEditorHtml()
                    && isTextblock
                    && css.properties().stream()
                            .allMatch(property -> ParagraphFormat.hasCssProperty(property)
                                    || (hasLayout && LayoutProperty.named(property) != null));
            innerFormat =
                    format.inside(new ParagraphAttribute.Element(element.normalName(), element::attr, css, isOurs));
        }
        return new Context(
                inner, heading > 0 ? heading : level, innerFormat, innerSpacing, depth, inItem, backdrop, layout);
    }

    private static boolean isOurLine(Element element) {
        return element.nameIs("div")
                && element.attributesSize() == (element.hasAttr("style") ? 1 : 0) + (element.hasAttr("dir") ? 1 : 0)
                && !BlockElements.holdsBlock(element);
    }

    Context with(Marks newMarks) {
        return new Context(newMarks, level, format, spacing, depth, inItem, backdrop, layout);
    }

    Context with(LayoutContext other) {
        return with(marks.style(), backdrop, other);
    }

    Context with(TextStyle style, Backdrop newBackdrop, LayoutContext newLayout) {
        boolean isSame = style.equals(marks.style()) && newBackdrop.equals(backdrop) && newLayout.equals(layout);
        return isSame
                ? this
                : new Context(marks.with(style), level, format, spacing, depth, inItem, newBackdrop, newLayout);
    }

    /** The context inside a list, item, quote, table, row or cell. */
    Context nested(boolean item) {
        Limit.NESTING.check(depth + 1L);
        return new Context(marks, level, format, spacing, depth + 1, item, backdrop, layout.nested());
    }

    /** The same, for one that is saved with {@link LayoutContext#ofContainer}. */
    Context inContainer(boolean item) {
        return with(layout.withinContainer()).nested(item);
    }

    private static int headingLevel(Element element) {
        if (isHeading(element)) {
            return element.normalName().charAt(1) - '0';
        }
        Integer level = element.attr("role").equals("heading") ? Attributes.number(element, "aria-level") : null;
        return level != null ? Math.min(level, 6) : element.hasClass("MsoTitle") ? 1 : 0;
    }

    /** A paragraph or heading that stands here. */
    Block.Paragraph paragraph(List<Inline> content) {
        Layout own = layout.inherited().isEmpty()
                ? Layout.NONE
                : layout.ofParagraph(content.stream()
                        .anyMatch(
                                inline -> !inline.text().replace('\u00a0', ' ').isBlank()));
        boolean isLine = level == 0 && layout.lines() == LayoutContext.Lines.SINGLE_SPACED;
        return new Block.Paragraph(
                level, null, format.withoutDefaults().with(isLine ? own.with(Layout.NO_SPACING) : own), content);
    }

    private static Marks tagged(Marks marks, String tag) {
        Format format = switch (tag) {
            case "b", "strong", "dt", "summary" -> Format.BOLD;
            case "i", "em", "cite", "dfn", "var" -> Format.ITALIC;
            case "u", "ins" -> Format.UNDERLINE;
            case "s", "del", "strike" -> Format.STRIKE;
            case "code", "tt", "kbd", "samp" -> Format.CODE;
            case "sub" -> Format.SUBSCRIPT;
            case "sup" -> Format.SUPERSCRIPT;
            default -> null;
        };
        return format == null ? marks : marks.with(format, true);
    }

    private static Marks styled(Marks inherited, Element element, Declarations css) {
        if (css.properties().isEmpty()) {
            return inherited;
        }
        Marks marks = inherited;
        List<String> font = List.of(css.get("font").split(" "));
        String weight = css.getOr("font-weight", font.contains("bold") ? "bold" : "");
        // A browser's copy spells out that headings are bold and links underlined.
        boolean boldAnyway = element.nameIs("th") || isHeading(element);
        if (!weight.isEmpty() && !weight.equals("inherit") && !boldAnyway) {
            marks = marks.with(Format.BOLD, BOLD.matcher(weight).matches());
        }
        String slant = css.getOr("font-style", font.contains("italic") ? "italic" : "");
        if (!slant.isEmpty() && !slant.equals("inherit")) {
            marks = marks.with(Format.ITALIC, slant.equals("italic") || slant.startsWith("oblique"));
        }
        String lines = css.get("text-decoration") + css.get("text-decoration-line");
        if (lines.contains("underline") && marks.link() == null && !element.nameIs("a")) {
            marks = marks.with(Format.UNDERLINE, true);
        }
        if (lines.contains("line-through")) {
            marks = marks.with(Format.STRIKE, true);
        }
        return switch (css.get("vertical-align")) {
            case "sub" -> marks.with(Format.SUBSCRIPT, true);
            case "super" -> marks.with(Format.SUPERSCRIPT, true);
            default -> marks;
        };
    }
}
