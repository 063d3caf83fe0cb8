package org.markupfx.core.internal.bridge;

import java.util.List;

/** What the engine tells a screen reader. Offsets count in the text that the screen reader gets. */
public final class Reading {
    private Reading() {}

    /** The text between two offsets is now this. */
    public record Replacement(int from, int to, String text) {}

    /** The caret is at {@code head}. */
    public record Selected(int anchor, int head) {}

    public record Line(int start, int end) {}

    /** The size is in CSS pixels. */
    public record CaretFont(String family, double size, boolean bold, boolean italic) {}

    /** Something that the caret is in, which starts at {@code pos}. {@code kind} names its label, and {@code values} fill that in. */
    public record Surrounding(String kind, int pos, List<String> values) {}
}
