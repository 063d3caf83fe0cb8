package org.markupfx.core.internal.export;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.bridge.Formula;
import org.markupfx.core.internal.css.CssColor;
import org.markupfx.core.internal.css.Declarations;
import org.markupfx.core.internal.css.FillTone;
import org.markupfx.core.internal.css.FontFamily;
import org.markupfx.core.internal.css.FontKinds;
import org.markupfx.core.internal.css.StyleSheets;
import org.markupfx.core.internal.html.HtmlOutput;
import org.markupfx.core.internal.html.HtmlPage;
import org.markupfx.core.internal.html.HtmlTag;
import org.markupfx.core.internal.html.HtmlWriter;
import org.markupfx.core.internal.html.InlineTags;
import org.markupfx.core.internal.html.MarkerStyle;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Blocks;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.TextStyle;

/**
 * Writes the body of an exported page. It is the document's HTML, with what a browser needs to show it as the editor does:
 * widths and tones on cells, the look of bullets, and drawn formulas. A formula's source stays, hidden, so that the page can be opened again.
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

    private static final String FILL = "data-fill";

    /** The pixels that a column with no width counts for, beside those that have one. */
    private static final int UNSIZED_COLUMN = 120;

    private final Iterator<String> drawings;
    private final Set<FontFamily> families = new LinkedHashSet<>();
    private final Set<Long> shares = new TreeSet<>();
    private final Set<Integer> tableWidths = new TreeSet<>();
    private boolean hasDrawnFormulas;

    /** Of the table that is being written. */
    private int tableWidth;

    private ExportWriter(List<String> drawings) {
        super(new HtmlOutput(false, ExportWriter::withTone));
        this.drawings = drawings.iterator();
    }

    /** By this the style sheet chooses the colour of text that has none. */
    private static HtmlTag withTone(HtmlTag tag) {
        String style = tag.get("style");
        return style.contains("background-color")
                ? tag.with(
                        FILL,
                        FillTone.of(CssColor.parse(Declarations.parse(style).get("background-color"))))
                : tag;
    }

    public static Body write(List<Block> blocks, Typesetter typesetter) {
        ExportWriter writer =
                new ExportWriter(Objects.requireNonNullElse(typesetter.draw(formulasIn(blocks)), List.of()));
        String html = writer.writeAll(blocks);
        return new Body(
                html,
                pageStyles(blocks) + imageStyles(blocks) + writer.columnStyles() + writer.fontStyles(),
                writer.hasDrawnFormulas);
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
    protected List<HtmlTag> tagsAround(Inline inline) {
        TextStyle style = inline.marks().style();
        if (style.family() != null) {
            families.add(style.family());
        }
        FillTone tone = FillTone.of(style.highlight());
        // An underline has the colour of its link, and not of a span within that.
        String linkColor = style.color() == null || inline.marks().isInButton()
                ? ""
                : "color: " + style.color().css();
        return InlineTags.around(inline).stream()
                .map(tag -> tag.name().equals("a") ? tag.withStyle(linkColor).with(FILL, tone) : tag)
                .toList();
    }

    @Override
    protected HtmlTag tagOf(Block.Item item) {
        MarkerStyle marker = MarkerStyle.of(item);
        return marker.addTo(super.tagOf(item), "--marker-color", "--marker-size")
                .with("data-align", marker.alignment());
    }

    @Override
    public HtmlOutput visit(Block.Table table) {
        int outer = tableWidth;
        tableWidth = table.rows().get(0).stream()
                .map(cell -> cell.format().width() > 0 ? cell.format().width() : cell.colspan() * UNSIZED_COLUMN)
                .reduce(0, Integer::sum);
        super.visit(table);
        tableWidth = outer;
        return out;
    }

    @Override
    protected HtmlTag tagOf(Block.Table table) {
        if (table.rows().get(0).stream().anyMatch(cell -> cell.format().width() == 0)) {
            return super.tagOf(table);
        }
        tableWidths.add(tableWidth);
        return super.tagOf(table).with("data-width", tableWidth);
    }

    @Override
    protected HtmlTag tagOf(Block.Cell cell) {
        int width = cell.format().width();
        HtmlTag tag = super.tagOf(cell);
        if (width == 0) {
            return tag;
        }
        long share = Math.max(1, 100L * width / Math.max(width, tableWidth));
        shares.add(share);
        return tag.withBaseStyle("width: " + width + "px").with("data-share", share);
    }

    private static String pageStyles(List<Block> blocks) {
        String color = HtmlPage.bodyOf(blocks).get("style");
        return color.isEmpty() ? "" : "html { " + color + "; }\n";
    }

    /** A table whose columns all have widths is as wide as those. In a narrow window, and on paper, they keep their proportions. */
    private String columnStyles() {
        return tableWidths.stream()
                        .map(width -> "table[data-width=\"%1$s\"] { width: min(100%%, %1$spx); }\n".formatted(width))
                        .collect(joining())
                + shares.stream()
                        .map(share -> "[data-share=\"%1$s\"] { width: %1$s%% !important; }\n".formatted(share))
                        .collect(joining("", "@media (max-width: 56rem), print {\n", "}\n"));
    }

    /** By rules, and not in the spans, so that the page opens again with the families that it had. */
    private String fontStyles() {
        return families.stream()
                .map(family -> "span[style=%s] { font-family: %s !important; }\n"
                        .formatted(
                                StyleSheets.quote("font-family: " + family.css(), '"'), FontKinds.withFallback(family)))
                .collect(joining());
    }

    /**
     * Sizes are attributes here, and an image must keep its shape when the window is too narrow for it. With a height of
     * "auto" alone it would take its file's shape, and not the one that it was given.
     */
    public static String imageStyles(List<Block> blocks) {
        return "img[width] { height: auto; }\nimg[height]:not([width]) { object-fit: contain; }\n"
                + Blocks.imagesIn(blocks).stream()
                        .filter(image -> image.width() != null && image.height() != null)
                        .map(image -> "img[width=\"%1$s\"][height=\"%2$s\"] { aspect-ratio: %1$s / %2$s; }\n"
                                .formatted(image.width(), image.height()))
                        .distinct()
                        .collect(joining());
    }
}
