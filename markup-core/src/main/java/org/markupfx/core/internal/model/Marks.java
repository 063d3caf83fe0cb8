package org.markupfx.core.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.Format;

/** The link and the formats on a piece of text. */
public record Marks(@Nullable Link link, int formats) {
    public static final Marks NONE = new Marks(null, 0);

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
        return has(format) == on ? this : new Marks(link, formats ^ 1 << format.ordinal());
    }

    public Marks with(@Nullable Link newLink) {
        return new Marks(newLink, formats);
    }
}
