package org.markupfx.core.internal.model;

import org.jspecify.annotations.Nullable;

/** The content of a paragraph. */
public sealed interface Inline {
    Marks marks();

    record Text(String text, Marks marks) implements Inline {}

    record Break(Marks marks) implements Inline {}

    record Image(
            String src,
            @Nullable String alt,
            @Nullable String title,
            @Nullable Integer width,
            @Nullable Integer height,
            Marks marks)
            implements Inline {}
}
