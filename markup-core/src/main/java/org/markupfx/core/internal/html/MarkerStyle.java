package org.markupfx.core.internal.html;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.Alignment;
import org.markupfx.core.internal.css.CssColor;
import org.markupfx.core.internal.css.FontSize;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Direction;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.ParagraphFormat;
import org.markupfx.core.internal.model.TextStyle;

/**
 * The look of an item's bullet or number, which follows the item's first paragraph.
 *
 * @param color the colour that all of that text has, if any; and likewise the size
 * @param alignment "center" or "end" if the text stands away from the start of its line
 */
public record MarkerStyle(
        @Nullable CssColor color,
        @Nullable FontSize size,
        @Nullable String alignment) {
    public static MarkerStyle of(Block.Item item) {
        if (!(item.blocks().get(0) instanceof Block.Paragraph first)) {
            return new MarkerStyle(null, null, null);
        }
        List<Inline> content = first.content();
        return new MarkerStyle(
                sharedBy(content, TextStyle::color), sharedBy(content, TextStyle::size), alignmentOf(first));
    }

    public static @Nullable String alignmentOf(Block.Paragraph paragraph) {
        Alignment own = paragraph.format().get(ParagraphFormat.ALIGNMENT);
        boolean isRightToLeft = paragraph.format().get(ParagraphFormat.DIRECTION) == Direction.RTL;
        return own == Alignment.CENTER
                ? "center"
                : own == (isRightToLeft ? Alignment.LEFT : Alignment.RIGHT) ? "end" : null;
    }

    private static <T> @Nullable T sharedBy(List<Inline> content, Function<TextStyle, @Nullable T> property) {
        List<@Nullable T> values = content.stream()
                .filter(Inline.Text.class::isInstance)
                .<@Nullable T>map(text -> property.apply(text.marks().style()))
                .distinct()
                .toList();
        return values.size() == 1 ? values.get(0) : null;
    }

    /** Sets the colour and the size on a tag as these two CSS properties. */
    public HtmlTag addTo(HtmlTag tag, String colorProperty, String sizeProperty) {
        return tag.withStyle(color == null ? "" : colorProperty + ": " + color.css())
                .withStyle(size == null ? "" : sizeProperty + ": " + size.css());
    }
}
