package org.markupfx.core;

/** The alignment of a paragraph or heading. {@code LEFT} is saved only for one that runs from the right. */
public enum Alignment {
    LEFT,
    CENTER,
    RIGHT,
    JUSTIFY
}
