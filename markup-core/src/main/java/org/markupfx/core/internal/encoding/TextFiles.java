package org.markupfx.core.internal.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.UnknownEncodingException;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.files.AtomicFiles;

/** Text files in the encodings that people save them in. */
public final class TextFiles {
    private static final String BYTE_ORDER_MARK = "\ufeff";

    private TextFiles() {}

    /** With no charset, it is found from the bytes. HTML gets the line ends that a parser would give it. */
    public static String read(Path file, boolean html, @Nullable Charset charset) throws IOException {
        try {
            // No supported encoding takes more than four bytes for a character.
            Limit.CHARACTERS.check(Files.size(file) / 4);
            try {
                return finished(new TextDecoder(AtomicFiles.read(file), html).decode(charset), html);
            } catch (UnknownEncodingException e) {
                throw new UnknownEncodingException(
                        "Cannot read " + file + ": " + e.getMessage(),
                        e.getGuess().orElse(null),
                        e.getDamagedText().map(text -> finished(text, html)).orElse(null));
            }
        } catch (UnknownEncodingException named) {
            throw named;
        } catch (IOException e) {
            throw new IOException("Cannot read " + file + ": " + AtomicFiles.reason(e), e);
        } catch (Limit.Exceeded e) {
            throw new IOException("Cannot read " + file + ": " + e.getMessage(), e);
        }
    }

    private static String finished(String text, boolean html) {
        Limit.CHARACTERS.check(text.length());
        return html ? text.replace("\r\n", "\n").replace('\r', '\n') : text;
    }

    public static void write(Path file, String text) throws IOException {
        AtomicFiles.write(file, text.getBytes(UTF_8));
    }

    /** Keeps the byte-order mark of a UTF-8 file that it replaces. */
    public static void rewrite(Path file, String text) throws IOException {
        write(file, hasMark(file) && !text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK + text : text);
    }

    private static boolean hasMark(Path file) {
        // Opening a pipe would wait for ever.
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream old = Files.newInputStream(file)) {
            return Arrays.equals(old.readNBytes(3), BYTE_ORDER_MARK.getBytes(UTF_8));
        } catch (IOException unreadable) {
            // Writing may still work, and says why if it does not.
            return false;
        }
    }

    /** For a host's own style sheets and scripts, where there is nobody to ask. */
    public static String decodeAsset(byte[] bytes) throws IOException {
        try {
            return new TextDecoder(bytes, false).decode(null);
        } catch (UnknownEncodingException e) {
            return e.getDamagedText().orElseGet(() -> new String(bytes, LegacyEncodings.WINDOWS_1252));
        }
    }
}
