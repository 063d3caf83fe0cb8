package org.markupfx.core.internal.model;

/** The way in which a paragraph's text runs. */
public enum Direction {
    LTR,
    RTL,
    AUTO
}
