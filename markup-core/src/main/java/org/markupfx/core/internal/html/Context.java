package org.markupfx.core.internal.html;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.Format;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.css.Declarations;
import org.markupfx.core.internal.model.Marks;

/** What an element passes down to its content. */
record Context(
        Marks marks,
        int level,
        @Nullable String align,
        @Nullable String dir,
        Spacing spacing,
        int depth,
        boolean inItem) {
    static final Context ROOT = new Context(Marks.NONE, 0, null, null, Spacing.COLLAPSED, 0, false);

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

    Context enter(Element element, Declarations css, boolean block, boolean exact) {
        Marks inner = styled(tagged(marks, element.normalName()), element, css);
        int heading = block ? headingLevel(element) : 0;
        boolean isTextblock = element.nameIs("p") || heading > 0;
        Spacing innerSpacing = exact && isTextblock && spacing == Spacing.COLLAPSED ? Spacing.TYPED : spacing;
        String whiteSpace = css.get("white-space");
        if (whiteSpace.startsWith("pre") || whiteSpace.equals("break-spaces")) {
            innerSpacing = Spacing.PRESERVED;
        } else if (whiteSpace.equals("normal") || whiteSpace.equals("nowrap")) {
            innerSpacing = Spacing.COLLAPSED;
        }
        String innerDir = block
                ? direction(
                        element,
                        css,
                        exact && isTextblock && Set.of("text-align").containsAll(css.properties()))
                : dir;
        return new Context(
                inner,
                heading > 0 ? heading : level,
                block ? alignment(element, css) : align,
                innerDir,
                innerSpacing,
                depth,
                inItem);
    }

    Context with(Marks newMarks) {
        return new Context(newMarks, level, align, dir, spacing, depth, inItem);
    }

    /** The context inside a list, item, quote, table, row or cell. */
    Context nested(boolean item) {
        Limit.NESTING.check(depth + 1L);
        return new Context(marks, level, align, dir, spacing, depth + 1, item);
    }

    private static int headingLevel(Element element) {
        if (isHeading(element)) {
            return element.normalName().charAt(1) - '0';
        }
        Integer level = element.attr("role").equals("heading") ? Attributes.number(element, "aria-level") : null;
        return level != null ? Math.min(level, 6) : element.hasClass("MsoTitle") ? 1 : 0;
    }

    /** Left is what a paragraph has anyway, unless it runs from the right. */
    @Nullable
    String paragraphAlign() {
        return "left".equals(align) && !"rtl".equals(dir) ? null : align;
    }

    private @Nullable String alignment(Element element, Declarations css) {
        // On a table, the attribute places the table and not its text.
        String value = element.nameIs("table")
                ? css.getOr("text-align", "start")
                : css.getOr("text-align", element.nameIs("center") ? "center" : element.attr("align"));
        return switch (value) {
            case "left", "center", "right", "justify" -> value;
            case "-webkit-center" -> "center";
            case "" -> align;
            default -> null;
        };
    }

    /** Other programs mark every paragraph as left-to-right, which says nothing. */
    private @Nullable String direction(Element element, Declarations css, boolean keepsAny) {
        String value = css.getOr("direction", element.attr("dir"));
        return switch (value) {
            case "rtl" -> value;
            case "ltr", "auto" -> keepsAny ? value : null;
            default -> dir;
        };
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
