package org.markupfx.core.internal.markdown;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.text.TextWriter;

/** What tells whether one block, item or row is an edit of another: its kind, and its words. */
record Likeness(Object kind, Set<String> words) {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("\\s+");

    static Likeness of(Block block) {
        return of(kindOf(block), List.of(block));
    }

    private static Object kindOf(Block block) {
        if (block instanceof Block.ExtensionContainer container) {
            return container.tag().extension();
        }
        return block instanceof Block.Preformatted ? Block.Preformatted.class : block.getClass();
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
