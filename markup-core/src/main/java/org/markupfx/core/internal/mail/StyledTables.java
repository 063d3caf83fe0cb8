package org.markupfx.core.internal.mail;

import org.markupfx.core.internal.css.Length;
import org.markupfx.core.internal.html.BlockTags;
import org.markupfx.core.internal.html.HtmlTag;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Direction;
import org.markupfx.core.internal.model.Layout;
import org.markupfx.core.internal.model.LayoutProperty;
import org.markupfx.core.internal.model.ParagraphFormat;
import org.markupfx.core.internal.model.TableFormat;

/** The tags of a table with its look in their attributes. Outlook takes widths and places only from HTML's old attributes. */
final class StyledTables {
    private static final String LINE = "1px solid #b0b5bd";

    private StyledTables() {}

    static HtmlTag of(Block.Table table) {
        TableFormat format = table.format();
        String look = (format.isUnstyled() ? "" : "border-collapse: collapse; " + StyledHtmlWriter.SPACE_BELOW)
                + (format.hasFrame() ? (format.isUnstyled() ? "" : "; ") + "border: " + LINE : "");
        HtmlTag tag = withWidth(StyledTags.withAlign(BlockTags.of(table), format.layout()), format.layout())
                .withBaseStyle(look);
        return format.layout().get(LayoutProperty.BORDER_SPACING).equals("0") ? tag.with("cellspacing", 0) : tag;
    }

    static boolean isShaded(Block.Cell cell, TableFormat table) {
        return cell.header() && !table.isUnstyled();
    }

    static HtmlTag of(Block.Cell cell, TableFormat table) {
        boolean hasLines = cell.header() ? table.hasLinesAroundHeaderCells() : table.hasLinesAroundEveryCell();
        boolean isRightToLeft = cell.blocks().stream()
                .anyMatch(block -> block instanceof Block.Paragraph paragraph
                        && paragraph.format().get(ParagraphFormat.DIRECTION) == Direction.RTL);
        String side = "text-align: " + (isRightToLeft ? "right" : "left");
        int width = cell.format().width();
        return withWidth(BlockTags.of(cell), cell.format().layout())
                .withBaseStyle((table.isUnstyled() ? side : "padding: 0.35em 0.6em; " + side + "; vertical-align: top")
                        + (hasLines ? "; border: " + LINE : "")
                        + (isShaded(cell, table) ? "; " + StyledTags.SHADE : "")
                        + (width > 0 ? "; width: " + width + "px" : ""));
    }

    private static HtmlTag withWidth(HtmlTag tag, Layout layout) {
        Length width = layout.length(LayoutProperty.WIDTH);
        return width == null ? tag : tag.with("width", width.isPercent() ? width.css() : Math.round(width.toPixels()));
    }
}
