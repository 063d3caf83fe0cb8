package org.markupfx.core.internal.model;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.Format;

/** The link, the formats, and the marks of extensions and text styles on a piece of text. */
public record Marks(@Nullable Link link, int formats, List<Tag> tags) {
    public static final Marks NONE = new Marks(null, 0, List.of());

    /** The formats in the order in which HTML nests them, outermost first. */
    public static final List<Format> ORDER = List.of(
            Format.ITALIC,
            Format.STRIKE,
            Format.UNDERLINE,
            Format.SUBSCRIPT,
            Format.SUPERSCRIPT,
            Format.BOLD,
            Format.CODE);

    public record Link(String href, @Nullable String title) {}

    public static String tag(Format format) {
        return switch (format) {
            case BOLD -> "strong";
            case ITALIC -> "em";
            case UNDERLINE -> "u";
            case STRIKE -> "s";
            case CODE -> "code";
            case SUBSCRIPT -> "sub";
            case SUPERSCRIPT -> "sup";
        };
    }

    public boolean has(Format format) {
        return (formats & 1 << format.ordinal()) != 0;
    }

    public Marks with(Format format, boolean on) {
        return has(format) == on ? this : new Marks(link, formats ^ 1 << format.ordinal(), tags);
    }

    public Marks with(@Nullable Link newLink) {
        return new Marks(newLink, formats, tags);
    }

    /** In place of one with the same key. */
    public Marks with(Tag tag) {
        return new Marks(
                link,
                formats,
                Stream.concat(without(tag.key()).tags.stream(), Stream.of(tag))
                        .sorted(Comparator.comparing(Tag::key))
                        .toList());
    }

    public Marks without(String key) {
        return valueOf(key) == null
                ? this
                : new Marks(
                        link,
                        formats,
                        tags.stream().filter(tag -> !tag.key().equals(key)).toList());
    }

    public @Nullable String valueOf(String key) {
        for (Tag tag : tags) {
            if (tag.key().equals(key)) {
                return tag.value();
            }
        }
        return null;
    }
}
