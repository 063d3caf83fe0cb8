package org.markupfx.core.internal.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.UnknownEncodingException;

/** Turns a file's bytes into text, or says why they cannot be read without loss. */
final class TextDecoder {
    private static final String MORE_CHARSETS = "this Java needs the module jdk.charsets to read all of that encoding";
    /** A shift to Japanese and a character in it. A terminal's escapes have no dollar sign. */
    private static final Pattern JAPANESE_ESCAPE = Pattern.compile("\\e\\$[@B][!-~]{2}");

    private static final String KOREAN_ESCAPE = "\u001b$)C";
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

    private final byte[] bytes;
    private final boolean html;
    /** The first bytes, one to a character, without padding. */
    private final String start;

    TextDecoder(byte[] bytes, boolean html) {
        this.bytes = bytes;
        this.html = html;
        int end = bytes.length;
        // The zeros of a byte-order mark are no padding.
        while (end > 4 && bytes[end - 1] == 0) {
            end--;
        }
        start = new String(bytes, 0, Math.min(end, SAMPLE), StandardCharsets.ISO_8859_1);
    }

    /** With no charset, it is found from the bytes. */
    String decode(@Nullable Charset given) throws IOException {
        for (Map.Entry<String, String> signature : SIGNATURES.entrySet()) {
            if (start.startsWith(signature.getKey())) {
                throw new IOException("it is " + signature.getValue() + ", a binary format and not " + kind());
            }
        }
        if (given == null) {
            return decodeAsFound();
        }
        DecodedText decoded = DecodedText.of(bytes, given);
        if (decoded.losses() > 0 && isBinary(decoded.text())) {
            throw new UnknownEncodingException("it is not in the encoding " + given, null);
        }
        return whole(decoded, given, null, "");
    }

    private String decodeAsFound() throws IOException {
        Charset wide = utf16Or32();
        if (wide != null) {
            return decodeAs(wide);
        }
        StrayBytes strays = new StrayBytes(bytes);
        // Editors change the encoding and leave the declaration.
        if (!start.startsWith("\u00ef\u00bb\u00bf") && !strays.isPlainlyUtf8()) {
            String label = label(strays);
            Charset declared = label == null ? null : declared(label, strays);
            if (label != null && declared != null) {
                String advice = EncodingLabels.needsMoreCharsets(label) ? "; " + MORE_CHARSETS : "";
                return whole(DecodedText.of(bytes, declared), declared, declared, advice);
            }
            if (label == null) {
                askIfUtf16(strays);
            }
            if (!strays.isLikelyUtf8()) {
                refuseBinary(start);
                return decodeAs(LegacyEncodings.of(bytes, label != null));
            }
        }
        return whole(strays.decode(), UTF_8, UTF_8, "");
    }

    /** With so few zeros it is only likely, so the user is to confirm it. */
    private void askIfUtf16(StrayBytes strays) throws UnknownEncodingException {
        boolean isSuspect = isBinary(start) || (start.indexOf(0) >= 0 && !strays.isLikelyUtf8());
        Charset guess = isSuspect ? UnmarkedUtf16.guess(start).orElse(null) : null;
        if (guess != null) {
            throw new UnknownEncodingException(
                    "it seems to be in " + guess + ", but has no byte-order mark; name the encoding", guess);
        }
    }

    private String decodeAs(Charset charset) throws IOException {
        return whole(DecodedText.of(bytes, charset), charset, charset, "");
    }

    private String whole(DecodedText decoded, Charset charset, @Nullable Charset guess, String advice)
            throws IOException {
        String unpadded = unpadded(decoded.text());
        refuseBinary(unpadded);
        String text = trimmed(unpadded);
        if (decoded.losses() > 0) {
            throw new UnknownEncodingException(
                    "it is damaged, or not in the encoding " + charset + ": " + decoded.describeLosses() + advice,
                    guess,
                    text);
        }
        return text;
    }

    /** Some programs fill a file's last block with zeros. A lone one, or any after unclean text, is data. */
    private static String unpadded(String text) {
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) == 0) {
            end--;
        }
        boolean isPadding =
                end > 0 && end + 1 < text.length() && text.chars().limit(end).noneMatch(TextDecoder::isControl);
        return isPadding ? text.substring(0, end) : text;
    }

    private static boolean isControl(int c) {
        return c < ' ' && "\t\n\f\r\u001a".indexOf(c) < 0;
    }

    private static String trimmed(String text) {
        int first = 0;
        while (first < text.length() && text.charAt(first) == '\ufeff') {
            first++;
        }
        // Old DOS editors end a file with Ctrl+Z.
        return text.substring(first, text.length() - (text.endsWith("\u001a") ? 1 : 0));
    }

    private String kind() {
        return html ? "HTML" : "text";
    }

    private void refuseBinary(String text) throws IOException {
        if (isBinary(text)) {
            throw new IOException("it is a binary file, not " + kind());
        }
    }

    /** Stray control characters occur in real text; many of them do not. */
    private static boolean isBinary(String text) {
        long controls =
                text.chars().limit(SAMPLE).filter(TextDecoder::isControl).count();
        return controls * 25 > Math.min(text.length(), SAMPLE) && controls > 1;
    }

    private @Nullable Charset utf16Or32() {
        if (start.startsWith("\u00ef\u00bb\u00bf")) {
            return null;
        }
        if (start.startsWith("\u00ff\u00fe\0\0") || start.startsWith("\0\0\u00fe\u00ff")) {
            return Charset.forName("UTF-32");
        }
        if (start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff")) {
            return StandardCharsets.UTF_16;
        }
        long evenZeros = zeros(0);
        long oddZeros = zeros(1);
        if (Math.max(evenZeros, oddZeros) > Math.max(start.length() / 8, 8 * Math.min(evenZeros, oddZeros))) {
            return oddZeros > evenZeros ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
        }
        return null;
    }

    private long zeros(int parity) {
        return IntStream.range(0, start.length())
                .filter(i -> i % 2 == parity && start.charAt(i) == 0)
                .count();
    }

    /** The encoding that a page declares, or else the one that the escapes in seven-bit text name. */
    private @Nullable String label(StrayBytes strays) {
        String all = new String(bytes, StandardCharsets.ISO_8859_1);
        String declared = html ? EncodingDeclaration.labelIn(all) : null;
        if (declared != null || !strays.isEmpty() || all.indexOf(0x1b) < 0) {
            return declared;
        }
        return JAPANESE_ESCAPE.matcher(all).find() ? "iso-2022-jp" : all.contains(KOREAN_ESCAPE) ? "iso-2022-kr" : null;
    }

    /** Null for Unicode, which the bytes show by themselves, and for an unknown label that makes no difference. */
    private @Nullable Charset declared(String label, StrayBytes strays) throws UnknownEncodingException {
        Charset charset = EncodingLabels.charsetOf(label).orElse(null);
        if (charset != null) {
            return charset.name().startsWith("UTF-") ? null : charset;
        }
        // These write other scripts in ASCII, after an escape.
        String escape = label.equalsIgnoreCase("hz-gb-2312") ? "~{" : "\u001b$";
        if (strays.isEmpty() && !new String(bytes, StandardCharsets.ISO_8859_1).contains(escape)) {
            return null;
        }
        throw new UnknownEncodingException(
                EncodingLabels.needsMoreCharsets(label)
                        ? "it declares the encoding " + label + ", and " + MORE_CHARSETS
                        : "it declares the unknown encoding " + label + "; save it as UTF-8",
                null);
    }
}
