package org.markupfx.core;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import org.markupfx.core.internal.Library;
import org.markupfx.core.internal.cleaner.LimitedHtmlParser;
import org.markupfx.core.internal.encoding.TextFiles;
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
     * UTF-8 if the bytes are plainly that; else the declared one; else the one that the text shows.
     *
     * @throws UnknownEncodingException if that leaves it in doubt, or some characters cannot be read
     * @throws IOException if the file cannot be read, is not text, or is too large; the message says which
     */
    public static String read(Path file) throws IOException {
        return TextFiles.read(requireNonNull(file, "file"), true, null);
    }

    /**
     * Reads a file in a given encoding, whatever it declares.
     *
     * @throws UnknownEncodingException if its bytes are not valid in that
     */
    public static String read(Path file, Charset charset) throws IOException {
        return TextFiles.read(requireNonNull(file, "file"), true, requireNonNull(charset, "charset"));
    }

    /** The title of a page that has been read, which is no part of the editor's document. */
    public static Optional<String> titleOf(String page) {
        Library.JSOUP.check();
        return Optional.of(LimitedHtmlParser.titleOf(requireNonNull(page, "page")))
                .filter(title -> !title.isEmpty());
    }

    /** Writes what {@code getHtml()} gave as a complete UTF-8 page. When it fails, an existing file stays as it was. */
    public static void write(Path file, String html) throws IOException {
        write(
                file,
                html,
                String.valueOf(requireNonNull(file, "file").getFileName()).replaceFirst("\\.[^.]*$", ""));
    }

    /** Writes a page with a title other than the file's name. */
    public static void write(Path file, String html, String title) throws IOException {
        TextFiles.write(
                requireNonNull(file, "file"),
                HtmlPage.wrap(requireNonNull(title, "title"), HtmlPage.BASIC_STYLES, requireNonNull(html, "html")));
    }
}
