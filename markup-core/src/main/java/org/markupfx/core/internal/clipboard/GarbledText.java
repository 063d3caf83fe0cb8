package org.markupfx.core.internal.clipboard;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import java.util.regex.Pattern;
import org.markupfx.core.internal.cleaner.HtmlCleaner;
import org.markupfx.core.internal.html.HtmlOutput;

/**
 * GTK's JavaFX hands the JVM a drag's UTF-8 as if it were Java's modified UTF-8. Each character beyond the BMP, such as an
 * emoji, then becomes four Latin-1 characters, and the text loses as many from its end as it has gained.
 */
public final class GarbledText {
    private static final Pattern FOUR_BYTES = Pattern.compile("[\u00f0\u00f3][\u0090-\u00bf][\u0080-\u00bf]{2}");
    private static final Pattern CUT_BYTES = Pattern.compile("\u00f0\u009f[\u0080-\u00bf]?\\z");

    private GarbledText() {}

    public static boolean isGarbled(String text) {
        return FOUR_BYTES.matcher(text).find() || CUT_BYTES.matcher(text).find();
    }

    /** Whether HTML may have suffered, going by the true text too: a lone "ð" at its end shows nothing. */
    public static boolean mayBeGarbled(String html, String text) {
        return isGarbled(html)
                || (html.endsWith("\u00f0") && text.codePoints().anyMatch(Character::isSupplementaryCodePoint));
    }

    /** The HTML with its characters restored and its lost end taken from the true text; empty if the two disagree. */
    public static Optional<String> repair(String garbled, String text) {
        String html = FOUR_BYTES
                .matcher(garbled)
                .replaceAll(bytes -> new String(bytes.group().getBytes(ISO_8859_1), UTF_8))
                .replaceFirst("(\u00f0[\u0080-\u00bf]{0,2}|</?\\w*|&#?\\w*)\\z", "");
        if (html.contains("</body")) {
            return Optional.of(html);
        }
        String kept = HtmlCleaner.forPasting().read(html).text();
        int end = 0;
        for (char character : kept.toCharArray()) {
            while (!isBlank(character) && end < text.length() && isBlank(text.charAt(end))) {
                end++;
            }
            if (!isBlank(character) && (end == text.length() || text.charAt(end++) != character)) {
                return Optional.empty();
            }
        }
        String lost = text.substring(end).stripTrailing();
        boolean endsInTag = html.lastIndexOf('<') > html.lastIndexOf('>');
        return text.isBlank() || endsInTag || lost.contains("\n")
                ? Optional.empty()
                : Optional.of(html + HtmlOutput.escape(lost));
    }

    private static boolean isBlank(char character) {
        return Character.isWhitespace(character) || character == '\u00a0';
    }
}
