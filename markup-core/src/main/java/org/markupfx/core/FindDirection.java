package org.markupfx.core;

/** The way a search goes from the selection. */
public enum FindDirection {
    FORWARD,
    BACKWARD
}
