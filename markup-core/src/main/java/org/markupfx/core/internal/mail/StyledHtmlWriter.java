package org.markupfx.core.internal.mail;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.css.FillTone;
import org.markupfx.core.internal.html.BlockTags;
import org.markupfx.core.internal.html.HtmlOutput;
import org.markupfx.core.internal.html.HtmlTag;
import org.markupfx.core.internal.html.InlineHtmlWriter;
import org.markupfx.core.internal.html.InlineTags;
import org.markupfx.core.internal.html.MarkerStyle;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.Layout;
import org.markupfx.core.internal.model.LayoutProperty;
import org.markupfx.core.internal.model.TableFormat;

/**
 * Writes HTML for programs that ignore style sheets: each element has its look in a {@code style} attribute, and what the
 * editor's style sheet draws, such as a task's box, is text. A mail and the clipboard each have a subclass.
 */
public abstract class StyledHtmlWriter extends InlineHtmlWriter implements Block.Visitor<HtmlOutput> {
    static final String SPACE_BELOW = "margin: 0 0 0.7em";
    protected static final String KEEP_SPACES = "white-space: pre-wrap";

    /** Where a block stands. {@code prefix} is text to start a paragraph with. */
    private record Place(String parentTag, boolean isFirst, boolean isLast, String prefix) {}

    /** Of the block that is about to be visited. */
    private Place place = new Place("body", true, true, "");

    /** The colour of text that has none, on the fill that is being written; null for the reader's own. */
    private @Nullable String ink;

    protected StyledHtmlWriter() {
        super(new HtmlOutput(false, StyledHtmlWriter::finish));
    }

    protected final String writeAll(List<Block> blocks) {
        return children("body", "", blocks).toString();
    }

    /** What only an editor needs is nothing to a reader, and would lock the text in the reader's own editor. */
    private static HtmlTag finish(HtmlTag tag) {
        HtmlTag plain = tag.without(attribute -> attribute.startsWith("data-"));
        return switch (tag.name()) {
            case "code" -> tag.get("style").isEmpty() ? plain.withStyle(StyledTags.CODE) : plain;
            case "blockquote" -> plain.withStyle(SPACE_BELOW + "; padding-left: 1em; border-left: 3px solid #b0b5bd");
            default -> plain;
        };
    }

    @Override
    protected List<HtmlTag> tagsAround(Inline inline) {
        return StyledTags.around(inline, ink);
    }

    @Override
    public HtmlOutput visit(Block.Paragraph paragraph) {
        String parent = place.parentTag;
        boolean isCaption = place.isLast && !place.isFirst && parent.equals("figure");
        HtmlTag tag = inked(
                place.isFirst && parent.equals("details")
                        ? BlockTags.of(paragraph, "summary")
                        : isCaption ? BlockTags.of(paragraph, "figcaption") : BlockTags.of(paragraph),
                paragraph.format().layout());
        if (tag.name().equals("summary")) {
            out.open(tag);
            return writeContent(paragraph).close(tag);
        }
        boolean isTight = parent.equals("li")
                || (place.isLast && List.of("td", "th", "blockquote").contains(parent));
        String margin = !tag.name().equals("p") ? "" : "; " + (isTight ? "margin: 0 0 0" : SPACE_BELOW);
        boolean joinsMarker =
                parent.equals("li") && place.isFirst && place.isLast && MarkerStyle.alignmentOf(paragraph) != null;
        return onFill(
                paragraph.format().layout(),
                () -> paragraph(
                        tag.withBaseStyle(KEEP_SPACES + margin).withStyle(joinsMarker ? "display: inline" : ""),
                        paragraph));
    }

    /** Gives a block with a fill, and no colour of its own, the colour that reads on it. */
    private HtmlTag inked(HtmlTag tag, Layout layout) {
        FillTone tone = FillTone.of(layout.background());
        return tone == null || layout.has(LayoutProperty.COLOR) ? tag : StyledTags.inked(tag, tone.ink(ink));
    }

    private HtmlOutput onFill(Layout layout, Supplier<HtmlOutput> write) {
        String outer = ink;
        FillTone tone = FillTone.of(layout.background());
        ink = tone == null ? outer : tone.ink(outer);
        write.get();
        ink = outer;
        return out;
    }

    protected HtmlOutput paragraph(HtmlTag tag, Block.Paragraph paragraph) {
        out.open(tag).text(place.prefix);
        writeContent(paragraph);
        if (needsLastBreak(paragraph)) {
            out.open(InlineTags.BREAK);
        }
        return out.close(tag);
    }

    @Override
    public HtmlOutput visit(Block.Code code) {
        return preformatted(BlockTags.CODE_BLOCK, code.language(), code);
    }

    @Override
    public HtmlOutput visit(Block.Source source) {
        return preformatted(BlockTags.SOURCE, null, source);
    }

    @Override
    public HtmlOutput visit(Block.Formula formula) {
        return preformatted(BlockTags.FORMULA, null, formula);
    }

