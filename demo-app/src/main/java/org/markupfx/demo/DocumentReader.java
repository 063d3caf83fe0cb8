package org.markupfx.demo;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.HtmlFiles;
import org.markupfx.core.MarkdownFiles;
import org.markupfx.core.UnknownEncodingException;
import org.markupfx.demo.FileContent.Encoding;

/** Reads a file in the form that it has, or says why it cannot. */
final class DocumentReader {
    private static final int SAMPLE = 8192;
    private static final Pattern OWN_PAGE = Pattern.compile(
            "<!DOCTYPE html>\\s*<html>\\s*<head>\\s*<meta charset=\"utf-8\">\\s*<meta name=\"generator\" content=\"MarkupFX\">");

    private DocumentReader() {}

    /** Refuses a path that no document can have, whether or not there is a file yet. */
    static void checkPath(Path path) throws IOException {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new IOException(path + (Files.isDirectory(path) ? " is a folder." : " is not an ordinary file."));
        }
        refuse(path, ForeignFormats.byName(DocumentFile.named(path).name()));
    }

    private static void refuse(Path path, Optional<String> format) throws IOException {
        if (format.isPresent()) {
            throw new IOException(
                    path.getFileName() + " is " + format.get() + ". The demo opens HTML, Markdown and plain text.");
        }
    }

    /** With no charset, it is found from the file. */
    static FileContent read(Path path, @Nullable Charset charset) throws IOException {
        return read(path, charset, false);
    }

    /** For a user who has been warned. What cannot be read is U+FFFD. */
    static FileContent readDamaged(Path path, @Nullable Charset charset) throws IOException {
        return read(path, charset, true);
    }

    private static FileContent read(Path path, @Nullable Charset charset, boolean acceptsDamage) throws IOException {
        String start = startOf(path);
        DocumentFile file = DocumentFile.named(path);
        // An earlier release saved HTML under any name that was typed.
        if (!file.kind().isPage() && OWN_PAGE.matcher(start).lookingAt() && !isMarkdownToEveryRelease(file)) {
            file = new DocumentFile(path, FileKind.HTML);
        } else {
            checkPath(path);
        }
        refuse(path, ForeignFormats.byContent(start));

        // Taken first, so that a change during the reading is noticed afterwards.
        FileVersion version = FileVersion.of(path);
        String text;
        Charset chosen = charset;
        try {
            text = decode(file, charset);
        } catch (UnknownEncodingException e) {
            text = e.getDamagedText().filter(unused -> acceptsDamage).orElseThrow(() -> e);
            // Without a chosen encoding, Save asks before it replaces the only copy of those bytes.
            chosen = null;
        }
        if (file.kind() == FileKind.TEXT && text.indexOf('\0') >= 0) {
            refuse(path, Optional.of("a binary file"));
        }
        Encoding encoding = encodingOf(bytesOf(path), text);
        text = file.kind() == FileKind.XHTML ? Xhtml.toHtml(text) : text;
        String title = file.kind().isPage() ? HtmlFiles.titleOf(text).orElse(null) : null;
        return new FileContent(file, version, text, title, encoding, chosen);
    }

    private static boolean isMarkdownToEveryRelease(DocumentFile file) {
        return FileKind.extensionOf(file.name()).matches("md|markdown");
    }

    /** Reads a file that has changed, in the encoding that the user chose for it, unless it is now in UTF-8. */
    static FileContent readAgain(FileContent earlier) throws IOException {
        Path path = earlier.file().path();
        try {
            FileContent found = read(path, null);
            if (earlier.chosenCharset() == null || found.encoding() != Encoding.OTHER) {
                return found;
            }
        } catch (UnknownEncodingException e) {
            if (earlier.chosenCharset() == null) {
                throw e;
            }
        }
        return read(path, earlier.chosenCharset());
    }

    /** Empty for what cannot be read, which is explained when the rest is tried. */
    private static String startOf(Path path) {
        if (!Files.isRegularFile(path)) {
            return "";
        }
        return asLibraryReads(path)
                .map(bytes -> bytes.substring(0, Math.min(bytes.length(), SAMPLE)))
                .orElseGet(() -> storedStartOf(path));
    }

    /** Only opening a file shows whether it can be read: on a Windows share, {@link Files#isReadable} can be wrong. */
    private static String storedStartOf(Path path) {
        try (InputStream bytes = Files.newInputStream(path)) {
            return new String(bytes.readNBytes(SAMPLE), ISO_8859_1);
        } catch (IOException unreadable) {
            return "";
        }
    }

    private static byte[] bytesOf(Path path) throws IOException {
        byte[] stored = Files.readAllBytes(path);
        // The library leaves out a last Ctrl+Z and padding, so saving does change such a file.
        boolean hasEndMark = stored.length > 0 && (stored[stored.length - 1] == 0x1a || stored[stored.length - 1] == 0);
        return hasEndMark
                ? stored
                : asLibraryReads(path).map(bytes -> bytes.getBytes(ISO_8859_1)).orElse(stored);
    }

    /**
     * The bytes, one to a character. After a save that was cut short they are the recovery copy's, and not the file's.
     * Empty for what is no text in that form, such as UTF-16, which the demo never saves.
     */
    private static Optional<String> asLibraryReads(Path path) {
        try {
            return Optional.of(MarkdownFiles.read(path, ISO_8859_1));
        } catch (IOException notText) {
            return Optional.empty();
        }
    }

    /** {@link MarkdownFiles} reads any text, and leaves its line ends as they are. */
    private static String decode(DocumentFile file, @Nullable Charset charset) throws IOException {
        Path path = file.path();
        if (charset == null) {
            return file.kind().isPage() ? HtmlFiles.read(path) : MarkdownFiles.read(path);
        }
        return file.kind().isPage() ? HtmlFiles.read(path, charset) : MarkdownFiles.read(path, charset);
    }

    /** A file is in UTF-8 if reading it strictly as that gives the same text, line ends apart. */
    private static Encoding encodingOf(byte[] bytes, String text) {
        String utf8 = new String(bytes, UTF_8);
        boolean hasMark = utf8.startsWith("\ufeff");
        boolean isSame = Arrays.equals(utf8.getBytes(UTF_8), bytes)
                && utf8.substring(hasMark ? 1 : 0).replaceAll("\r\n?", "\n").equals(text.replaceAll("\r\n?", "\n"));
        return !isSame ? Encoding.OTHER : hasMark ? Encoding.UTF_8_WITH_MARK : Encoding.UTF_8;
    }
}
