package org.markupfx.control;

/** Where an editor shows its own toolbar. */
public enum ToolbarPosition {
    TOP,
    BOTTOM,
    NONE
}
