package org.markupfx.core.internal.text;

import java.util.List;
import java.util.StringJoiner;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Blocks;
import org.markupfx.core.internal.model.Inline;

/** Writes blocks as plain text: a line for each paragraph or table row, with tabs between cells. */
public class TextWriter implements Block.Visitor<StringBuilder> {
    /** Each block ends its last line. */
    private final StringBuilder out = new StringBuilder();

    protected TextWriter() {}

    public static String write(List<Block> blocks) {
        return new TextWriter().writeAll(blocks);
    }

    protected final String writeAll(List<Block> blocks) {
        append(blocks);
        return out.substring(0, Math.max(0, out.length() - 1));
    }

    private StringBuilder append(List<Block> blocks) {
        for (Block block : blocks) {
            block.accept(this);
        }
        return out;
    }

    protected StringBuilder container(Block.Container container) {
        return append(container.blocks());
    }

    protected final StringBuilder line(String text) {
        return out.append(text).append('\n');
    }

    /** A line end or a tab in a cell would start another one in a spreadsheet. */
    protected static String asCell(String text) {
        return text.replace('\n', ' ').replace('\t', ' ');
    }

    @Override
    public StringBuilder visit(Block.Paragraph paragraph) {
        for (Inline inline : paragraph.content()) {
            out.append(inline.text());
        }
        return line("");
    }

    @Override
    public StringBuilder visit(Block.Code code) {
        return line(code.text());
    }

    @Override
    public StringBuilder visit(Block.Source source) {
        return line(source.text());
    }

    @Override
    public StringBuilder visit(Block.Formula formula) {
        return line(formula.text());
    }

    @Override
    public StringBuilder visit(Block.FrontMatter frontMatter) {
        return line(frontMatter.text());
    }

    @Override
    public StringBuilder visit(Block.Rule rule) {
        return out;
    }

    @Override
    public StringBuilder visit(Block.PageBreak pageBreak) {
        return out;
    }

    @Override
    public StringBuilder visit(Block.ItemList list) {
        return append(Blocks.childrenOf(list));
    }

    @Override
    public StringBuilder visit(Block.Table table) {
        for (List<Block.Cell> row : table.rows()) {
            StringJoiner cells = new StringJoiner("\t");
            for (Block.Cell cell : row) {
                cells.add(asCell(write(cell.blocks())));
            }
            line(cells.toString());
        }
        return out;
    }

    @Override
    public StringBuilder visit(Block.Quote quote) {
        return container(quote);
    }

    @Override
    public StringBuilder visit(Block.Group group) {
        return container(group);
    }

    @Override
    public StringBuilder visit(Block.Alert alert) {
        return container(alert);
    }

    @Override
    public StringBuilder visit(Block.Box box) {
        return container(box);
    }

    @Override
    public StringBuilder visit(Block.Details details) {
        return container(details);
    }

    @Override
    public StringBuilder visit(Block.Footnote footnote) {
        return container(footnote);
    }

    @Override
    public StringBuilder visit(Block.Region region) {
        return container(region);
    }

    @Override
    public StringBuilder visit(Block.ExtensionContainer container) {
        return container(container);
    }

    @Override
    public StringBuilder visit(Block.ExtensionAtom atom) {
        return atom.text().isEmpty() ? out : line(atom.text());
    }
}
