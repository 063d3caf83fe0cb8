package org.markupfx.core.internal.cleaner;

import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.DroppedContent;
import org.markupfx.core.internal.css.CssColor;
import org.markupfx.core.internal.css.Declarations;
import org.markupfx.core.internal.css.FontSize;
import org.markupfx.core.internal.html.FormatRules;
import org.markupfx.core.internal.model.Layout;
import org.markupfx.core.internal.model.LayoutProperty;
import org.markupfx.core.internal.model.TextStyle;

/** Works out the context inside an element, from its tag and its style. */
final class ElementStyles {
    private final ReadOptions options;
    private final DroppedCounter dropped;
    private final LayoutReader layouts;

    ElementStyles(ReadOptions options, DroppedCounter dropped) {
        this.options = options;
        this.dropped = dropped;
        layouts = new LayoutReader(options, dropped);
    }

    Context enter(Element element, Declarations css, Context outer, boolean block) {
        return enter(element, css, outer, block, LayoutKind.of(element, css, block));
    }

    /** Where layout is kept, so are the page's own font and colours, whether or not text may have any. */
    Context enter(Element element, Declarations css, Context outer, boolean block, LayoutKind kind) {
        FormatRules rules = options.rules();
        boolean hasAttributes = element.attributesSize() > 0;
        FontSize size = hasAttributes && rules.layoutAllowed() ? StyleReader.statedSize(element, css, outer) : null;
        LayoutContext layout = layouts.enter(element, css, kind, size, outer);
        boolean keepsStyles = rules.textStylesAllowed() || (kind == LayoutKind.PAGE && layouts.keepsSizeOn(kind));
        if (hasAttributes) {
            boolean fillsCells = rules.layoutAllowed() && (kind == LayoutKind.CELL || kind == LayoutKind.ROW);
            dropped.noteAttributes(element, css, keepsStyles, layout.box(), fillsCells);
            dropped.noteMeaning(element, options);
        }
        Backdrop backdrop = hasAttributes ? outer.backdrop().inside(element, css) : outer.backdrop();
        TextStyle style = outer.marks().style();
        if (keepsStyles && (hasAttributes || !style.equals(TextStyle.NONE) || element.nameIs("mark"))) {
            style = StyleReader.read(element, css, outer, block, dropped);
            style = block && size != null && layouts.keepsSizeOn(kind) ? style.withSize(null) : style;
            style = readable(withoutThatOf(layout.box(), style), backdrop);
        }
        return outer.with(style, backdrop, layout).enter(element, css, block, options);
    }

    private static TextStyle withoutThatOf(Layout box, TextStyle style) {
        TextStyle unfilled = box.has(LayoutProperty.BACKGROUND_COLOR) ? style.withHighlight(null) : style;
        return box.has(LayoutProperty.COLOR) ? unfilled.withColor(null) : unfilled;
    }

    private TextStyle readable(TextStyle style, Backdrop backdrop) {
        if (!backdrop.hides(style.color())) {
            return style;
        }
        dropped.note(DroppedContent.COLORS);
        return style.withColor(null);
    }

    /** A cell shows its own background, or else its row's, or that of a table which cannot keep it itself. */
    @Nullable
    CssColor cellBackground(Element cell, Layout table) {
        boolean isKept = options.rules().textStylesAllowed() || options.rules().layoutAllowed();
        for (Element part = isKept ? cell : null; part != null; part = part.nameIs("table") ? null : part.parent()) {
            CssColor color = part.attributesSize() == 0 ? null : Backdrop.colorOf(part, Attributes.style(part));
            if (color != null && !(part.nameIs("table") && table.has(LayoutProperty.BACKGROUND_COLOR))) {
                return color;
            }
        }
        return null;
    }
}
