package org.markupfx.control.internal.features.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.markupfx.control.internal.engine.Engine;
import org.markupfx.core.internal.bridge.BlockChange;
import org.markupfx.core.internal.model.Block;

/** Keeps the document's blocks in Java. Those that an edit has not touched stay the same objects. */
final class BlockCache {
    private final Engine engine;
    private final Function<String, List<Block>> read;

    /** One for each of the engine's top-level blocks; none if they are not known. */
    private List<Block> blocks;

    /** Takes the blocks that the page has loaded, or none if it must be asked for them. */
    BlockCache(Engine engine, Function<String, List<Block>> read, List<Block> loaded) {
        this.engine = engine;
        this.read = read;
        blocks = new ArrayList<>(loaded);
    }

    /** Empty if the page gives no answer. The list is good until the next call. */
    Optional<List<Block>> get() {
        List<Block> all = blocks;
        // The page now counts the change as told, also if reading it fails.
        blocks = new ArrayList<>();
        BlockChange change = engine.now().blockChange(all.size());
        if (change == null) {
            return Optional.empty();
        }
        List<Block> added = change.html().isEmpty() ? List.of() : read.apply(String.join("", change.html()));
        if (change.list() < 0) {
            replace(all, change, added);
        } else {
            Block.ItemList list = (Block.ItemList) all.get(change.list());
            List<Block.Item> items = new ArrayList<>(list.items());
            replace(items, change, added.isEmpty() ? List.of() : ((Block.ItemList) added.get(0)).items());
            all.set(change.list(), list.with(items));
        }
        // An element that the format does not allow, as a script can insert, is read as its content.
        if (added.size() == change.html().size()) {
            blocks = all;
        }
        return Optional.of(all);
    }

    private static <T> void replace(List<T> all, BlockChange change, List<T> added) {
        all.subList(change.start(), all.size() - change.kept()).clear();
        all.addAll(change.start(), added);
    }
}
