package org.markupfx.core.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.UnknownEncodingException;

/** Text files in the encodings that people save them in. */
public final class TextFiles {
    private static final String BYTE_ORDER_MARK = "\ufeff";
    private static final Pattern DECLARATION = Pattern.compile(
            "<(?:meta[^<>]{0,200}?charset|\\?xml[^<>]{0,200}?encoding)\\s*=\\s*[\"']?\\s*([\\w:.-]+)",
            Pattern.CASE_INSENSITIVE);
    private static final int SAMPLE = 8192;
    private static final Map<String, String> SIGNATURES = Map.of(
            "%PDF-",
            "a PDF file",
            "PK\3\4",
            "a zip archive, such as a .docx or .odt file",
            "\u00d0\u00cf\u0011\u00e0",
            "a binary Office file",
            "\u0089PNG",
            "a PNG image",
            "\u00ff\u00d8\u00ff",
            "a JPEG image",
            "\u001f\u008b",
            "a gzip archive",
            "{\\rtf",
            "an RTF file");

    private TextFiles() {}

    /** With no charset, it is found from the bytes. */
    public static String read(Path file, boolean html, @Nullable Charset charset) throws IOException {
        try {
            // No supported encoding takes more than four bytes for a character.
            Limit.CHARACTERS.check(Files.size(file) / 4);
            String text = decode(AtomicFiles.read(file), html, charset);
            Limit.CHARACTERS.check(text.length());
            return text;
        } catch (UnknownEncodingException e) {
            throw new UnknownEncodingException(
                    "Cannot read " + file + ": " + e.getMessage(), e.getGuess().orElse(null));
        } catch (IOException e) {
            throw new IOException("Cannot read " + file + ": " + AtomicFiles.reason(e), e);
        } catch (Limit.Exceeded e) {
            throw new IOException("Cannot read " + file + ": " + e.getMessage(), e);
        }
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
            return decode(bytes, false, null);
        } catch (UnknownEncodingException e) {
            return decodeUtf8(bytes);
        }
    }

    private static String decode(byte[] bytes, boolean html, @Nullable Charset given) throws IOException {
        String start = new String(bytes, 0, Math.min(bytes.length, SAMPLE), StandardCharsets.ISO_8859_1);
        for (Map.Entry<String, String> signature : SIGNATURES.entrySet()) {
            if (start.startsWith(signature.getKey())) {
                throw new IOException(
                        "it is " + signature.getValue() + ", a binary format and not " + (html ? "HTML" : "text"));
            }
        }
        if (given != null && !LegacyEncodings.fits(bytes, given)) {
            throw new UnknownEncodingException("it is not in the encoding " + given, null);
        }
        Charset charset = given != null ? given : announced(bytes, start, html);
        String text = charset == null || charset.equals(UTF_8) ? decodeUtf8(bytes) : new String(bytes, charset);
        // Stray control characters occur in real text; many of them do not.
        long controls = text.chars()
                .limit(SAMPLE)
                .filter(c -> c < ' ' && "\t\n\f\r\u001a".indexOf(c) < 0)
                .count();
        if (controls * 25 > Math.min(text.length(), SAMPLE) && controls > 1) {
            throw new IOException("it is a binary file, not " + (html ? "HTML" : "text"));
        }
        if (charset == null) {
            text = new String(bytes, LegacyEncodings.of(bytes));
        }
        int first = 0;
        while (first < text.length() && text.charAt(first) == '\ufeff') {
            first++;
        }
        // Old DOS editors end a file with Ctrl+Z.
        return text.substring(first, text.length() - (text.endsWith("\u001a") ? 1 : 0));
    }

    /** Null when the file is not in Unicode, and does not say what it is in. */
    private static @Nullable Charset announced(byte[] bytes, String start, boolean html) throws IOException {
        if (start.startsWith("\u00ef\u00bb\u00bf")) {
            return UTF_8;
        }
        if (start.startsWith("\u00ff\u00fe\0\0") || start.startsWith("\0\0\u00fe\u00ff")) {
            return Charset.forName("UTF-32");
        }
        if (start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff")) {
            return StandardCharsets.UTF_16;
        }
        long evenZeros = zeros(start, 0);
        long oddZeros = zeros(start, 1);
        if (Math.max(evenZeros, oddZeros) > Math.max(start.length() / 8, 8 * Math.min(evenZeros, oddZeros))) {
            return oddZeros > evenZeros ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
        }
        // Editors change the encoding and leave the declaration, and other encodings are hardly ever valid UTF-8.
        String utf8 = new String(bytes, UTF_8);
        long malformed = Arrays.equals(utf8.getBytes(UTF_8), bytes)
                ? 0
                : utf8.chars().filter(c -> c == '\ufffd').count();
        long wellFormed = utf8.chars().filter(c -> c > 0x7f).count() - malformed;
        if (wellFormed > 0 && malformed == 0) {
            return UTF_8;
        }
        Charset declared = html ? declared(start, malformed > 0) : null;
        if (declared != null && !declared.name().startsWith("UTF-")) {
            return declared;
        }
        // Chinese and Korean encodings have pairs that are valid UTF-8 by chance, and give letters of any script.
        long latin = utf8.chars()
                .filter(c -> (c > 0x7f && c < 0x180) || (c >= 0x2000 && c < 0x2200))
                .count();
        return latin >= malformed || wellFormed >= 8 * malformed ? UTF_8 : null;
    }

    /** A byte that is not UTF-8 was most likely put there by a program that writes Windows-1252. */
    private static String decodeUtf8(byte[] bytes) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (decoder.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, LegacyEncodings.WINDOWS_1252));
        }
        return out.flip().toString();
    }

    private static long zeros(String start, int parity) {
        return IntStream.range(0, start.length())
                .filter(i -> i % 2 == parity && start.charAt(i) == 0)
                .count();
    }

    private static @Nullable Charset declared(String start, boolean matters) throws IOException {
        Matcher declaration = DECLARATION.matcher(start);
        if (!declaration.find()) {
            return null;
        }
        try {
            return LegacyEncodings.widened(Charset.forName(declaration.group(1)));
        } catch (IllegalArgumentException e) {
            if (matters) {
                throw new UnknownEncodingException(
                        "it declares the unknown encoding " + declaration.group(1) + "; save it as UTF-8", null);
            }
            return null;
        }
    }
}
