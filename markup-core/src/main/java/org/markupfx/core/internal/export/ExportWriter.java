package org.markupfx.core.internal.export;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.bridge.Formula;
import org.markupfx.core.internal.html.HtmlOutput;
import org.markupfx.core.internal.html.HtmlTag;
import org.markupfx.core.internal.html.HtmlWriter;
import org.markupfx.core.internal.html.InlineTags;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Blocks;
import org.markupfx.core.internal.model.Inline;

/**
 * Writes the body of an exported page. It is the document's HTML, with what a browser needs to show it as the editor does:
 * widths on cells, and drawn formulas. A formula's source stays, hidden, so that the page can be opened again.
 */
public final class ExportWriter extends HtmlWriter {
    /** {@code css} has the rules that this body needs beyond the editor's style sheet. */
    public record Body(String html, String css, boolean hasDrawnFormulas) {}

    /** Draws all of a document's formulas at once, since they are numbered in order and refer to each other. */
    public interface Typesetter {
        /** The MathML of each, or an empty text for one that cannot be drawn. Null to draw none. */
        @Nullable
        List<String> draw(List<Formula> formulas);
    }

    private final Iterator<String> drawings;
    private boolean hasDrawnFormulas;

    private ExportWriter(List<String> drawings) {
        super(new HtmlOutput(false, tag -> tag));
        this.drawings = drawings.iterator();
    }

    public static Body write(List<Block> blocks, Typesetter typesetter) {
        ExportWriter writer =
                new ExportWriter(Objects.requireNonNullElse(typesetter.draw(formulasIn(blocks)), List.of()));
        String html = writer.writeAll(blocks);
        return new Body(html, imageStyles(blocks), writer.hasDrawnFormulas);
    }

    /** In the order in which they are written. */
    private static List<Formula> formulasIn(List<Block> blocks) {
        List<Formula> formulas = new ArrayList<>();
        Blocks.forEach(blocks, block -> {
            if (block instanceof Block.Preformatted lines && isFormula(lines)) {
                formulas.add(new Formula(lines.text(), true));
            } else if (block instanceof Block.Paragraph paragraph) {
                paragraph.content().stream()
                        .filter(Inline.Formula.class::isInstance)
                        .forEach(inline -> formulas.add(new Formula(inline.text(), false)));
            }
        });
        return formulas;
    }

    /** A code fence that is marked {@code math} is one too. */
    private static boolean isFormula(Block.Preformatted block) {
        return block instanceof Block.Formula
                || (block instanceof Block.Code code
                        && "math".equals(code.language())
                        && code.info().isEmpty());
    }

    @Override
    protected HtmlOutput preformatted(HtmlTag pre, HtmlTag code, Block.Preformatted block) {
        String drawing = isFormula(block) ? nextDrawing() : "";
        return drawing.isEmpty() ? super.preformatted(pre, code, block) : drawn(pre, drawing, code, block.text());
    }

    @Override
    public HtmlOutput visit(Inline.Formula formula) {
        String drawing = nextDrawing();
        return drawing.isEmpty()
                ? super.visit(formula)
                : drawn(InlineTags.FORMULA, drawing, HtmlTag.of("code"), formula.text());
    }

    private String nextDrawing() {
        return drawings.hasNext() ? drawings.next() : "";
    }

    private HtmlOutput drawn(HtmlTag outer, String mathMl, HtmlTag code, String source) {
        hasDrawnFormulas = true;
        return out.open(outer)
                .raw(mathMl)
                .element(code.withFlag("hidden"), source)
                .close(outer);
    }

    @Override
    protected HtmlTag tagOf(Block.Cell cell) {
        int width = cell.format().width();
        return super.tagOf(cell).withBaseStyle(width > 0 ? "width: " + width + "px" : "");
    }

    /**
     * Sizes are attributes here, and an image must keep its shape when the window is too narrow for it. With a height of
     * "auto" alone it would take its file's shape, and not the one that it was given.
     */
    private static String imageStyles(List<Block> blocks) {
        return "img[width] { height: auto; }\nimg[height]:not([width]) { object-fit: contain; }\n"
                + Blocks.imagesIn(blocks).stream()
                        .filter(image -> image.width() != null && image.height() != null)
                        .map(image -> "img[width=\"%1$s\"][height=\"%2$s\"] { aspect-ratio: %1$s / %2$s; }\n"
                                .formatted(image.width(), image.height()))
                        .distinct()
                        .collect(joining());
    }
}
