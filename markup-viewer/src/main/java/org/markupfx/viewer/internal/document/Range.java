package org.markupfx.viewer.internal.document;

/** The characters from one position up to another. */
public record Range(int from, int to) {
    public static final Range NONE = new Range(0, 0);

    public static Range between(int one, int other) {
        return new Range(Math.min(one, other), Math.max(one, other));
    }

    public int length() {
        return to - from;
    }

    public boolean isEmpty() {
        return to <= from;
    }

    public Range plus(int offset) {
        return new Range(from + offset, to + offset);
    }

    /** What it shares with a stretch of the text, counted from the start of that. */
    public Range within(int start, int length) {
        Range shared = new Range(Math.max(0, from - start), Math.min(length, to - start));
        return shared.isEmpty() ? NONE : shared;
    }
}
