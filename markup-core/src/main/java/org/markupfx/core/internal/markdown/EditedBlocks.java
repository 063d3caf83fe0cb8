package org.markupfx.core.internal.markdown;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.model.Block;

/** The document's top-level blocks, with what has been found out about each. That is kept for as long as a block stays the same object. */
final class EditedBlocks {
    /** Two of these are equal only if they are the same, so that a list of them is a cheap key. */
    final class Entry {
        final Block block;
        private final int id;
        private final List<String> footnotes;
        private PhraseIndex.@Nullable Sources sources;

        private Entry(Block block) {
            this.block = block;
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
        int shared = Math.min(blocks.size(), entries.size());
        int start = 0;
        while (start < shared && entries.get(start).block == blocks.get(start)) {
            start++;
        }
        int end = 0;
        while (end < shared - start
                && entries.get(entries.size() - 1 - end).block == blocks.get(blocks.size() - 1 - end)) {
            end++;
        }
        Map<Block, Entry> between = new IdentityHashMap<>();
        entries.subList(start, entries.size() - end).forEach(entry -> between.put(entry.block, entry));
        List<Entry> updated = new ArrayList<>(blocks.size());
        updated.addAll(entries.subList(0, start));
        blocks.subList(start, blocks.size() - end)
                .forEach(block -> updated.add(between.computeIfAbsent(block, Entry::new)));
        updated.addAll(entries.subList(entries.size() - end, entries.size()));
        entries = updated;
        return entries;
    }

    int[] ids() {
        return entries.stream().mapToInt(entry -> entry.id).toArray();
    }

    Set<String> footnotes() {
        Set<String> labels = new HashSet<>();
        entries.forEach(entry -> labels.addAll(entry.footnotes));
        return labels;
    }
}
