package org.markupfx.core.internal.markdown;

import java.util.ArrayList;
import java.util.List;
import org.markupfx.core.internal.model.Block;

/**
 * A whole outline can be one list. So a long bullet list is compared item by item, each as a list of its own, and only the items
 * that were edited are merged, with one on each side for new items to follow.
 */
final class ListPieces {
    private static final int LONG = 32;

    /** No bullet list has this start, so it marks a piece that continues the one before. */
    private static final int CONTINUED = 0;

    private ListPieces() {}

    /** Empty unless it is a long bullet list. A numbered one is left whole, as an edit can renumber all of it. */
    static List<Block.Item> itemsOf(Block block) {
        return block instanceof Block.ItemList list
                        && !list.ordered()
                        && list.layout().isEmpty()
                        && list.items().size() > LONG
                ? list.items()
                : List.of();
    }

    static Block piece(Block.Item item, boolean isFirst) {
        return new Block.ItemList(false, isFirst ? 1 : CONTINUED, List.of(item));
    }

    static boolean continues(Block block) {
        return block instanceof Block.ItemList list && !list.ordered() && list.start() == CONTINUED;
    }

    static List<Block> join(List<Block> pieces) {
        List<Block> blocks = new ArrayList<>();
        for (int from = 0, to = 1; from < pieces.size(); from = to++) {
            while (to < pieces.size() && continues(pieces.get(to))) {
                to++;
            }
            List<Block> own = pieces.subList(from, to);
            blocks.add(
                    own.size() == 1 && !continues(own.get(0))
                            ? own.get(0)
                            : new Block.ItemList(
                                    false,
                                    1,
                                    own.stream()
                                            .map(piece -> ((Block.ItemList) piece)
                                                    .items()
                                                    .get(0))
                                            .toList()));
        }
        return blocks;
    }
}
