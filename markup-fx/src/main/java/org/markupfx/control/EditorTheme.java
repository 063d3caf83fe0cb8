package org.markupfx.control;

/** Whether an editor is light or dark. */
public enum EditorTheme {
    /** Like the text fields of the surrounding JavaFX theme. */
    AUTO,
    /** Light, whatever surrounds it. */
    LIGHT,
    /** Dark, whatever surrounds it. */
    DARK
}
