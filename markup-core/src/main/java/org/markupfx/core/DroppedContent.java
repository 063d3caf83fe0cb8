package org.markupfx.core;

/** A kind of content that the document format cannot hold. Later releases may add more. */
public enum DroppedContent {
    /** Video, audio, frames, drawings and embedded objects. */
    MEDIA,
    /** Form controls. Their visible text is kept. */
    FORMS,
    /** Scripts and event handlers. */
    SCRIPTS,
    /** Colours of text and background. */
    COLORS,
    /** Font families and sizes. */
    FONTS,
    /** Style sheets. */
    STYLE_SHEETS,
    /** Links whose scheme is not allowed. Their text is kept. */
    LINKS,
    /** Images whose source cannot be used. Their alternative text is kept. */
    IMAGES,
    /** Content that the page hides. */
    HIDDEN_CONTENT,
    /** HTML comments. */
    COMMENTS,
    /** Regions and elements of extensions that are not allowed here, or values of theirs. Their text is kept. */
    EXTENSIONS,
    /** Floats, widths, spacing, borders, captions and the like. Most are kept where layout is allowed. */
    LAYOUT,
    /** The letters, roman numbers or special bullets of lists. */
    LIST_STYLES,
    /** Page breaks. */
    PAGE_BREAKS,
    /** Places that a link can go to. */
    ANCHORS,
    /** What an element says beside its text: a tooltip, the window that a link opens in, an item's own number, or {@code data-} attributes. */
    ATTRIBUTES
}
