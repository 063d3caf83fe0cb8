package org.markupfx.core.internal.html;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.markupfx.core.Format;
import org.markupfx.core.internal.css.CssColor;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Blocks;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.Marks;

/** Other programs spell out the look of their page on all that they copy. This leaves only what a writer chose. */
final class PastedStyles {
    private static final int NEARLY_BLACK = 0x48;
    private static final int NEARLY_WHITE = 0xf0;

    /** How many characters have each value; the empty string stands for none. */
    private final Map<TextStyle, Map<String, Integer>> uses = new EnumMap<>(TextStyle.class);

    private final Map<TextStyle, String> usual = new EnumMap<>(TextStyle.class);

    private PastedStyles() {}

    static List<Block> deliberate(List<Block> blocks) {
        PastedStyles styles = new PastedStyles();
        map(blocks, styles::count);
        styles.uses.forEach((style, counts) -> styles.usual.put(
                style,
                Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey()));
        return map(blocks, styles::strip);
    }

    private Inline count(Block.Paragraph paragraph, Inline inline) {
        if (paragraph.level() == 0 && !inline.marks().has(Format.CODE)) {
            for (TextStyle style : TextStyle.values()) {
                uses.computeIfAbsent(style, unused -> new TreeMap<>())
                        .merge(
                                Objects.requireNonNullElse(style.of(inline.marks()), ""),
                                TextWriter.textOf(inline).length(),
                                Integer::sum);
            }
        }
        return inline;
    }

    private Inline strip(Block.Paragraph paragraph, Inline inline) {
        Marks marks = inline.marks();
        for (TextStyle style : TextStyle.values()) {
            String value = style.of(marks);
            if (value != null && (marks.has(Format.CODE) || isThePages(style, value, marks, paragraph.level() > 0))) {
                marks = style.set(marks, null);
            }
        }
        return inline.with(marks);
    }

    /** The highlight has been settled by the time that the colour is asked about. */
    private boolean isThePages(TextStyle style, String value, Marks marks, boolean heading) {
        boolean isUsual = value.equals(usual.getOrDefault(style, value));
        int grey = greyOf(value);
        return switch (style) {
            case FONT_FAMILY, FONT_SIZE -> isUsual || heading;
            case WEIGHT -> true;
            case HIGHLIGHT -> grey >= NEARLY_WHITE || (grey >= 0 && isUsual);
            case COLOR ->
                marks.link() != null
                        || (grey >= 0 && grey <= NEARLY_BLACK)
                        || (grey >= 0 && TextStyle.HIGHLIGHT.of(marks) == null && (isUsual || grey >= NEARLY_WHITE));
        };
    }

    /** From 0 for black to 255 for white; -1 for a colour. */
    private static int greyOf(String color) {
        return new CssColor(color).greyLevel();
    }

    private static List<Block> map(List<Block> blocks, BiFunction<Block.Paragraph, Inline, Inline> change) {
        return Blocks.mapLeaves(
                blocks,
                block -> List.of(
                        block instanceof Block.Paragraph line
                                ? line.with(line.content().stream()
                                        .map(inline -> change.apply(line, inline))
                                        .toList())
                                : block),
                PastedStyles::withoutPaper);
    }

    private static Block.Cell withoutPaper(Block.Cell cell) {
        String background = cell.background() == null || greyOf(cell.background()) >= 0xfa ? null : cell.background();
        return new Block.Cell(cell.header(), cell.colspan(), cell.rowspan(), cell.widths(), background, cell.blocks());
    }
}
