package org.markupfx.core;

/** The side of the selected cells on which a row or column is added. */
public enum TableDirection {
    BEFORE,
    AFTER
}
