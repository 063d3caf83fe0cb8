package org.markupfx.control;

/** How much room the toolbar takes. */
public enum ToolbarStyle {
    /** Each group of buttons has a caption. */
    LABELED,
    /** One low row of buttons. */
    COMPACT
}
