package org.markupfx.core.internal.markdown;

/** How explicitly a character or a mark is written. Each level is more certain to be read as meant, and less pleasant to read. */
enum Explicitness {
    /** As the original had it, or as a person would type it. */
    PLAIN,
    /** Punctuation is escaped, and an address is in angle brackets. */
    ESCAPED,
    /** Asterisks in place of underscores, a space in place of a line end, and comments that keep things apart. */
    SEPARATED,
    /** HTML tags in place of Markdown. */
    TAGGED;

    boolean isAtLeast(Explicitness other) {
        return compareTo(other) >= 0;
    }
}
