package org.markupfx.viewer.internal.nodes;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.viewer.internal.document.Branch;
import org.markupfx.viewer.internal.document.Leaf;
import org.markupfx.viewer.internal.document.Look;
import org.markupfx.viewer.internal.document.Part;

/** Guesses the heights of parts that have no views, from the length of their text and the default style sheet's sizes. */
public final class Estimates {
    // In ems.
    private static final double LINE = 1.55;
    private static final double CODE_LINE = 1.35;
    private static final double CHARACTER = 0.53;
    private static final double GAP = 0.7;
    private static final double ITEM_GAP = 0.2;
    private static final double INDENT = 2.2;
    private static final double PICTURE = 8;
    private static final double[] HEADINGS = {1, 1.9, 1.45, 1.2, 1.05, 1, 1};

    private Estimates() {}

    public static double heightOf(Part part, double width, double em) {
        return heightOf(part, width, em, (child, inner) -> heightOf(child, inner, em));
    }

    /** {@code children} gives the height of a child at a width. */
    static double heightOf(Part part, double width, double em, ToDoubleBiFunction<Part, Double> children) {
        if (!(part instanceof Branch branch)) {
            return Math.ceil(linesOf((Leaf) part, Math.max(1, width / em)) * em);
        }
        Look look = branch.look();
        List<Part> shown = branch.shownChildren();
        if (look instanceof Look.Rows rows) {
            return rows.count()
                    * shown.stream()
                            .mapToDouble(cell -> children.applyAsDouble(cell, width / shown.size()))
                            .max()
                            .orElse(0);
        }
        double padding = look instanceof Look.Lines ? 2 * GAP : look instanceof Look.Cell ? GAP : 0;
        Double inner = width - (look instanceof Look.ItemList ? INDENT : padding) * em;
        double height = Math.round(padding * em) - marginOf(shown.get(shown.size() - 1), em);
        for (Part child : shown) {
            height += children.applyAsDouble(child, inner) + marginOf(child, em);
        }
        return height;
    }

    static double marginOf(Part part, double em) {
        Look around = part.parent() == null ? null : part.parent().look();
        if (around instanceof Look.Lines || around instanceof Look.LongParagraph || around instanceof Look.Table) {
            return 0;
        }
        return Math.round((around instanceof Look.ItemList || around instanceof Look.Item ? ITEM_GAP : GAP) * em);
    }

    /** In ems. */
    private static double linesOf(Leaf leaf, double width) {
        String text = leaf.text();
        boolean isCode = leaf.block() instanceof Block.Preformatted;
        int level = leaf.block() instanceof Block.Paragraph paragraph ? paragraph.level() : 0;
        double lines = 0;
        for (int from = 0, to; from <= text.length(); from = to + 1) {
            to = text.indexOf('\n', from);
            to = to < 0 ? text.length() : to;
            lines += isCode ? 1 : Math.max(1, Math.ceil((to - from) * CHARACTER * HEADINGS[level] / width));
        }
        boolean hasPicture = false;
        for (Inline inline : leaf.content()) {
            hasPicture |= inline instanceof Inline.Image;
        }
        return lines * (isCode ? CODE_LINE : LINE * HEADINGS[level]) + (hasPicture ? PICTURE : 0);
    }
}
