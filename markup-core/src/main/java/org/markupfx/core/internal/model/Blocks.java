package org.markupfx.core.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Walks over nested blocks. */
public final class Blocks {
    private Blocks() {}

    /** The blocks directly inside one, those of items and cells included. */
    public static List<Block> childrenOf(Block block) {
        if (block instanceof Block.ItemList list) {
            return list.items().stream().flatMap(item -> item.blocks().stream()).toList();
        } else if (block instanceof Block.Table table) {
            return table.rows().stream()
                    .flatMap(List::stream)
                    .flatMap(cell -> cell.blocks().stream())
                    .toList();
        } else if (block instanceof Block.Container container) {
            return container.blocks();
        }
        return block instanceof Block.Quote quote ? quote.blocks() : List.of();
    }

    public static void forEach(List<Block> blocks, Consumer<Block> visit) {
        for (Block block : blocks) {
            visit.accept(block);
            forEach(childrenOf(block), visit);
        }
    }

    /** Replaces each block that holds no others by any number of blocks. */
    public static List<Block> mapLeaves(
            List<Block> blocks, Function<Block, List<Block>> change, UnaryOperator<Block.Cell> changeCell) {
        List<Block> changed = new ArrayList<>();
        UnaryOperator<List<Block>> inside = children -> mapLeaves(children, change, changeCell);
        for (Block block : blocks) {
            if (block instanceof Block.Quote quote) {
                changed.add(new Block.Quote(inside.apply(quote.blocks())));
            } else if (block instanceof Block.Container container) {
                changed.add(new Block.Container(container.tag(), inside.apply(container.blocks())));
            } else if (block instanceof Block.ItemList list) {
                List<Block.Item> items = new ArrayList<>();
                for (Block.Item item : list.items()) {
                    items.add(new Block.Item(item.checked(), inside.apply(item.blocks())));
                }
                changed.add(new Block.ItemList(list.ordered(), list.start(), items));
            } else if (block instanceof Block.Table table) {
                List<List<Block.Cell>> rows = new ArrayList<>();
                for (List<Block.Cell> row : table.rows()) {
                    rows.add(row.stream()
                            .map(cell -> changeCell.apply(cell.with(inside.apply(cell.blocks()))))
                            .toList());
                }
                changed.add(new Block.Table(table.border(), rows));
            } else {
                changed.addAll(change.apply(block));
            }
        }
        return changed;
    }
}
