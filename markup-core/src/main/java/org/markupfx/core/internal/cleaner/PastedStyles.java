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
        PastedStyles styles = new PastedStyles(blocks);
        return Blocks.mapCells(Blocks.mapParagraphs(blocks, styles::keepChosen), PastedStyles::withoutWhite);
    }

    private Block.Paragraph keepChosen(Block.Paragraph paragraph) {
        return paragraph.with(paragraph.content().stream()
                .map(inline -> inline.with(inline.marks().with(chosenStyle(inline.marks(), paragraph.level() > 0))))
                .toList());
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

    private static Block.Cell withoutWhite(Block.Cell cell) {
        return greyLevel(cell.format().background()) >= WHITE_CELL
                ? cell.with(cell.format().withBackground(null))
                : cell;
    }
}
