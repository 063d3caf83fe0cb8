package org.markupfx.core;

/** The alignment of a paragraph or heading. {@code LEFT} is the default, and is saved as no alignment at all. */
public enum Alignment {
    LEFT,
    CENTER,
    RIGHT,
    JUSTIFY
}
