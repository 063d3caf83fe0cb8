package org.markupfx.core.internal.cleaner;

import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.Alignment;
import org.markupfx.core.internal.css.CssColor;
import org.markupfx.core.internal.css.Declarations;
import org.markupfx.core.internal.css.FontSize;
import org.markupfx.core.internal.css.Length;
import org.markupfx.core.internal.model.Layout;
import org.markupfx.core.internal.model.LayoutProperty;

/** Decides which of an element's layout is kept, and reports the rest. */
final class LayoutReader {
    private static final Set<LayoutProperty> INHERITED = Set.of(
            LayoutProperty.FONT_SIZE,
            LayoutProperty.LINE_HEIGHT,
            LayoutProperty.LETTER_SPACING,
            LayoutProperty.TEXT_INDENT,
            LayoutProperty.TEXT_TRANSFORM);

    private final ReadOptions options;
    private final DroppedCounter dropped;

    LayoutReader(ReadOptions options, DroppedCounter dropped) {
        this.options = options;
        this.dropped = dropped;
    }

    /** {@code size} is the font size that the element states. */
    LayoutContext enter(Element element, Declarations css, LayoutKind kind, @Nullable FontSize size, Context outer) {
        LayoutContext around = outer.layout();
        StatedLayout stated =
                element.attributesSize() == 0 && kind != LayoutKind.LIST ? null : new StatedLayout(element, css);
        Layout all = stated == null ? Layout.NONE : growing(stated.layout(), kind);
        boolean hasMore = stated != null && stated.hasMore();
        if (!keeps(kind)) {
            LostLayout.report(LostLayout.withoutWhatTheFormatSays(all, element, kind), kind, hasMore, dropped);
            return LayoutContext.ROOT;
        }
        boolean isBlock = kind != LayoutKind.LINK && kind != LayoutKind.PICTURE && kind != LayoutKind.OTHER_INLINE;
        double pixels = size == null ? outer.fontPixels() : size.pixels();
        Layout inherited = isBlock ? inheritedFrom(element, css, all, kind, size, around, pixels) : around.inherited();
        Layout own = withFill(keptBy(kind, all), element, css, kind);
        boolean isOurs = options.isEditorHtml()
                && css.source()
                        .endsWith(own.with(all.only(INHERITED))
                                .with(inherited.only(Set.of(LayoutProperty.FONT_SIZE)))
                                .css());
        Layout box = isOurs ? own : aligned(LayoutDefaults.without(own, kind, element), kind, around.boxAlignment());
        // Word repeats its paragraph's line height on each span.
        Layout rest = all.without(kind.kept).without(isBlock ? INHERITED : Set.of(LayoutProperty.LINE_HEIGHT));
        LostLayout.report(rest, kind, hasMore, dropped);
        return new LayoutContext(
                kind,
                box,
                inherited,
                isBlock && size != null ? pixels / Context.headingScale(element) : around.fontPixels(),
                around.hasLineHeight() || inherited.has(LayoutProperty.LINE_HEIGHT),
                isBlock ? boxAlignmentIn(element, css, around.boxAlignment()) : around.boxAlignment(),
                linesIn(element, kind, around.lines()),
                kind == LayoutKind.TABLE ? box.has(LayoutProperty.TABLE_LAYOUT) : around.inUnstyledTable());
    }

    private boolean keeps(LayoutKind kind) {
        boolean isTablePart = kind == LayoutKind.TABLE || kind == LayoutKind.ROW || kind == LayoutKind.CELL;
        return options.rules().layoutAllowed() && !(isTablePart && options.isSpreadsheet());
    }

    /** Text can grow, and must not run out of its box. */
    private static Layout growing(Layout all, LayoutKind kind) {
        return kind.kept.contains(LayoutProperty.MIN_HEIGHT) && all.has(LayoutProperty.HEIGHT)
                ? all.with(LayoutProperty.MIN_HEIGHT, all.get(LayoutProperty.HEIGHT))
                        .with(LayoutProperty.HEIGHT, null)
                : all;
    }

    /** A picture's width in pixels is an attribute. */
    private static Layout keptBy(LayoutKind kind, Layout all) {
        return all.only(kind.kept)
                .where((property, value) ->
                        kind != LayoutKind.PICTURE || property != LayoutProperty.WIDTH || value.endsWith("%"));
    }

    /** Other backgrounds are read as the highlight of the text, or the colour of a cell. */
    private Layout withFill(Layout box, Element element, Declarations css, LayoutKind kind) {
        CssColor fill = kind.kept.contains(LayoutProperty.BACKGROUND_COLOR) ? Backdrop.colorOf(element, css) : null;
        boolean isButton = box.hasBorder() || !box.get(LayoutProperty.PADDING).matches("0?");
        // A browser gives what it copies the colour of the page behind it.
        boolean isCopiedPage = options.isPaste()
                && (kind == LayoutKind.PAGE
                        || !css.get("-webkit-text-stroke-width").isEmpty());
        if (fill == null || (kind == LayoutKind.LINK ? !isButton : isCopiedPage)) {
            return box;
        }
        Layout filled = box.with(LayoutProperty.BACKGROUND_COLOR, fill.css());
        // The colour was chosen for that background, and must not outlast it.
        return kind == LayoutKind.PARAGRAPH || kind == LayoutKind.LINK
                ? filled.with(LayoutProperty.COLOR, css.get("color"))
                : filled;
    }

