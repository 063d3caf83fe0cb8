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
record BlockSimilarity(Object kind, Set<String> words) {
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
        return new BlockSimilarity(kind, new HashSet<>(Arrays.asList(BETWEEN_WORDS.split(TextWriter.write(blocks)))));
    }

    /** From 0 for different kinds to about 1. Two of one kind never score 0, as their only word may have been changed. */
    double score(BlockSimilarity other) {
        if (!kind.equals(other.kind)) {
            return 0;
        }
        if (words.size() > other.words.size()) {
            return other.score(this);
        }
        return 0.01 + words.stream().filter(other.words::contains).count() / (other.words.size() + 1.0);
    }
}