    @Override
    public HtmlOutput visit(Block.FrontMatter frontMatter) {
        return preformatted(BlockTags.FRONT_MATTER, frontMatter.language(), frontMatter);
    }

    private HtmlOutput preformatted(HtmlTag pre, @Nullable String language, Block.Preformatted block) {
        return out.open(StyledTags.shaded(pre, StyledTags.CODE, ink)
                        .withStyle(SPACE_BELOW + "; padding: 0.7em; " + KEEP_SPACES))
                .element(BlockTags.code(language, "").withStyle("font-family: inherit"), block.text())
                .close(pre);
    }

    @Override
    public HtmlOutput visit(Block.Rule rule) {
        return out.open(BlockTags.RULE);
    }

    @Override
    public HtmlOutput visit(Block.PageBreak pageBreak) {
        return out.element(BlockTags.PAGE_BREAK, "");
    }

    @Override
    public HtmlOutput visit(Block.ItemList list) {
        HtmlTag tag = StyledTags.of(list).withBaseStyle(place.parentTag.equals("li") ? "margin: 0" : SPACE_BELOW);
        return out.container(tag, list.items(), item -> {
            String box = item.checked() == null ? "" : item.checked() ? "☑ " : "☐ ";
            container(StyledTags.of(item).withStyle(box.isEmpty() ? "" : "list-style-type: none"), box, item.blocks());
        });
    }

    @Override
    public HtmlOutput visit(Block.Table table) {
        HtmlTag tag = inked(tagOf(table), table.format().layout());
        return onFill(
                table.format().layout(),
                () -> out.open(tag)
                        .container(HtmlTag.of("tbody"), HtmlOutput.indices(table.rows()), row -> row(table, row))
                        .close(tag));
    }

    protected HtmlTag tagOf(Block.Table table) {
        return StyledTables.of(table);
    }

    protected HtmlTag tagOf(Block.Cell cell, TableFormat table) {
        return StyledTables.of(cell, table);
    }

    protected void row(Block.Table table, int index) {
        out.container(BlockTags.row(table, index), table.rows().get(index), cell -> cell(cell, table.format()));
    }

    private void cell(Block.Cell cell, TableFormat table) {
        String outer = ink;
        FillTone tone = FillTone.of(cell.format().background());
        ink = tone != null ? tone.ink(outer) : StyledTables.isShaded(cell, table) ? FillTone.PALE.ink(outer) : outer;
        container(StyledTags.inked(tagOf(cell, table), ink), "", cell.blocks());
        ink = outer;
    }

    @Override
    public HtmlOutput visit(Block.Group group) {
        HtmlTag tag = inked(BlockTags.of(group), group.layout());
        return onFill(group.layout(), () -> container(tag, "", group.blocks()));
    }

    @Override
    public HtmlOutput visit(Block.Quote quote) {
        return container(BlockTags.QUOTE, "", quote.blocks());
    }

    @Override
    public HtmlOutput visit(Block.Alert alert) {
        return container(BlockTags.alert(alert.kind()), alert.kind() + ": ", alert.blocks());
    }

    @Override
    public HtmlOutput visit(Block.Box box) {
        return container(BlockTags.box(box.fence(), box.info()), box.info().strip() + ": ", box.blocks());
    }

    @Override
    public HtmlOutput visit(Block.Details details) {
        HtmlTag tag = BlockTags.details(false);
        return container(details.open() ? tag.withFlag("open") : tag, "", details.blocks());
    }

    @Override
    public HtmlOutput visit(Block.Footnote footnote) {
        return container(BlockTags.footnote(footnote.label()), "[" + footnote.label() + "] ", footnote.blocks());
    }

    @Override
    public HtmlOutput visit(Block.Region region) {
        return container(BlockTags.of(region.region()).without("id"::equals), "", region.blocks());
    }

    @Override
    public HtmlOutput visit(Block.ExtensionContainer container) {
        return container(BlockTags.of(container.tag(), false), "", container.blocks());
    }

    private HtmlOutput container(HtmlTag tag, String prefix, List<Block> blocks) {
        out.open(tag);
        return children(tag.name(), prefix, blocks).close(tag);
    }

    /** The prefix starts the first block if that is a paragraph, and else stands before it. */
    private HtmlOutput children(String parentTag, String prefix, List<Block> blocks) {
        for (int i = 0; i < blocks.size(); i++) {
            place = new Place(parentTag, i == 0, i == blocks.size() - 1, i == 0 ? prefix : "");
            out.text(blocks.get(i) instanceof Block.Paragraph ? "" : place.prefix);
            blocks.get(i).accept(this);
        }
        return out;
    }

    @Override
    public HtmlOutput visit(Block.ExtensionAtom atom) {
        return out.element(BlockTags.of(atom.tag(), true), atom.text());
    }

    @Override
    public HtmlOutput visit(Inline.Image image) {
        return out.open(tagOf(image));
    }

    protected static HtmlTag tagOf(Inline.Image image) {
        return StyledTags.withAlign(InlineTags.of(image), image.layout()).withBaseStyle("max-width: 100%");
    }
}
