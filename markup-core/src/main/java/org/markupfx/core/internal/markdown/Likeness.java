package org.markupfx.core.internal.markdown;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.markupfx.core.internal.html.TextWriter;
import org.markupfx.core.internal.model.Block;

/** What tells whether one block, item or row is an edit of another: its kind, and its words. */
record Likeness(Object kind, Set<String> words) {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("\\s+");

    static Likeness of(Block block) {
        return of(
                block instanceof Block.Container container ? container.tag().key() : block.getClass(), List.of(block));
    }

    static Likeness of(Object kind, List<Block> blocks) {
        return new Likeness(kind, new HashSet<>(Arrays.asList(BETWEEN_WORDS.split(TextWriter.write(blocks)))));
    }

    /** Two of a kind are a little alike whatever they say, as their only word may have been changed. */
    double to(Likeness other) {
        if (!kind.equals(other.kind)) {
            return 0;
        }
        if (words.size() > other.words.size()) {
            return other.to(this);
        }
        return 0.01 + words.stream().filter(other.words::contains).count() / (other.words.size() + 1.0);
    }
}
