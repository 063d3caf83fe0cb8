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
        }
        return block instanceof Block.Container container ? container.blocks() : List.of();
    }

    /** In reading order, and each block before those inside it. */
    public static void forEach(List<Block> blocks, Consumer<Block> visit) {
        for (Block block : blocks) {
            visit.accept(block);
            forEach(childrenOf(block), visit);
        }
    }

    public static List<Inline.Image> imagesIn(List<Block> blocks) {
        List<Inline.Image> images = new ArrayList<>();
        forEach(blocks, block -> {
            if (block instanceof Block.Paragraph paragraph) {
                paragraph.content().stream()
                        .filter(Inline.Image.class::isInstance)
                        .forEach(image -> images.add((Inline.Image) image));
            }
        });
        return images;
    }

    public static List<Block> mapInlines(List<Block> blocks, UnaryOperator<Inline> change) {
        return mapParagraphs(
                blocks,
                paragraph ->
                        paragraph.with(paragraph.content().stream().map(change).toList()));
    }

    public static List<Block> mapParagraphs(List<Block> blocks, UnaryOperator<Block.Paragraph> change) {
        return mapLeaves(
                blocks,
                block -> List.of(block instanceof Block.Paragraph paragraph ? change.apply(paragraph) : block),
                cell -> cell);
    }

    public static List<Block> mapCells(List<Block> blocks, UnaryOperator<Block.Cell> change) {
        return mapLeaves(blocks, List::of, change);
    }

    /** Replaces each block that holds no others by any number of blocks. */
    public static List<Block> mapLeaves(List<Block> blocks, Function<Block, List<Block>> change) {
        return mapLeaves(blocks, change, cell -> cell);
    }

    private static List<Block> mapLeaves(
            List<Block> blocks, Function<Block, List<Block>> change, UnaryOperator<Block.Cell> changeCell) {
        List<Block> changed = new ArrayList<>();
        UnaryOperator<List<Block>> inside = children -> mapLeaves(children, change, changeCell);
        for (Block block : blocks) {
            if (isLeaf(block)) {
                changed.addAll(change.apply(block));
            } else {
                changed.add(mapChildren(block, inside, changeCell));
            }
        }
        return changed;
    }

    public static boolean isLeaf(Block block) {
        return !(block instanceof Block.Container || block instanceof Block.ItemList || block instanceof Block.Table);
    }

    /** Whether they are what a document or container has when it has nothing. */
    public static boolean isEmpty(List<Block> blocks) {
        return blocks.equals(List.of(Block.Paragraph.EMPTY));
    }

    /** Changes the content of a container, or of each item or cell. A leaf stays as it is. */
    public static Block mapChildren(Block block, UnaryOperator<List<Block>> change) {
        return mapChildren(block, change, cell -> cell);
    }

    private static Block mapChildren(
            Block block, UnaryOperator<List<Block>> change, UnaryOperator<Block.Cell> changeCell) {
        if (block instanceof Block.ItemList list) {
            List<Block.Item> items = new ArrayList<>();
            for (Block.Item item : list.items()) {
                items.add(item.with(change.apply(item.blocks())));
            }
            return list.with(items);
        } else if (block instanceof Block.Table table) {
            List<List<Block.Cell>> rows = new ArrayList<>();
            for (List<Block.Cell> row : table.rows()) {
                rows.add(row.stream()
                        .map(cell -> changeCell.apply(cell.with(change.apply(cell.blocks()))))
                        .toList());
            }
            return table.with(rows);
        }
        return block instanceof Block.Container container ? container.with(change.apply(container.blocks())) : block;
    }

    /** A host's metadata stands first, as atoms with this tag. */
    public static List<Block> withoutMetadata(List<Block> blocks) {
        int count = 0;
        while (count < blocks.size()
                && blocks.get(count) instanceof Block.ExtensionAtom atom
                && atom.tag().name().equals("meta")) {
            count++;
        }
        return count == 0 ? blocks : blocks.subList(count, blocks.size());
    }
}
