package org.markupfx.viewer.internal.document;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Direction;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.LayoutProperty;
import org.markupfx.core.internal.model.Marks;

/**
 * Makes a block's part.
 *
 * @param old the part that stood in its place. It is kept if it has the same look, and then only what differs in it is made anew.
 * @param depth how many lists are around it
 * @param followsNote whether the block before it is a footnote
 */
record PartBuilder(@Nullable Part old, int depth, boolean followsNote) implements Block.Visitor<Part> {
    private static final List<String> BULLETS = List.of("disc", "circle", "square");

    private interface Child {
        Part build(int index, @Nullable Part old);
    }

    static Branch page(List<Block> blocks, @Nullable Branch old) {
        return new PartBuilder(old, 0, false).stack(new Look.Page(), blocks, blocks, 0);
    }

    private Branch stack(Look look, Object source, List<Block> content, int innerDepth) {
        List<Block> blocks = content.isEmpty() ? List.of(Block.Paragraph.EMPTY) : content;
        return branch(look, source, blocks, (i, before) -> {
            Block block = blocks.get(i);
            boolean isKept = before != null && !(block instanceof Block.Footnote) && isSame(before.source(), block);
            return before != null && isKept
                    ? before
                    : block.accept(
                            new PartBuilder(before, innerDepth, i > 0 && blocks.get(i - 1) instanceof Block.Footnote));
        });
    }

    private static boolean isSame(Object one, Object other) {
        return one == other || one.equals(other);
    }

    private List<Part> oldChildren() {
        return old instanceof Branch branch
                        && !(branch.look() instanceof Look.Lines || branch.look() instanceof Look.LongParagraph)
                ? branch.children()
                : List.of();
    }

    /** Children are paired with the old ones from the start, but those that are unchanged at the end, from the end. */
    private Branch branch(Look look, Object source, List<?> sources, Child child) {
        if (old instanceof Branch same && same.look().equals(look) && same.source() == source) {
            return same;
        }
        List<Part> before = oldChildren();
        int added = sources.size() - before.size();
        int tail = sources.size();
        while (added != 0
                && tail > Math.max(0, added)
                && isSame(before.get(tail - 1 - added).source(), sources.get(tail - 1))) {
            tail--;
        }
        List<Part> parts = new ArrayList<>(sources.size());
        for (int i = 0; i < sources.size(); i++) {
            parts.add(child.build(i, i >= tail ? before.get(i - added) : i < tail - added ? before.get(i) : null));
        }
        return filled(look, source, parts);
    }

    private Branch filled(Look look, Object source, List<Part> parts) {
        Branch branch = old instanceof Branch same && same.look().equals(look) ? same : new Branch(look, source);
        branch.fill(source, parts);
        return branch;
    }

    private Branch pieces(Look look, Block source, Block empty, List<Inline> content) {
        List<Part> before = old instanceof Branch same && same.look().equals(look) ? same.children() : List.of();
        return filled(look, source, Pieces.of(empty, content, before));
    }

    private Part lines(Block.Preformatted block) {
        return pieces(new Look.Lines(block.getClass()), block, new Block.Source(""), plain(block.text()));
    }

    private static List<Inline> plain(String text) {
        return text.isEmpty() ? List.of() : List.of(new Inline.Text(text, Marks.NONE));
    }

    private Part container(Block.Container block) {
        Direction direction =
                block instanceof Block.Quote || block instanceof Block.Alert ? directionOf(block.blocks()) : null;
        Look look =
                new Look.Container(block.with(List.of()), direction, block instanceof Block.Footnote && !followsNote);
        return stack(look, block, block.blocks(), depth);
    }

    private static @Nullable Direction directionOf(List<Block> blocks) {
        return !blocks.isEmpty() && blocks.get(0) instanceof Block.Paragraph first
                ? Leaf.directionOf(first, first.content())
                : null;
    }

    @Override
    public Part visit(Block.Paragraph paragraph) {
        if (!Pieces.isLong(paragraph.content())) {
            return new Leaf(paragraph, paragraph.content(), true);
        }
        Block.Paragraph empty = paragraph.with(List.of());
        return pieces(new Look.LongParagraph(empty), paragraph, empty, paragraph.content());
    }

    @Override
    public Part visit(Block.ItemList list) {
        List<Block.Item> items = list.items();
        String own = list.layout().get(LayoutProperty.LIST_STYLE_TYPE);
        String style = !own.isEmpty() ? own : list.ordered() ? "decimal" : BULLETS.get(Math.min(2, depth));
        int digits = list.ordered()
                ? String.valueOf(list.start() + items.size() - 1L).length()
                : 0;
        Look look = new Look.ItemList(list.layout(), directionOf(items.get(0).blocks()), Math.max(2, digits));
        return branch(look, list, items, (i, before) -> {
            Block.Item item = items.get(i);
            Look marker = new Look.Item(item.checked(), style, list.ordered() ? list.start() + i : 0);
            return new PartBuilder(before, depth, false).stack(marker, item, item.blocks(), depth + 1);
        });
    }

    @Override
    public Part visit(Block.Table table) {
        TableGrid grid = TableGrid.of(table);
        return branch(new Look.Table(table.format(), grid.columns()), table, grid.groups(), (i, before) -> {
            TableGrid.Rows rows = grid.groups().get(i);
            return before != null && before.source().equals(rows)
                    ? before
                    : new PartBuilder(before, depth, false).rows(rows);
        });
    }

    private Part rows(TableGrid.Rows rows) {
        return branch(new Look.Rows(rows.count()), rows, rows.cells(), (i, before) -> {
            TableGrid.Placed placed = rows.cells().get(i);
            Look look = new Look.Cell(placed.cell().with(List.of()), placed.row(), placed.column(), placed.rowLayout());
            return new PartBuilder(before, depth, false)
                    .stack(look, placed, placed.cell().blocks(), depth);
        });
    }

    @Override
    public Part visit(Block.Code code) {
        return lines(code);
    }

    @Override
    public Part visit(Block.Source source) {
        return lines(source);
    }

    @Override
    public Part visit(Block.Formula formula) {
        return lines(formula);
    }

    @Override
    public Part visit(Block.FrontMatter frontMatter) {
        return lines(frontMatter);
    }

    @Override
    public Part visit(Block.Rule rule) {
        return new Leaf(rule, List.of(), true);
    }

    @Override
    public Part visit(Block.PageBreak pageBreak) {
        return new Leaf(pageBreak, List.of(), true);
    }

    @Override
    public Part visit(Block.ExtensionAtom atom) {
        return new Leaf(atom, plain(atom.text()), true);
    }

    @Override
    public Part visit(Block.Quote quote) {
        return container(quote);
    }

    @Override
    public Part visit(Block.Group group) {
        return container(group);
    }

    @Override
    public Part visit(Block.Alert alert) {
        return container(alert);
    }

    @Override
    public Part visit(Block.Box box) {
        return container(box);
    }

    @Override
    public Part visit(Block.Details details) {
        return container(details);
    }

    @Override
    public Part visit(Block.Footnote footnote) {
        return container(footnote);
    }

    @Override
    public Part visit(Block.Region region) {
        return container(region);
    }

    @Override
    public Part visit(Block.ExtensionContainer container) {
        return container(container);
    }
}
