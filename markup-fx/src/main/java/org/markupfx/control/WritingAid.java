package org.markupfx.control;

/** What an editor shows only when its host adds it to {@link MarkupEditorView#getWritingAids()}. Later releases may add more. */
public enum WritingAid {
    /** A handle beside the block under the pointer, to drag it by. It needs {@code MOVE_UP} and {@code MOVE_DOWN}. */
    BLOCK_HANDLE,
    /** A card with a link's address, and buttons to open, edit and remove it, when the caret or the pointer is on it. */
    LINK_CARD,
    /** Numbered lists within each other count 1., a., i., also in print and in an exported page. */
    NUMBERING_BY_LEVEL,
    /** A {@code /} that is typed at the start of a block lists the kinds of block that the editor offers. */
    BLOCK_SUGGESTIONS,
    /** A typed {@code :} and two letters list emoji, by their English names. A closing colon takes the one that is named. */
    EMOJI_SUGGESTIONS,
    /** Typed quotes become the curly ones of the default locale, two hyphens a dash, and three dots an ellipsis. */
    SMART_PUNCTUATION
}
