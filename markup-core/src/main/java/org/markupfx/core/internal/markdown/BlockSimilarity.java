package org.markupfx.core.internal.markdown;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.text.TextWriter;

/**
 * A block's, item's or row's kind and words, by which the merger guesses which old one an edited one came from.
 */
record BlockSimilarity(Object kind, String start, Set<String> words) {
    private static final int START = 12;

    private static final Pattern BETWEEN_WORDS = Pattern.compile("\\s+");

    /** For each block, the index of the old one that it is or was, or {@link Diff#NONE}. */
    static int[] origins(List<Block> old, List<Block> now) {
        return old.size() == 1 && now.size() == 1
                ? new int[] {kindOf(old.get(0)).equals(kindOf(now.get(0))) ? 0 : Diff.NONE}
                : Diff.origins(old, now, BlockSimilarity::of, BlockSimilarity::score);
    }

    private static BlockSimilarity of(Block block) {
        return of(kindOf(block), List.of(block));
    }

    private static Object kindOf(Block block) {
        if (block instanceof Block.ExtensionContainer container) {
            return container.tag().extension();
        }
        return block instanceof Block.Preformatted ? Block.Preformatted.class : block.getClass();
    }

    static BlockSimilarity of(Object kind, List<Block> blocks) {
        String text = TextWriter.write(blocks);
        return new BlockSimilarity(
                kind,
                text.substring(0, Math.min(START, text.length())),
                new HashSet<>(Arrays.asList(BETWEEN_WORDS.split(text))));
    }

    /**
     * 0 for different kinds, and never for two of one kind, as their only word may have been changed. The same start counts most,
     * because that is where a block has its marker and indentation.
     */
    double score(BlockSimilarity other) {
        if (!kind.equals(other.kind)) {
            return 0;
        }
        if (words.size() > other.words.size()) {
            return other.score(this);
        }
        return (start.equals(other.start) ? 1.01 : 0.01)
                + words.stream().filter(other.words::contains).count() / (other.words.size() + 1.0);
    }
}
