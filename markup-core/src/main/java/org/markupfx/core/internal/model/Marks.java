package org.markupfx.core.internal.model;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.Format;

/**
 * How a piece of a paragraph is formatted.
 *
 * @param formats a bit for each {@link Format}
 * @param keyboard whether it is shown as a key, by {@code kbd}
 * @param extensions the marks of the host's extensions, at most one of each, sorted by name
 */
public record Marks(
        @Nullable Link link, int formats, TextStyle style, boolean keyboard, List<ExtensionTag> extensions) {
    public static final Marks NONE = new Marks(null, 0, TextStyle.NONE, false, List.of());

    /** Its layout makes it a button, as mails have them. */
    public record Link(String href, @Nullable String title, Layout layout) {
        public Link(String href, @Nullable String title) {
            this(href, title, Layout.NONE);
        }
    }

    public boolean has(Format format) {
        return (formats & 1 << format.ordinal()) != 0;
    }

    public Marks with(Format format, boolean on) {
        return has(format) == on ? this : new Marks(link, formats ^ 1 << format.ordinal(), style, keyboard, extensions);
    }

    /** Whether its link has a background of its own. */
    public boolean isInButton() {
        return link != null && link.layout().has(LayoutProperty.BACKGROUND_COLOR);
    }

    public Marks withLink(@Nullable Link other) {
        return new Marks(other, formats, style, keyboard, extensions);
    }

    public Marks with(TextStyle other) {
        return new Marks(link, formats, other, keyboard, extensions);
    }

    public Marks asKeyboard() {
        return new Marks(link, formats, style, true, extensions);
    }

    /** In place of another mark of the same extension. */
    public Marks with(ExtensionTag mark) {
        Stream<ExtensionTag> others =
                extensions.stream().filter(each -> !each.extension().equals(mark.extension()));
        return new Marks(
                link,
                formats,
                style,
                keyboard,
                Stream.concat(others, Stream.of(mark))
                        .sorted(Comparator.comparing(ExtensionTag::extension))
                        .toList());
    }
}
