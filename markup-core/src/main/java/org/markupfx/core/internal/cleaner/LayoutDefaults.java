package org.markupfx.core.internal.cleaner;

import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.markupfx.core.internal.model.Layout;
import org.markupfx.core.internal.model.LayoutProperty;

/** Other programs spell out much that an element has anyway. Leaving it out keeps the saved HTML short. */
final class LayoutDefaults {
    private LayoutDefaults() {}

    static Layout without(Layout box, LayoutKind kind, Element element) {
        return box.where((property, value) -> !isDefault(property, value, box, kind, element));
    }

    private static boolean isDefault(
            LayoutProperty property, String value, Layout box, LayoutKind kind, Element element) {
        boolean fillsLine = (kind == LayoutKind.PARAGRAPH || kind == LayoutKind.GROUP)
                && !box.has(LayoutProperty.FLOAT)
                && !box.get(LayoutProperty.DISPLAY).equals("inline-block");
        boolean hasNoMargins = kind == LayoutKind.CELL && !box.has(LayoutProperty.DISPLAY);
        boolean isUnstyled = box.has(LayoutProperty.TABLE_LAYOUT);
        return switch (property) {
            case MARGIN_LEFT, MARGIN_RIGHT -> hasNoMargins || (value.equals("0") && kind != LayoutKind.FIGURE);
            case MARGIN_TOP, MARGIN_BOTTOM -> hasNoMargins || (value.equals("0") && !isSpaced(kind, isUnstyled));
            case PADDING -> value.equals("0") && kind != LayoutKind.CELL && kind != LayoutKind.LIST;
            case WIDTH, MAX_WIDTH, MIN_WIDTH -> value.equals("100%") && fillsLine;
            case BOX_SIZING ->
                kind == LayoutKind.TABLE
                        || Stream.of(
                                        LayoutProperty.WIDTH,
                                        LayoutProperty.MAX_WIDTH,
                                        LayoutProperty.HEIGHT,
                                        LayoutProperty.MIN_HEIGHT)
                                .noneMatch(size -> box.has(size)
                                        && !(fillsLine && box.get(size).equals("100%")));
            case DISPLAY ->
                kind != LayoutKind.CELL && value.equals(kind == LayoutKind.PICTURE ? "inline-block" : "block");
            case VERTICAL_ALIGN ->
                kind == LayoutKind.GROUP ? fillsLine : kind == LayoutKind.PICTURE && value.equals("baseline");
            case BORDER_COLLAPSE -> kind != LayoutKind.TABLE || (isUnstyled && value.equals("separate"));
            case BORDER_SPACING ->
                kind != LayoutKind.TABLE
                        || box.get(LayoutProperty.BORDER_COLLAPSE).equals("collapse");
            case LIST_STYLE_TYPE -> value.equals(element.nameIs("ol") ? "decimal" : "disc");
            default -> false;
        };
    }

    private static boolean isSpaced(LayoutKind kind, boolean isUnstyled) {
        return kind == LayoutKind.PARAGRAPH
                || kind == LayoutKind.LIST
                || kind == LayoutKind.FIGURE
                || (kind == LayoutKind.TABLE && !isUnstyled);
    }
}
