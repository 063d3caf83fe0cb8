package org.markupfx.viewer.internal.document;

import java.util.ArrayList;
import java.util.List;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Blocks;

/** Ticks a task in the model. Tasks are counted from 0, in reading order. */
public final class Tasks {
    private int before;

    private Tasks(int index) {
        before = index;
    }

    public static List<Block> withToggled(List<Block> blocks, int index) {
        return new Tasks(index).in(blocks);
    }

    private List<Block> in(List<Block> blocks) {
        List<Block> changed = new ArrayList<>();
        for (Block block : blocks) {
            changed.add(block instanceof Block.ItemList list ? in(list) : Blocks.mapChildren(block, this::in));
        }
        return changed;
    }

    private Block in(Block.ItemList list) {
        List<Block.Item> items = new ArrayList<>();
        for (Block.Item item : list.items()) {
            Boolean checked = item.checked();
            if (checked != null && before-- == 0) {
                checked = !checked;
            }
            items.add(new Block.Item(checked, in(item.blocks())));
        }
        return list.with(items);
    }
}
