package org.markupfx.core.internal.html;

import java.util.List;
import java.util.function.UnaryOperator;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Inline;

/** Writes blocks as the document format's HTML, byte for byte as the engine does. An exported page is written by a subclass. */
public class HtmlWriter extends InlineHtmlWriter implements Block.Visitor<HtmlOutput> {
    protected HtmlWriter(HtmlOutput out) {
        super(out);
    }

    public static String write(List<Block> blocks) {
        return write(blocks, false, tag -> tag);
    }

    /** The last two parameters are those of {@link HtmlOutput}. */
    public static String write(List<Block> blocks, boolean pretty, UnaryOperator<HtmlTag> adjust) {
        return new HtmlWriter(new HtmlOutput(pretty, adjust)).writeAll(blocks);
    }

    /** Without its marks. */
    public static String write(Inline inline) {
        return inline.accept(new HtmlWriter(new HtmlOutput(false, tag -> tag))).toString();
    }

    protected final String writeAll(List<Block> blocks) {
        blocks.forEach(block -> block.accept(this));
        return out.toString();
    }

    @Override
    public HtmlOutput visit(Block.Paragraph paragraph) {
        return paragraph(BlockTags.of(paragraph), paragraph);
    }

    protected HtmlOutput paragraph(HtmlTag tag, Block.Paragraph paragraph) {
        out.line().open(tag);
        writeContent(paragraph);
        if (tag.name().equals("div") && needsLastBreak(paragraph)) {
            out.open(InlineTags.BREAK);
        }
        return out.close(tag);
    }

    @Override
    public HtmlOutput visit(Block.Code code) {
        return preformatted(BlockTags.CODE_BLOCK, BlockTags.code(code.language(), code.info()), code);
    }

    @Override
    public HtmlOutput visit(Block.Source source) {
        return preformatted(BlockTags.SOURCE, BlockTags.code(null, ""), source);
    }

    @Override
    public HtmlOutput visit(Block.Formula formula) {
        return preformatted(BlockTags.FORMULA, BlockTags.code(null, ""), formula);
    }

    @Override
    public HtmlOutput visit(Block.FrontMatter frontMatter) {
        return preformatted(BlockTags.FRONT_MATTER, BlockTags.code(frontMatter.language(), ""), frontMatter);
    }

    protected HtmlOutput preformatted(HtmlTag pre, HtmlTag code, Block.Preformatted block) {
        return out.line().open(pre).element(code, block.text()).close(pre);
    }

    @Override
    public HtmlOutput visit(Block.Rule rule) {
        return out.line().open(BlockTags.RULE);
    }

    @Override
    public HtmlOutput visit(Block.PageBreak pageBreak) {
        return out.line().element(BlockTags.PAGE_BREAK, "");
    }

    @Override
    public HtmlOutput visit(Block.ItemList list) {
        return out.container(BlockTags.of(list), list.items(), item -> container(tagOf(item), item.blocks()));
    }

    protected HtmlTag tagOf(Block.Item item) {
        return BlockTags.of(item);
    }

    @Override
    public HtmlOutput visit(Block.Table table) {
        return out.container(
                tagOf(table),
                HtmlOutput.indices(table.rows()),
                row -> out.container(
                        BlockTags.row(table, row),
                        table.rows().get(row),
                        cell -> container(tagOf(cell), cell.blocks())));
    }

    protected HtmlTag tagOf(Block.Table table) {
        return BlockTags.of(table);
    }

    protected HtmlTag tagOf(Block.Cell cell) {
        return BlockTags.of(cell);
    }

    @Override
    public HtmlOutput visit(Block.Quote quote) {
        return container(BlockTags.QUOTE, quote.blocks());
    }

    @Override
    public HtmlOutput visit(Block.Group group) {
        List<Block> blocks = group.blocks();
        Block.Paragraph caption = group.caption();
        return out.container(BlockTags.of(group), HtmlOutput.indices(blocks), index -> {
            if (caption != null && index == blocks.size() - 1) {
                paragraph(BlockTags.of(caption, "figcaption"), caption);
            } else {
                blocks.get(index).accept(this);
            }
        });
    }

    @Override
    public HtmlOutput visit(Block.Alert alert) {
        return container(BlockTags.alert(alert.kind()), alert.blocks());
    }

    @Override
    public HtmlOutput visit(Block.Box box) {
        return container(BlockTags.box(box.fence(), box.info()), box.blocks());
    }

    @Override
    public HtmlOutput visit(Block.Details details) {
        List<Block> blocks = details.blocks();
        return out.container(BlockTags.details(details.open()), HtmlOutput.indices(blocks), index -> {
            if (index == 0 && blocks.get(0) instanceof Block.Paragraph summary) {
                paragraph(BlockTags.of(summary, "summary"), summary);
            } else {
                blocks.get(index).accept(this);
            }
        });
    }

    @Override
    public HtmlOutput visit(Block.Footnote footnote) {
        return container(BlockTags.footnote(footnote.label()), footnote.blocks());
    }

    @Override
    public HtmlOutput visit(Block.Region region) {
        return container(BlockTags.of(region.region()), region.blocks());
    }

    @Override
    public HtmlOutput visit(Block.ExtensionContainer container) {
        return container(BlockTags.of(container.tag(), false), container.blocks());
    }

    private HtmlOutput container(HtmlTag tag, List<Block> blocks) {
        return out.container(tag, blocks, block -> block.accept(this));
    }

    @Override
    public HtmlOutput visit(Block.ExtensionAtom atom) {
        return out.line().element(BlockTags.of(atom.tag(), true), atom.text());
    }
}
