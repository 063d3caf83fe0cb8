package org.markupfx.core;

/** A format of text. Formats combine freely, except that subscript and superscript replace each other. */
public enum Format {
    BOLD,
    ITALIC,
    UNDERLINE,
    STRIKE,
    CODE,
    SUBSCRIPT,
    SUPERSCRIPT
}
