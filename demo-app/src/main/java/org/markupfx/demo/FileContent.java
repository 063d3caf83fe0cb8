package org.markupfx.demo;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * A file as it was last read or written.
 *
 * @param title a page's title, which the editor does not hold
 * @param chosenCharset the encoding that the user named, on being told that the file will be saved as UTF-8
 */
record FileContent(
        DocumentFile file,
        FileVersion version,
        String text,
        @Nullable String title,
        Encoding encoding,
        @Nullable Charset chosenCharset) {
    enum Encoding {
        UTF_8,
        UTF_8_WITH_MARK,
        OTHER
    }

    /** For a file that has not been read. The line end is that of a new text file, which ends with one. */
    static FileContent unread(DocumentFile file, FileVersion version) {
        return new FileContent(file, version, System.lineSeparator(), null, Encoding.UTF_8, null);
    }

    FileContent withVersion(FileVersion other) {
        return new FileContent(file, other, text, title, encoding, chosenCharset);
    }

    boolean needsEncodingWarning() {
        return encoding == Encoding.OTHER && chosenCharset == null;
    }

    /** What the editor is given: Markdown for a Markdown file, and HTML for the others. */
    String source() {
        return file.kind() == FileKind.TEXT ? TextDocument.toHtml(text) : text;
    }
}
