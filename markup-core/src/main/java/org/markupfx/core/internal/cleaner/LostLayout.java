package org.markupfx.core.internal.cleaner;

import org.jsoup.nodes.Element;
import org.markupfx.core.DroppedContent;
import org.markupfx.core.internal.css.Border;
import org.markupfx.core.internal.model.Layout;
import org.markupfx.core.internal.model.LayoutProperty;

/** Tells of layout that is not kept, unless the element looks the same without it. */
final class LostLayout {
    private LostLayout() {}

    /** {@code hasMore} is {@link StatedLayout#hasMore}. */
    static void report(Layout lost, LayoutKind kind, boolean hasMore, DroppedCounter dropped) {
        Layout seen = lost.without(kind.ignored);
        if (kind == LayoutKind.LIST && !seen.get(LayoutProperty.LIST_STYLE_TYPE).matches("|decimal|disc|none")) {
            dropped.note(DroppedContent.LIST_STYLES);
        }
        boolean wasStretched = kind == LayoutKind.PICTURE && seen.has(LayoutProperty.WIDTH);
        if (hasMore || wasStretched || !seen.where(LostLayout::changesLook).isEmpty()) {
            dropped.note(DroppedContent.LAYOUT);
        }
    }

    /** Leaves out what the format says in its own way where layout is not allowed: indentation, sizes, and a table's lines. */
    static Layout withoutWhatTheFormatSays(Layout stated, Element element, LayoutKind kind) {
        return stated.where((property, value) -> switch (kind) {
            case PARAGRAPH ->
                !(property == LayoutProperty.MARGIN_LEFT
                        && ParagraphReader.quotesAround(element, Attributes.style(element)) > 0);
            case PICTURE -> property != LayoutProperty.WIDTH || value.endsWith("%");
            // ColumnWidths tells of the widths that it cannot keep.
            case TABLE, ROW, CELL ->
                property != LayoutProperty.WIDTH
                        && !(isBorder(property) && Border.parse(value).isPlain());
            default -> true;
        });
    }

    private static boolean isBorder(LayoutProperty property) {
        return property == LayoutProperty.BORDER || LayoutProperty.BORDER_SIDES.contains(property);
    }

    private static boolean changesLook(LayoutProperty property, String value) {
        return switch (property) {
            case BORDER_COLLAPSE,
                    BORDER_SPACING,
                    BOX_SIZING,
                    CLEAR,
                    DISPLAY,
                    LIST_STYLE_TYPE,
                    TABLE_LAYOUT,
                    TEXT_DECORATION -> false;
            case WIDTH, MAX_WIDTH, MIN_WIDTH -> !value.equals("100%");
            case VERTICAL_ALIGN -> !value.equals("top") && !value.equals("baseline");
            default -> !value.equals("0") && !value.equals("normal");
        };
    }
}
