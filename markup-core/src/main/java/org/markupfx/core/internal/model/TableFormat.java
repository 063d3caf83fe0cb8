package org.markupfx.core.internal.model;

import org.jspecify.annotations.Nullable;
import org.markupfx.core.TableBorder;

/** How a table looks. With no border of its own, it looks as with {@link TableBorder#CELL}. */
public record TableFormat(@Nullable TableBorder border) {
    public static final TableFormat NONE = new TableFormat(null);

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
