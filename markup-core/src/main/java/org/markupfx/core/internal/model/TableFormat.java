package org.markupfx.core.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.TableBorder;

/**
 * How a table looks. With no border of its own, it looks as with {@link TableBorder#CELL}.
 *
 * @param rows the layout of each row; empty if none has one
 */
public record TableFormat(@Nullable TableBorder border, Layout layout, List<Layout> rows) {
    public static final TableFormat NONE = new TableFormat(null, Layout.NONE, List.of());

    public TableFormat {
        rows = rows.stream().allMatch(Layout::isEmpty) ? List.of() : rows;
    }

    public Layout ofRow(int index) {
        return index < rows.size() ? rows.get(index) : Layout.NONE;
    }

    /** Whether it has a browser's look where it states none, as a mail's tables need, and not the editor's. */
    public boolean isUnstyled() {
        return layout.has(LayoutProperty.TABLE_LAYOUT);
    }

    public boolean hasFrame() {
        return border != TableBorder.NONE;
    }

    public boolean hasLinesAroundHeaderCells() {
        return border == TableBorder.HEADER || hasLinesAroundEveryCell();
    }

    public boolean hasLinesAroundEveryCell() {
        return border == null || border == TableBorder.CELL;
    }
}
