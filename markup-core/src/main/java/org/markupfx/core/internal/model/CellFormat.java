package org.markupfx.core.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.css.CssColor;

/**
 * How a table's cell looks.
 *
 * @param columnWidths in pixels, for each column that it spans, with 0 for one that has none; empty if none has been set
 */
public record CellFormat(
        List<Integer> columnWidths, @Nullable CssColor background, Layout layout) {
    public static final CellFormat NONE = new CellFormat(List.of(), null, Layout.NONE);

    /** In pixels; 0 unless each of its columns has a width. */
    public int width() {
        return columnWidths.contains(0)
                ? 0
                : columnWidths.stream().mapToInt(Integer::intValue).sum();
    }

    public CellFormat withBackground(@Nullable CssColor other) {
        return new CellFormat(columnWidths, other, layout);
    }

    public CellFormat withColumnWidths(List<Integer> other) {
        return new CellFormat(other, background, layout);
    }

    public CellFormat with(Layout other) {
        return new CellFormat(columnWidths, background, other);
    }
}
