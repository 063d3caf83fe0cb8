package org.markupfx.core.internal.cleaner;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.Format;
import org.markupfx.core.internal.css.CssColor;
import org.markupfx.core.internal.css.FillTone;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Blocks;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.Marks;
import org.markupfx.core.internal.model.TextProperty;
import org.markupfx.core.internal.model.TextStyle;

/**
 * Other programs put their page's font and colours on all that they copy. This takes those off, and leaves what a user
 * chose.
 */
final class PastedStyles {
    // Levels of grey.
    private static final int NEARLY_BLACK = 0x48;
    private static final int NEARLY_WHITE = 0xf0;
    private static final int WHITE_CELL = 0xfa;

    /** The value that most characters of the body text have; the empty string stands for none. */
    private final Map<TextProperty, String> usual = new EnumMap<>(TextProperty.class);

    private PastedStyles(List<Block> blocks) {
        Map<TextProperty, Map<String, Integer>> uses = new EnumMap<>(TextProperty.class);
        Blocks.forEach(blocks, block -> {
            if (block instanceof Block.Paragraph paragraph && paragraph.level() == 0) {
                paragraph.content().stream()
                        .filter(inline -> !inline.marks().has(Format.CODE))
                        .forEach(inline -> count(inline, uses));
            }
        });
        uses.forEach((property, counts) -> usual.put(
                property,
                Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey()));
    }

    private static void count(Inline inline, Map<TextProperty, Map<String, Integer>> uses) {
        for (TextProperty property : TextProperty.ALL) {
            uses.computeIfAbsent(property, unused -> new TreeMap<>())
                    .merge(
                            valueOf(property, inline.marks().style()),
                            inline.text().length(),
                            Integer::sum);
        }
    }

    private static String valueOf(TextProperty property, TextStyle style) {
        return Objects.requireNonNullElse(property.cssValueIn(style), "");
    }

    static List<Block> keepChosen(List<Block> blocks) {
        return new PastedStyles(blocks).keepChosen(blocks, null, false);
    }

    /** {@code fill} is what stays behind them. A layout's fills are a design, whose colours were all chosen: that is {@code isDesign}. */
    private List<Block> keepChosen(List<Block> blocks, @Nullable CssColor fill, boolean isDesign) {
        return blocks.stream().map(block -> keepChosen(block, fill, isDesign)).toList();
    }

    private Block keepChosen(Block block, @Nullable CssColor around, boolean isDesign) {
        if (block instanceof Block.Paragraph paragraph) {
            CssColor own = paragraph.format().layout().background();
            return paragraph.with(paragraph.content().stream()
                    .map(inline -> keepChosen(
                            inline, paragraph.level() > 0, own == null ? around : own, isDesign || own != null))
                    .toList());
        } else if (block instanceof Block.Table table) {
            CssColor own = table.format().layout().background();
            return table.with(table.rows().stream()
                    .map(row -> row.stream()
                            .map(cell -> keepChosen(
                                    cell,
                                    own == null ? around : own,
                                    isDesign || table.format().isUnstyled()))
                            .toList())
                    .toList());
        }
        CssColor own = block instanceof Block.Group group ? group.layout().background() : null;
        return Blocks.mapChildren(
                block, children -> keepChosen(children, own == null ? around : own, isDesign || own != null));
    }

    private Block.Cell keepChosen(Block.Cell cell, @Nullable CssColor around, boolean isDesign) {
        boolean isPaper = greyLevel(cell.format().background()) >= WHITE_CELL && (around == null || !isDesign);
        CssColor own = isPaper ? null : cell.format().background();
        return cell.with(cell.format().withBackground(own))
                .with(keepChosen(cell.blocks(), own == null ? around : own, isDesign));
    }

    private Inline keepChosen(Inline inline, boolean inHeading, @Nullable CssColor fill, boolean isDesign) {
        Marks marks = inline.marks();
        CssColor button = marks.link() == null ? null : marks.link().layout().background();
        CssColor behind = button == null ? fill : button;
        TextStyle style = chosenStyle(marks, inHeading);
        if ((isDesign || button != null) && behind != null && FillTone.of(behind) != FillTone.PALE) {
            return inline.with(marks.with(style.withColor(marks.style().color())));
        }
        boolean losesHighlight = style.highlight() == null && marks.style().highlight() != null;
        boolean isHidden = losesHighlight && style.color() != null && !Backdrop.isReadable(style.color(), behind);
        return inline.with(marks.with(isHidden ? style.withColor(null) : style));
    }

    private TextStyle chosenStyle(Marks marks, boolean inHeading) {
        if (marks.has(Format.CODE)) {
            return TextStyle.NONE;
        }
        TextStyle style = marks.style();
        int paper = greyLevel(style.highlight());
        int ink = greyLevel(style.color());
        boolean isPageBackground = paper >= NEARLY_WHITE || (paper >= 0 && isUsual(TextProperty.HIGHLIGHT, style));
        CssColor highlight = isPageBackground ? null : style.highlight();
        boolean isPageColor = marks.link() != null
                || (ink >= 0 && ink <= NEARLY_BLACK)
                || (ink >= 0 && highlight == null && (isUsual(TextProperty.COLOR, style) || ink >= NEARLY_WHITE));
        return style.withFamily(inHeading || isUsual(TextProperty.FONT_FAMILY, style) ? null : style.family())
                .withSize(inHeading || isUsual(TextProperty.FONT_SIZE, style) ? null : style.size())
                .withNormalWeight(false)
                .withHighlight(highlight)
                .withColor(isPageColor ? null : style.color());
    }

    private boolean isUsual(TextProperty property, TextStyle style) {
        String value = valueOf(property, style);
        return value.equals(usual.getOrDefault(property, value));
    }

    private static int greyLevel(@Nullable CssColor color) {
        return color == null ? -1 : color.greyLevel();
    }
}
