package org.markupfx.core;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import org.markupfx.core.internal.TextFiles;
import org.markupfx.core.internal.html.HtmlPage;

/**
 * Reads and writes HTML files. Thread-safe.
 *
 * <pre>{@code
 * editor.setHtml(HtmlFiles.read(file));
 * HtmlFiles.write(file, editor.getHtml());
 * }</pre>
 */
public final class HtmlFiles {
    private HtmlFiles() {}

    /**
     * Reads a fragment or a whole page, for {@code setHtml}. The encoding is that of the byte-order mark; else UTF-16 or
     * UTF-8 if the bytes are plainly that; else the declared one; else Windows-1252.
     *
     * @throws IOException if the file cannot be read, is not text, or is too large; the message says which
     */
    public static String read(Path file) throws IOException {
        return TextFiles.read(requireNonNull(file, "file"), true);
    }

    /** Writes what {@code getHtml()} gave as a complete UTF-8 page. When it fails, an existing file stays as it was. */
    public static void write(Path file, String html) throws IOException {
        String title =
                String.valueOf(requireNonNull(file, "file").getFileName()).replaceFirst("\\.[^.]*$", "");
        TextFiles.write(file, HtmlPage.wrap(title, HtmlPage.BASIC_STYLES, requireNonNull(html, "html")));
    }
}
