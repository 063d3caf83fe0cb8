package org.markupfx.core.internal.model;

import org.jspecify.annotations.Nullable;

/** The content of a paragraph. */
public sealed interface Inline {
    Marks marks();

    default Inline with(Marks other) {
        if (this instanceof Image image) {
            return new Image(image.src(), image.alt(), image.title(), image.width(), image.height(), other);
        }
        if (this instanceof Atom atom) {
            return new Atom(atom.tag(), atom.text(), other);
        }
        return this instanceof Text text ? new Text(text.text(), other) : new Break(other);
    }

    record Atom(Tag tag, String text, Marks marks) implements Inline {}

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
