package org.markupfx.core.internal;

/** The largest input that the editor takes. */
public enum Limit {
    CHARACTERS(64L << 20, "64 MB of HTML"),
    BLOCKS(200_000, "200,000 blocks"),
    ELEMENTS(1_000_000, "1,000,000 HTML elements"),
    NESTING(200, "nesting 200 deep"),
    CELLS(100_000, "100,000 cells in a table"),
    /** Rows can be left undrawn but columns cannot, and many thousands would freeze the window. */
    COLUMNS(1_000, "1,000 columns in a table"),
    IMAGE_BYTES(50L << 20, "50 MB for an image"),
    IMAGE_PIXELS(100_000_000, "100 megapixels for an image");

    /** Deep enough for {@link #NESTING}, with the formats and table bodies that it does not count. */
    public static final int MAX_ELEMENT_DEPTH = 400;

    private final long max;
    private final String description;

    Limit(long max, String description) {
        this.max = max;
        this.description = description;
    }

    public long max() {
        return max;
    }

    public void check(long amount) {
        if (amount > max) {
            throw exceeded();
        }
    }

    public static void checkElementDepth(int depth) {
        if (depth > MAX_ELEMENT_DEPTH) {
            throw NESTING.exceeded();
        }
    }

    public Exceeded exceeded() {
        return new Exceeded("The content is over the limit of " + description);
    }

    /** Tells a refusal for size from other bad arguments. */
    public static final class Exceeded extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        private Exceeded(String message) {
            super(message);
        }
    }
}
