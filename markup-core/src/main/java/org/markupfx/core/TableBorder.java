package org.markupfx.core;

/** Which lines of a table are drawn. */
public enum TableBorder {
    /** Around every cell. */
    CELL,
    /** Around the table and its header cells. */
    HEADER,
    /** Around the table. */
    OUTER,
    /** None. */
    NONE
}
