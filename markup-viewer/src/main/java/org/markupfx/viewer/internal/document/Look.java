package org.markupfx.viewer.internal.document;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.css.Length;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Direction;
import org.markupfx.core.internal.model.Layout;
import org.markupfx.core.internal.model.TableFormat;

/** All that a branch's own nodes depend on. A branch whose look is unchanged keeps them when its content changes. */
public sealed interface Look {
    record Page() implements Look {}

    /**
     * @param block without its content
     * @param direction that of a quote's first paragraph
     * @param isFirstNote whether it is a footnote that follows none
     */
    record Container(Block.Container block, @Nullable Direction direction, boolean isFirstNote) implements Look {}

    /** A paragraph that is so long that it is drawn in pieces. It is given without its content. */
    record LongParagraph(Block.Paragraph paragraph) implements Look {}

    /** Code and the like, which is drawn in pieces of some lines. */
    record Lines(Class<?> kind) implements Look {}

    /** {@code digits} is the length of its longest number. */
    record ItemList(Layout layout, @Nullable Direction direction, int digits) implements Look {}

    /** {@code style} is a {@code list-style-type}. */
    record Item(@Nullable Boolean checked, String style, int number) implements Look {}

    /** {@code columns} has {@link Length#ZERO} for a column that has no width of its own. */
    record Table(TableFormat format, List<Length> columns) implements Look {}

    /** A table's row, or several that merged cells tie together. */
    record Rows(int count) implements Look {}

    /** {@code cell} is without its content, and {@code row} counts within its {@link Rows}. */
    record Cell(Block.Cell cell, int row, int column, Layout rowLayout) implements Look {}
}
