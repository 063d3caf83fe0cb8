package org.markupfx.viewer.internal.document;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Blocks;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.TableFormat;

/**
 * The blocks of a range of the document, as the editor would copy them.
 *
 * @param openStart 1 if the range starts within a paragraph or code, whose text then joins the line that it is pasted in; else 0
 * @param openEnd likewise for its end
 */
public record Excerpt(List<Block> blocks, int openStart, int openEnd) {
    public static Excerpt of(Branch root, Range range) {
        if (range.isEmpty()) {
            return new Excerpt(List.of(), 0, 0);
        }
        // The list, quote or table around a few words is not copied with them.
        Branch holder = root;
        for (Branch inner = root; inner != null; inner = onlyChildIn(inner, range)) {
            holder = holdsBlocks(inner) && range.length() < root.length - 1 ? inner : holder;
        }
        List<Block> blocks = blocksIn(holder, range);
        Part first = reachedIn(holder, range).get(0);
        return new Excerpt(
                blocks,
                isText(blocks.get(0)) && range.from() > first.start() ? 1 : 0,
                isText(blocks.get(blocks.size() - 1)) ? 1 : 0);
    }

    private static @Nullable Branch onlyChildIn(Branch branch, Range range) {
        List<Part> reached = reachedIn(branch, range);
        return reached.size() == 1 && reached.get(0) instanceof Branch only ? only : null;
    }

    private static boolean holdsBlocks(Branch branch) {
        return branch.look() instanceof Look.Container
                || branch.look() instanceof Look.Item
                || branch.look() instanceof Look.Cell;
    }

    private static boolean isText(Block block) {
        return block instanceof Block.Paragraph || block instanceof Block.Preformatted;
    }

    /** A block without text counts if the range ends at it. */
    private static List<Part> reachedIn(Branch branch, Range range) {
        Range own = range.plus(-branch.start());
        return branch.children().stream()
                .filter(child -> child.offset + child.length > own.from()
                        && (child.offset < own.to() || (child.offset == own.to() && child.length == 1)))
                .toList();
    }

    private static List<Block> blocksIn(Branch branch, Range range) {
        return reachedIn(branch, range).stream().map(part -> cut(part, range)).toList();
    }

    private static Block cut(Part part, Range range) {
        Block block = (Block) part.source();
        Range own = range.within(part.start(), part.length - 1);
        if (own.length() == part.length - 1) {
            return block;
        } else if (block instanceof Block.Paragraph paragraph) {
            return paragraph.with(Pieces.slice(paragraph.content(), own));
        } else if (block instanceof Block.Preformatted lines) {
            String text = lines.text().substring(own.from(), own.to());
            return lines instanceof Block.Code code
                    ? new Block.Code(code.language(), code.info(), text)
                    : new Block.Code(null, "", text);
        } else if (block instanceof Block.ItemList list) {
            List<Part> items = reachedIn((Branch) part, range);
            return new Block.ItemList(
                    list.ordered(),
                    list.start() + (list.ordered() ? items.get(0).index : 0),
                    list.layout(),
                    items.stream()
                            .map(item -> ((Block.Item) item.source()).with(blocksIn((Branch) item, range)))
                            .toList());
        } else if (block instanceof Block.Table table) {
            return cut(table, reachedIn((Branch) part, range), range);
        }
        return block instanceof Block.Container container ? container.with(blocksIn((Branch) part, range)) : block;
    }

    /** Of several rows, the cells outside the range are emptied, so that the others stay in their columns. */
    private static Block cut(Block.Table table, List<Part> groups, Range range) {
        List<List<Block.Cell>> rows = new ArrayList<>();
        for (Part group : groups) {
            int first = rows.size();
            int count = ((TableGrid.Rows) group.source()).count();
            IntStream.range(0, count).forEach(unused -> rows.add(new ArrayList<>()));
            for (Part cell : ((Branch) group).children()) {
                TableGrid.Placed placed = (TableGrid.Placed) cell.source();
                List<Block> blocks = blocksIn((Branch) cell, range);
                if (!blocks.isEmpty() || groups.size() > 1 || count > 1) {
                    rows.get(first + placed.row())
                            .add(placed.cell().with(blocks.isEmpty() ? List.of(Block.Paragraph.EMPTY) : blocks));
                }
            }
        }
        return new Block.Table(
                new TableFormat(table.format().border(), table.format().layout(), List.of()), rows);
    }

    /** With the notes that its references lead to. */
    public Excerpt withNotesFrom(List<Block> document) {
        Set<String> missing = new HashSet<>();
        Blocks.mapInlines(blocks, inline -> {
            if (inline instanceof Inline.FootnoteReference reference) {
                missing.add(reference.label());
            }
            return inline;
        });
        Blocks.forEach(blocks, block -> missing.remove(block instanceof Block.Footnote note ? note.label() : ""));
        List<Block> all = new ArrayList<>(blocks);
        Blocks.forEach(missing.isEmpty() ? List.of() : document, block -> {
            if (block instanceof Block.Footnote note && missing.remove(note.label())) {
                all.add(note);
            }
        });
        return new Excerpt(all, openStart, all.size() > blocks.size() ? 0 : openEnd);
    }
}
