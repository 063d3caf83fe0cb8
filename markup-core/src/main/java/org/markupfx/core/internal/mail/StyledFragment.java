package org.markupfx.core.internal.mail;

import java.util.List;
import org.markupfx.core.internal.html.HtmlOutput;
import org.markupfx.core.internal.html.HtmlTag;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.TableFormat;

/** Writes a document for a part of another page, whose style sheets know nothing of it. */
public final class StyledFragment extends StyledHtmlWriter {
    private StyledFragment() {}

    public static String write(List<Block> blocks) {
        return new StyledFragment().writeAll(blocks);
    }

    /** The editor's own tables fill the line, and share it among the columns. */
    @Override
    protected HtmlTag tagOf(Block.Table table) {
        HtmlTag tag = super.tagOf(table);
        if (table.format().isUnstyled()) {
            return tag;
        }
        List<Block.Cell> row = table.rows().get(0);
        boolean isSized = row.stream().allMatch(cell -> cell.format().width() > 0);
        String width =
                isSized ? row.stream().mapToInt(cell -> cell.format().width()).sum() + "px; max-width: 100%" : "100%";
        return tag.withBaseStyle("table-layout: fixed; width: " + width);
    }

    @Override
    protected HtmlTag tagOf(Block.Cell cell, TableFormat table) {
        return super.tagOf(cell, table).withBaseStyle(table.isUnstyled() ? "" : "box-sizing: border-box");
    }

    @Override
    public HtmlOutput visit(Inline.Image image) {
        boolean hasShape = image.width() != null && image.height() != null;
        return out.open(tagOf(image)
                .withStyle(hasShape ? "height: auto; aspect-ratio: " + image.width() + " / " + image.height() : ""));
    }
}
