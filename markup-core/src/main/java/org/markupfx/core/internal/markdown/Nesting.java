package org.markupfx.core.internal.markdown;

import org.markupfx.core.internal.text.TextLayout;

/**
 * Where blocks are written.
 *
 * @param depth how many quotes, items and the like are around them
 * @param tight whether blocks follow each other without a blank line, where they can
 * @param indent the columns that each but the first is indented by, in an item
 */
record Nesting(int depth, boolean tight, int indent) {
    static final Nesting TOP = new Nesting(0, false, 0);

    Nesting inside() {
        return new Nesting(depth + 1, false, 0);
    }

    /** At the same depth, with blank lines between blocks and no indentation. */
    Nesting loose() {
        return new Nesting(depth, false, 0);
    }

    Nesting withIndent(int other) {
        return new Nesting(depth, tight, other);
    }

    String gap() {
        return tight ? "\n" : "\n\n";
    }

    String indented(String text) {
        return indent == 0 ? text : TextLayout.prefix(text, " ".repeat(indent), " ".repeat(indent));
    }
}
