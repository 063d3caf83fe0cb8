package org.markupfx.core.internal.markdown;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.text.TextWriter;

/** Finds the chunks of the original that an edited block has phrases from, without comparing it with each. */
final class PhraseIndex {
    /**
     * @param chunks those with a phrase of the block that no other has, and first the one with the most
     * @param sharesText whether the original has any of its phrases at all
     */
    record Sources(List<Integer> chunks, boolean sharesText) {}

    /** A phrase starts at a word, and has this many characters unless the text ends first. */
    private static final int LENGTH = 16;

    /** Sorted. Each has a phrase's hash in its upper half, and a chunk's index in its lower. */
    private final long[] entries;

    PhraseIndex(List<OriginalFile.Chunk> chunks) {
        entries = IntStream.range(0, chunks.size())
                .boxed()
                .flatMapToLong(
                        index -> phrasesOf(chunks.get(index).blocks()).mapToLong(hash -> (long) hash << 32 | index))
                .sorted()
                .toArray();
    }

    private static IntStream phrasesOf(List<Block> blocks) {
        String text = TextWriter.write(blocks);
        return IntStream.range(0, text.length())
                .filter(at -> at == 0
                        || Character.isWhitespace(text.charAt(at - 1))
                        || Character.isIdeographic(text.charAt(at)))
                .map(at ->
                        text.substring(at, Math.min(text.length(), at + LENGTH)).hashCode());
    }

    Sources sourcesOf(Block block) {
        Map<Integer, Integer> votes = new TreeMap<>();
        boolean sharesText = false;
        for (int hash : phrasesOf(List.of(block)).toArray()) {
            int first = firstFrom((long) hash << 32);
            int end = firstFrom((long) hash << 32 | Integer.MAX_VALUE);
            sharesText |= end > first;
            if (end > first && entries[first] == entries[end - 1]) {
                votes.merge((int) entries[first], 1, Integer::sum);
            }
        }
        return new Sources(
                votes.keySet().stream()
                        .sorted(Comparator.comparing(chunk -> -votes.getOrDefault(chunk, 0)))
                        .toList(),
                sharesText);
    }

    /** The index of the first entry that is not less. */
    private int firstFrom(long key) {
        int low = 0;
        for (int high = entries.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (entries[middle] < key) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
