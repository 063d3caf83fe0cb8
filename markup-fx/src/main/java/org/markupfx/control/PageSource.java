package org.markupfx.control;

import static java.util.Objects.requireNonNull;

import java.net.MalformedURLException;
import java.net.URL;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.features.assets.HostSource;

/**
 * A style sheet or script for the editor's page. It is read, as UTF-8, when an editor needs it; one that cannot be read
 * is reported to {@link MarkupDelegate#markupError} by name.
 */
public final class PageSource {
    private static final int NAME_LENGTH = 40;

    private final String name;
    private final @Nullable String text;
    private final @Nullable URL url;

    private PageSource(String name, @Nullable String text, @Nullable URL url) {
        this.name = name;
        this.text = text;
        this.url = url;
    }

    /** CSS or JavaScript in a string. */
    public static PageSource ofText(String text) {
        String start = requireNonNull(text, "text").strip().lines().findFirst().orElse("");
        return new PageSource('"' + start.substring(0, Math.min(start.length(), NAME_LENGTH)) + '"', text, null);
    }

    /** A file. */
    public static PageSource ofFile(Path file) {
        try {
            return new PageSource(
                    requireNonNull(file, "file").toString(), null, file.toUri().toURL());
        } catch (MalformedURLException e) {
            throw new IllegalArgumentException("file has no URL: " + file, e);
        }
    }

    /** A resource, found as by {@link Class#getResource}. In a named module, open its package or use {@link #ofUrl}. */
    public static PageSource ofResource(Class<?> owner, String name) {
        return new PageSource(
                requireNonNull(name, "name"),
                null,
                requireNonNull(owner, "owner").getResource(name));
    }

    /** Whatever a URL gives. It is read on the JavaFX application thread, so it should be local. */
    public static PageSource ofUrl(URL url) {
        return new PageSource(requireNonNull(url, "url").toString(), null, url);
    }

    HostSource toHostSource() {
        return new HostSource(name, text, url);
    }

    @Override
    public String toString() {
        return name;
    }
}
