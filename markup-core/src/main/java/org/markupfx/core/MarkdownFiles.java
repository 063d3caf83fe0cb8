package org.markupfx.core;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import org.markupfx.core.internal.TextFiles;

/** Reads and writes Markdown files, with the care that {@link HtmlFiles} takes. Thread-safe. */
public final class MarkdownFiles {
    private MarkdownFiles() {}

    /**
     * Reads a file in UTF-8, UTF-16 or Windows-1252, for {@code setMarkdown}.
     *
     * @throws IOException if the file cannot be read, is not text, or is too large; the message says which
     */
    public static String read(Path file) throws IOException {
        return TextFiles.read(requireNonNull(file, "file"), false);
    }

    /** Writes UTF-8. When it fails, an existing file stays as it was. */
    public static void write(Path file, String markdown) throws IOException {
        TextFiles.write(requireNonNull(file, "file"), requireNonNull(markdown, "markdown"));
    }
}
