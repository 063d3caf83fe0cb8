package org.markupfx.core.internal.mail;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.css.CssColor;
import org.markupfx.core.internal.css.FillTone;
import org.markupfx.core.internal.css.FontFamily;
import org.markupfx.core.internal.css.FontKinds;
import org.markupfx.core.internal.html.BlockTags;
import org.markupfx.core.internal.html.HtmlTag;
import org.markupfx.core.internal.html.InlineTags;
import org.markupfx.core.internal.html.MarkerStyle;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Direction;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.Layout;
import org.markupfx.core.internal.model.LayoutProperty;
import org.markupfx.core.internal.model.Marks;
import org.markupfx.core.internal.model.ParagraphFormat;
import org.markupfx.core.internal.model.TextProperty;

/**
 * Says in style attributes what the editor's style sheet does about fonts and colours. An "ink" is the colour that a fill
 * gives to text that has none, or null.
 */
final class StyledTags {
    static final String SHADE = "background-color: #f0f1f3";
    static final String CODE = "font-family: Menlo, Consolas, monospace; " + SHADE;

    /** In pixels, as browsers have it. A large number needs more. */
    private static final int LIST_INDENT = 40;

    private static final Map<String, String> LIST_TYPES =
            Map.of("lower-alpha", "a", "upper-alpha", "A", "lower-roman", "i", "upper-roman", "I");

    private StyledTags() {}

    static HtmlTag inked(HtmlTag tag, @Nullable String ink) {
        return tag.withStyle(ink == null ? "" : "color: " + ink);
    }

    /** For an element whose style has the pale shade. */
    static HtmlTag shaded(HtmlTag tag, String style, @Nullable String inkAround) {
        return inked(tag.withStyle(style), FillTone.PALE.ink(inkAround));
    }

    /** The tags of the inline's marks, outermost first. */
    static List<HtmlTag> around(Inline inline, @Nullable String cellInk) {
        Marks marks = inline.marks();
        FillTone highlight = FillTone.of(marks.style().highlight());
        String ink = highlight == null ? cellInk : highlight.ink(cellInk);
        CssColor color = marks.style().color();
        return InlineTags.around(inline, (property, span) -> styled(span, property, marks, ink)).stream()
                .map(tag -> switch (tag.name()) {
                    // An underline has the colour of its link, and not of a span within that.
                    case "a" -> marks.isInButton() ? tag : inked(tag, color == null ? ink : color.css());
                    case "code" -> shaded(tag, CODE, color == null ? ink : null);
                    default -> tag;
                })
                .toList();
    }

    private static HtmlTag styled(HtmlTag span, TextProperty property, Marks marks, @Nullable String ink) {
        return switch (property) {
            case FONT_FAMILY -> {
                FontFamily family = Objects.requireNonNull(marks.style().family());
                yield span.with("style", "font-family: " + FontKinds.withFallback(family));
            }
            case HIGHLIGHT -> inked(span, ink);
            case FONT_SIZE, WEIGHT, COLOR -> span;
        };
    }

    /** A bullet has the style of its item, which the item's other blocks would take too. So it is given only where there are none. */
    static HtmlTag of(Block.Item item) {
        HtmlTag tag = BlockTags.of(item);
        if (item.blocks().size() > 1 || !(item.blocks().get(0) instanceof Block.Paragraph only)) {
            return tag;
        }
        String side = only.format().write(ParagraphFormat.ALIGNMENT);
        MarkerStyle marker = MarkerStyle.of(item);
        long room = marker.size() == null ? 0 : Math.round(2 * marker.size().pixels()) - LIST_INDENT;
        String start = only.format().get(ParagraphFormat.DIRECTION) == Direction.RTL ? "right" : "left";
        return marker.addTo(tag, "color", "font-size")
                .withStyle(room > 0 ? "margin-" + start + ": " + room + "px" : "")
                .withStyle(marker.alignment() != null ? "list-style-position: inside; text-align: " + side : "");
    }

    /** Outlook takes a list's letters only from this attribute. */
    static HtmlTag of(Block.ItemList list) {
        return BlockTags.of(list).with("type", LIST_TYPES.get(list.layout().get(LayoutProperty.LIST_STYLE_TYPE)));
    }

    /** Outlook floats and centres only by this attribute. A browser takes it for a vertical place on a centred picture. */
    static HtmlTag withAlign(HtmlTag tag, Layout layout) {
        boolean isCentred = tag.name().equals("table")
                && layout.get(LayoutProperty.MARGIN_LEFT).equals("auto")
                && layout.get(LayoutProperty.MARGIN_RIGHT).equals("auto");
        return tag.with(
                "align",
                layout.has(LayoutProperty.FLOAT) ? layout.get(LayoutProperty.FLOAT) : isCentred ? "center" : null);
    }
}
