package org.markupfx.core.internal.mail;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.markupfx.core.internal.css.Length;
import org.markupfx.core.internal.html.HtmlOutput;
import org.markupfx.core.internal.html.HtmlPage;
import org.markupfx.core.internal.html.HtmlTag;
import org.markupfx.core.internal.images.RasterInfo;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Blocks;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.LayoutProperty;

/** Writes the HTML part of a mail. Images are sized by attributes, as Outlook ignores {@code max-width}. */
public final class MailHtml extends StyledHtmlWriter {
    /** The customary width of a mail, in pixels. */
    private static final int MAIL_WIDTH = 600;

    private final Map<String, MailPicture> attached;

    /** The width that an image may have in the block that is being written. */
    private int room = MAIL_WIDTH;

    private MailHtml(Map<String, MailPicture> attached) {
        this.attached = attached;
    }

    /** The blocks' images have the sources that {@link MailImages#attach} gave. */
    public static String write(List<Block> blocks, MailImages images) {
        return "<!DOCTYPE html><html><head><meta charset=\"utf-8\"></head>"
                + HtmlPage.bodyOf(blocks).opening() + new MailHtml(images.attached()).writeAll(blocks)
                + "</body></html>";
    }

    /** A picture in a figure shares the figure's width. */
    @Override
    public HtmlOutput visit(Block.Group group) {
        int outer = room;
        Length width = group.layout().length(LayoutProperty.WIDTH);
        if (width != null) {
            room = (int)
                    Math.max(1, Math.min(room, width.isPercent() ? room * width.amount() / 100 : width.toPixels()));
        }
        super.visit(group);
        room = outer;
        return out;
    }

    /** The cells of a row that hold images share its width. */
    @Override
    protected void row(Block.Table table, int index) {
        List<Block.Cell> row = table.rows().get(index);
        int outer = room;
        room = Math.max(
                1,
                room / Math.max(1, (int) row.stream().filter(this::showsImage).count()));
        super.row(table, index);
        room = outer;
    }

    private boolean showsImage(Block.Cell cell) {
        return Blocks.imagesIn(cell.blocks()).stream().anyMatch(this::isDrawn);
    }

    private boolean isDrawn(Inline.Image image) {
        MailPicture picture = attached.get(image.src());
        return picture == null || picture.photo() != null;
    }

    @Override
    public HtmlOutput visit(Inline.Image image) {
        return isDrawn(image) ? out.open(fitted(image)) : describe(image);
    }

    /** Mail programs play nothing, and take a frame for an attack. */
    @Override
    public HtmlOutput visit(Inline.Embed embed) {
        String text = embed.title() == null || embed.title().isBlank() ? embed.src() : embed.title();
        return out.element(
                embed.marks().link() == null ? HtmlTag.of("a").with("href", embed.src()) : HtmlTag.of("span"), text);
    }

    /** For an image that mail programs would not draw. The description links to the attached file, unless it is a link already. */
    private HtmlOutput describe(Inline.Image image) {
        String description = Stream.of(image.alt(), image.title())
                .filter(text -> text != null && !text.isBlank())
                .findFirst()
                .orElse("image");
        HtmlTag tag = image.marks().link() == null ? HtmlTag.of("a").with("href", image.src()) : HtmlTag.of("span");
        return out.element(tag, "[" + description + "]");
    }

    private HtmlTag fitted(Inline.Image image) {
        MailPicture picture = attached.get(image.src());
        RasterInfo photo = picture == null ? null : picture.photo();
        double width = Objects.requireNonNullElse(image.width(), 0);
        double height = Objects.requireNonNullElse(image.height(), 0);
        Length share = image.layout().length(LayoutProperty.WIDTH);
        if (share != null) {
            // Outlook knows no percent for a picture.
            return tagOf(image)
                    .with("width", Math.max(1, Math.round(room * share.amount() / 100)))
                    .withStyle("height: auto");
        }
        if (photo != null && (width == 0 || height == 0)) {
            double scale = width > 0 ? width / photo.width() : height > 0 ? height / photo.height() : 1;
            width = photo.width() * scale;
            height = photo.height() * scale;
        }
        if (width == 0) {
            // A height of "auto" would undo the only size that it has.
            return tagOf(image).withStyle(height > 0 ? "object-fit: contain" : "");
        }
        double scale = Math.min(1, room / width);
        long shownWidth = Math.max(1, Math.round(width * scale));
        long shownHeight = Math.max(1, Math.round(height * scale));
        HtmlTag tag = tagOf(image).with("width", shownWidth).withStyle("height: auto");
        return height > 0
                ? tag.with("height", shownHeight).withStyle("aspect-ratio: " + shownWidth + " / " + shownHeight)
                : tag;
    }
}
