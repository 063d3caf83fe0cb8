package org.markupfx.core.internal.markdown;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.model.Block;

/** The document's top-level blocks, with what has been found out about each. That is kept for as long as a block stays the same object. */
final class EditedBlocks {
    /** Two of these are equal only if they are the same, so that a list of them is a cheap key. */
    final class Entry {
        /** A top-level block, or one of {@link ListPieces}. */
        final Block block;

        /** The block, or the item of a piece that continues a list. */
        private final Object key;

        private final int id;
        private final List<String> footnotes;
        private PhraseIndex.@Nullable Sources sources;

        private Entry(Object key) {
            this.key = key;
            if (key instanceof Block.Item item) {
                block = ListPieces.piece(item, false);
            } else {
                List<Block.Item> items = ListPieces.itemsOf((Block) key);
                block = items.isEmpty() ? (Block) key : ListPieces.piece(items.get(0), true);
            }
            id = file.idOf(block);
            footnotes = List.copyOf(Definitions.footnotesIn(List.of(block)));
        }

        PhraseIndex.Sources sources() {
            if (sources == null) {
                phrases = phrases == null ? new PhraseIndex(file.chunks) : phrases;
                sources = phrases.sourcesOf(block);
            }
            return sources;
        }
    }

    private final OriginalFile file;
    private @Nullable PhraseIndex phrases;
    private List<Entry> entries = List.of();

    EditedBlocks(OriginalFile file) {
        this.file = file;
    }

    @SuppressWarnings("ReferenceEquality") // Comparing the blocks would take as long as the document is.
    List<Entry> update(List<Block> blocks) {
        List<Object> keys = new ArrayList<>(entries.size() + 1);
        for (Block block : blocks) {
            keys.add(block);
            List<Block.Item> items = ListPieces.itemsOf(block);
            if (!items.isEmpty()) {
                keys.addAll(items.subList(1, items.size()));
            }
        }
        // After one edit, each other block is as far from the start or from the end as it was.
        int shift = entries.size() - keys.size();
        List<Entry> updated = new ArrayList<>(keys.size());
        for (int i = 0; i < keys.size(); i++) {
            Object key = keys.get(i);
            if (i < entries.size() && entries.get(i).key == key) {
                updated.add(entries.get(i));
            } else if (i + shift >= 0 && entries.get(i + shift).key == key) {
                updated.add(entries.get(i + shift));
            } else {
                updated.add(new Entry(key));
            }
        }
        entries = updated;
        return entries;
    }

    int[] ids() {
        int[] ids = new int[entries.size()];
        Arrays.setAll(ids, i -> entries.get(i).id);
        return ids;
    }

    Set<String> footnotes() {
        Set<String> labels = new HashSet<>();
        for (Entry entry : entries) {
            if (!entry.footnotes.isEmpty()) {
                labels.addAll(entry.footnotes);
            }
        }
        return labels;
    }
}
