package org.markupfx.control.internal.features.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.engine.Engine;
import org.markupfx.core.internal.bridge.BlockChange;
import org.markupfx.core.internal.model.Block;

/** Keeps the document's blocks in Java. Those that an edit has not touched stay the same objects. */
final class BlockCache {
    private final Engine engine;
    private final Function<String, List<Block>> read;

    /** For each of the engine's top-level blocks, what it is read as, which is nearly always one block. Null if not known. */
    private @Nullable List<List<Block>> blocks;

    BlockCache(Engine engine, Function<String, List<Block>> read) {
        this.engine = engine;
        this.read = read;
    }

    /** Empty if the page gives no answer. */
    Optional<List<Block>> get() {
        List<List<Block>> known = blocks;
        // The page now counts the change as told, also if reading it fails.
        blocks = null;
        BlockChange change = engine.now().blockChange(known == null);
        if (change == null) {
            return Optional.empty();
        }
        List<List<Block>> all = known == null ? new ArrayList<>() : known;
        if (change.list() < 0) {
            replace(all, change, readEach(change.html()));
        } else {
            Block.ItemList list = (Block.ItemList) all.get(change.list()).get(0);
            List<Block.Item> items = new ArrayList<>(list.items());
            replace(
                    items,
                    change,
                    change.html().isEmpty()
                            ? List.of()
                            : ((Block.ItemList) read.apply(change.html().get(0)).get(0)).items());
            all.set(change.list(), List.of(list.with(items)));
        }
        blocks = all;
        List<Block> flat = new ArrayList<>(all.size());
        all.forEach(each -> each.forEach(flat::add));
        return Optional.of(flat);
    }

    private static <T> void replace(List<T> all, BlockChange change, List<T> added) {
        all.subList(change.start(), all.size() - change.kept()).clear();
        all.addAll(change.start(), added);
    }

    /** All at once is much faster, and tells which is which as long as each gives one block. */
    private List<List<Block>> readEach(List<String> html) {
        List<Block> all = html.isEmpty() ? List.of() : read.apply(String.join("", html));
        return all.size() == html.size()
                ? all.stream().map(List::of).toList()
                : html.stream().map(read).toList();
    }
}
