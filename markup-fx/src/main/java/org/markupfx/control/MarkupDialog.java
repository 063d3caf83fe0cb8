package org.markupfx.control;

/** A built-in dialog, which {@link MarkupDelegate#markupShowDialog} can replace. Later releases may add more. */
public enum MarkupDialog {
    /** Inserts or edits a link. */
    LINK,
    /** Inserts or edits an image. */
    IMAGE,
    /** Chooses the size of a new table. */
    TABLE_SIZE,
    /** Offers the actions on the table at the caret. */
    TABLE_ACTIONS,
    /** Chooses a code block's language. */
    CODE_LANGUAGE,
    /** The search bar. */
    SEARCH,
    /** Chooses a font family, when that action is performed other than by its menu. */
    FONT_FAMILY,
    /** Chooses a font size, likewise. */
    FONT_SIZE,
    /** Chooses the colour of text. */
    TEXT_COLOR,
    /** Chooses the colour behind text. */
    HIGHLIGHT,
    /** Chooses the colour of cells. */
    CELL_BACKGROUND,
    /** Inserts or edits a formula in a line, or edits a piece of Markdown source. */
    SOURCE
}
