package org.markupfx.core;

/**
 * A selection in ProseMirror positions: each UTF-16 unit of text counts one, as do an image, a line break, a rule, and
 * the start and the end of each block. In {@code <p>ab</p>} a caret can be at 1, 2 or 3.
 *
 * @param anchor the end that stays when the selection is extended
 * @param head the end with the caret
 */
public record Selection(int anchor, int head) {
    /** The earlier end. */
    public int from() {
        return Math.min(anchor, head);
    }

    /** The later end. */
    public int to() {
        return Math.max(anchor, head);
    }
}