    private Layout inheritedFrom(
            Element element,
            Declarations css,
            Layout all,
            LayoutKind kind,
            @Nullable FontSize size,
            LayoutContext around,
            double pixels) {
        Layout inherited = around.inherited()
                .where((property, value) -> !css.get(property.cssName()).matches("none|normal")
                        && !(property == LayoutProperty.TEXT_INDENT && kind == LayoutKind.TABLE))
                .with(all.only(INHERITED))
                .where((property, value) -> property == LayoutProperty.LINE_HEIGHT || !value.equals("0"));
        Length height = all.length(LayoutProperty.LINE_HEIGHT);
        if (height != null
                && options.isPaste()
                && all.get(LayoutProperty.LINE_HEIGHT).matches(".*p[xt]")
                && !LayoutContext.isTiny(LayoutProperty.LINE_HEIGHT, height.css())) {
            // Pasted text mostly takes the document's size, and its lines must follow.
            inherited = inherited.with(
                    LayoutProperty.LINE_HEIGHT,
                    Length.pixels(height.toPixels() / pixels).number());
        } else if (height != null
                && !options.isPaste()
                && kind != LayoutKind.PARAGRAPH
                && css.get("line-height").endsWith("em")) {
            inherited = inherited.with(
                    LayoutProperty.LINE_HEIGHT,
                    Length.pixels(height.amount() * pixels).css());
        }
        if (css.get("font-size").matches("0[a-z]*+")) {
            return inherited.with(LayoutProperty.FONT_SIZE, "1px");
        } else if (size != null) {
            return inherited.with(LayoutProperty.FONT_SIZE, keepsSizeOn(kind) ? size.css() : null);
        }
        FontSize outerSize =
                Context.isHeading(element) ? FontSize.parse(inherited.get(LayoutProperty.FONT_SIZE)) : null;
        return outerSize == null
                ? inherited
                : inherited.with(
                        LayoutProperty.FONT_SIZE,
                        FontSize.ofPixels(outerSize.pixels() * Context.headingScale(element))
                                .css());
    }

    /** A block's size decides the height of its lines, so it stays on the block and is not given to the text. */
    boolean keepsSizeOn(LayoutKind kind) {
        return keeps(kind) && !options.isPaste() && (options.rules().textStylesAllowed() || kind == LayoutKind.PAGE);
    }

    private static Layout aligned(Layout box, LayoutKind kind, @Nullable Alignment alignment) {
        boolean canMove = kind == LayoutKind.PICTURE
                ? box.has(LayoutProperty.DISPLAY)
                : kind == LayoutKind.TABLE
                        || ((kind == LayoutKind.PARAGRAPH || kind == LayoutKind.GROUP)
                                && !box.has(LayoutProperty.DISPLAY)
                                && (box.has(LayoutProperty.WIDTH) || box.has(LayoutProperty.MAX_WIDTH)));
        if (alignment == null
                || !canMove
                || Stream.of(LayoutProperty.FLOAT, LayoutProperty.MARGIN_LEFT, LayoutProperty.MARGIN_RIGHT)
                        .anyMatch(box::has)) {
            return box;
        }
        return box.with(LayoutProperty.MARGIN_LEFT, "auto")
                .with(LayoutProperty.MARGIN_RIGHT, alignment == Alignment.CENTER ? "auto" : null);
    }

    private static @Nullable Alignment boxAlignmentIn(Element element, Declarations css, @Nullable Alignment around) {
        String old = element.nameIs("table") ? "left" : element.nameIs("center") ? "center" : element.attr("align");
        return switch (css.getOr("text-align", old.isEmpty() ? "" : "-webkit-" + old)) {
            case "" -> around;
            case "-webkit-center" -> Alignment.CENTER;
            case "-webkit-right" -> Alignment.RIGHT;
            default -> null;
        };
    }

    private static LayoutContext.Lines linesIn(Element element, LayoutKind kind, LayoutContext.Lines around) {
        if (kind == LayoutKind.PARAGRAPH) {
            return element.nameIs("p")
                            || element.nameIs("dt")
                            || element.nameIs("summary")
                            || Context.isHeading(element)
                    ? LayoutContext.Lines.PARAGRAPHS
                    : LayoutContext.Lines.SINGLE_SPACED;
        }
        return kind == LayoutKind.GROUP || kind == LayoutKind.FIGURE ? LayoutContext.Lines.SINGLE_SPACED : around;
    }
}
