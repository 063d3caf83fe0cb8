package org.markupfx.core;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What is being pasted or dropped. Immutable. The editor uses the files if there are any, else the HTML, else the text. */
public final class Transfer {
    private final @Nullable String html;
    private final String text;
    private final List<Path> files;

    private Transfer(@Nullable String html, String text, List<Path> files) {
        this.html = html;
        this.text = text;
        this.files = List.copyOf(files);
    }

    /** Literal text. */
    public static Transfer ofText(String text) {
        return new Transfer(null, requireNonNull(text, "text"), List.of());
    }

    /** HTML, with the text that goes into a code block in its place. */
    public static Transfer ofHtml(String html, String text) {
        return new Transfer(requireNonNull(html, "html"), requireNonNull(text, "text"), List.of());
    }

    /** Image files. */
    public static Transfer ofFiles(List<Path> files) {
        return new Transfer(null, "", requireNonNull(files, "files"));
    }

    /** The HTML as it arrived, before cleaning. A pasted bitmap is an {@code img} with a data URI. */
    public Optional<String> getHtml() {
        return Optional.ofNullable(html);
    }

    /** The plain text, which may be empty. */
    public String getText() {
        return text;
    }

    /** The files, of any kind. */
    public List<Path> getFiles() {
        return files;
    }
}
