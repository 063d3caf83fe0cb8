package org.markupfx.core;

/** The kind of a block of text: a normal paragraph ({@code P}), a heading, or a code block ({@code PRE}). */
public enum ParagraphStyle {
    P,
    H1,
    H2,
    H3,
    H4,
    H5,
    H6,
    PRE
}
