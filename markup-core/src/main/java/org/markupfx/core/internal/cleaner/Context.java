package org.markupfx.core.internal.cleaner;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.markupfx.core.Format;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.css.Declarations;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.Marks;
import org.markupfx.core.internal.model.ParagraphAttribute;
import org.markupfx.core.internal.model.ParagraphFormat;

/**
 * What an element passes down to its content.
 *
 * @param level that of the heading around it, or 0
 * @param depth how many quotes, lists, items, tables, rows and cells are around it
 */
record Context(Marks marks, int level, ParagraphFormat format, Spacing spacing, int depth, boolean inItem) {
    static final Context ROOT = new Context(Marks.NONE, 0, ParagraphFormat.NONE, Spacing.COLLAPSED, 0, false);

    enum Spacing {
        /** As in a browser. */
        COLLAPSED,
        /** Spaces are content, except in a run with a line end, which only lays out the source. */
        TYPED,
        /** Spaces and line ends are content. */
        PRESERVED
    }

    private static final Pattern BOLD = Pattern.compile("bold|bolder|[6-9]00");
    private static final Set<String> HEADINGS = Set.of("h1", "h2", "h3", "h4", "h5", "h6");

    static boolean isHeading(Element element) {
        return HEADINGS.contains(element.normalName());
    }

    Context enter(Element element, Declarations css, boolean block, boolean isEditorHtml) {
        Marks inner = styled(tagged(marks, element.normalName()), element, css);
        int heading = block ? headingLevel(element) : 0;
        boolean isTextblock = element.nameIs("p") || heading > 0;
        Spacing innerSpacing = isEditorHtml && isTextblock && spacing == Spacing.COLLAPSED ? Spacing.TYPED : spacing;
        String whiteSpace = css.get("white-space");
        if (whiteSpace.startsWith("pre") || whiteSpace.equals("break-spaces")) {
            innerSpacing = Spacing.PRESERVED;
        } else if (whiteSpace.equals("normal") || whiteSpace.equals("nowrap")) {
            innerSpacing = Spacing.COLLAPSED;
        }
        ParagraphFormat innerFormat = format;
        if (block) {
            boolean isOurs =
                    isEditorHtml && isTextblock && css.properties().stream().allMatch(ParagraphFormat::hasCssProperty);
            innerFormat =
                    format.inside(new ParagraphAttribute.Element(element.normalName(), element::attr, css, isOurs));
        }
        return new Context(inner, heading > 0 ? heading : level, innerFormat, innerSpacing, depth, inItem);
    }

    Context with(Marks newMarks) {
        return new Context(newMarks, level, format, spacing, depth, inItem);
    }

    /** The context inside a list, item, quote, table, row or cell. */
    Context nested(boolean item) {
        Limit.NESTING.check(depth + 1L);
        return new Context(marks, level, format, spacing, depth + 1, item);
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
        return new Block.Paragraph(level, null, format.withoutDefaults(), content);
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
