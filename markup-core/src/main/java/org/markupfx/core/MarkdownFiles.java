package org.markupfx.core;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.markupfx.core.internal.encoding.TextFiles;

/** Reads and writes Markdown files, with the care that {@link HtmlFiles} takes. Thread-safe. */
public final class MarkdownFiles {
    private MarkdownFiles() {}

    /**
     * Reads a file for {@code setMarkdown}, with its line ends as they are. The encoding is found from the bytes.
     *
     * @throws UnknownEncodingException if they leave it in doubt, or some characters cannot be read
     * @throws IOException if the file cannot be read, is not text, or is too large; the message says which
     */
    public static String read(Path file) throws IOException {
        return TextFiles.read(requireNonNull(file, "file"), false, null);
    }

    /**
     * Reads a file in a given encoding.
     *
     * @throws UnknownEncodingException if its bytes are not valid in that
     */
    public static String read(Path file, Charset charset) throws IOException {
        return TextFiles.read(requireNonNull(file, "file"), false, requireNonNull(charset, "charset"));
    }

    /** Writes UTF-8, with a byte-order mark if the file had one. When it fails, an existing file stays as it was. */
    public static void write(Path file, String markdown) throws IOException {
        TextFiles.rewrite(requireNonNull(file, "file"), requireNonNull(markdown, "markdown"));
    }
}
