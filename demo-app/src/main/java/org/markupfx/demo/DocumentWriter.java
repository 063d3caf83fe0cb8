package org.markupfx.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.HtmlFiles;
import org.markupfx.core.MarkdownFiles;
import org.markupfx.demo.FileContent.Encoding;

/** Writes a document to a file, with the title, line ends and byte-order mark of the one that it came from. */
final class DocumentWriter {
    /** The file is not the version that was to be replaced. Nothing has been written. */
    static final class FileChangedException extends IOException {
        private static final long serialVersionUID = 1;

        FileChangedException(DocumentFile file) {
            super("Another program has changed " + file.name() + ".");
        }
    }

    private DocumentWriter() {}

    /**
     * @param body the document's HTML, Markdown or text, whichever the file is to hold
     * @param replaces the version that may be overwritten
     */
    static FileContent write(DocumentFile file, String body, @Nullable FileContent origin, FileVersion replaces)
            throws IOException {
        String title = origin == null ? null : origin.title();
        FileContent model =
                origin != null && origin.file().kind() == file.kind() ? origin : FileContent.unread(file, replaces);
        String text = switch (file.kind()) {
            case HTML, MARKDOWN -> body;
            case XHTML -> Xhtml.fromHtml(page(body, titleFor(file, title)));
            case TEXT -> LineEnds.restore(body, model.text());
        };
        boolean hasMark = model.encoding() == Encoding.UTF_8_WITH_MARK && file.kind() != FileKind.HTML;

        // As late as can be, since converting a long document takes time.
        FileVersion found = FileVersion.of(file.path());
        if (!found.equals(replaces) && !found.equals(FileVersion.MISSING)) {
            throw new FileChangedException(file);
        }
        if (file.kind() == FileKind.HTML) {
            HtmlFiles.write(file.path(), text, titleFor(file, title));
        } else {
            MarkdownFiles.write(file.path(), hasMark ? "\ufeff" + text : text);
        }
        return new FileContent(
                file,
                versionWritten(file, text),
                text,
                title,
                hasMark ? Encoding.UTF_8_WITH_MARK : Encoding.UTF_8,
                null);
    }

    private static String titleFor(DocumentFile file, @Nullable String title) {
        return title != null ? title : file.name().replaceFirst("\\.[^.]*$", "");
    }

    /** The library makes a whole page only in a file. */
    private static String page(String html, String title) throws IOException {
        Path temporary = Files.createTempFile("markupfx-", ".html");
        try {
            HtmlFiles.write(temporary, html, title);
            return HtmlFiles.read(temporary);
        } finally {
            Files.delete(temporary);
        }
    }

    /** What another program wrote straight after us must not pass for our own. */
    private static FileVersion versionWritten(DocumentFile file, String text) throws IOException {
        byte[] bytes = Files.readAllBytes(file.path());
        String found = new String(bytes, UTF_8);
        // Half of a surrogate pair is written as a question mark.
        String written = new String(text.getBytes(UTF_8), UTF_8);
        boolean isOurs = file.kind() == FileKind.HTML
                ? found.contains(written)
                : found.equals(written) || found.equals("\ufeff" + written);
        return isOurs ? FileVersion.of(bytes) : FileVersion.UNKNOWN;
    }
}
