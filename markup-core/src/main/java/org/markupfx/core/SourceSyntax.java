package org.markupfx.core;

/** What the source view shows a document as. */
public enum SourceSyntax {
    /** With a line for each block. */
    HTML,
    /** As it would be saved. */
    MARKDOWN
}
