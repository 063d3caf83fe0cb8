package org.markupfx.spelling;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.lang.Character.UnicodeScript;
import java.text.ParseException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A dictionary's {@code .dic} file: the scripts of its words, and the form in which Lucene can read it. */
final class WordFile {
    /** Many dictionaries have a few foreign words, such as the Greek letters' signs in a Latin one. */
    private static final double LEAST_SHARE = 0.05;

    private static final Pattern FLAGS = Pattern.compile("(?m)^([^\\t\\r\\n/\\\\]++/)(\\S++)");

    private final byte[] bytes;
    private final AffixFile affixes;
    private final String text;

    WordFile(byte[] bytes, AffixFile affixes) throws ParseException {
        // Lucene takes any text for a word list, and then every word for wrong.
        String start = new String(bytes, 0, Math.min(bytes.length, 200), ISO_8859_1);
        if (!start.matches("(?s)(\u00ef\u00bb\u00bf)?\\s*\\d+[^\\r\\n]*[\\r\\n]+.*\\S.*")) {
            throw new ParseException("a .dic file has its number of words on the first line, and then the words", 0);
        }
        this.bytes = bytes;
        this.affixes = affixes;
        text = new String(bytes, affixes.charset());
    }

    Set<UnicodeScript> scripts() {
        Map<UnicodeScript, Integer> counts = new EnumMap<>(UnicodeScript.class);
        text.lines()
                .filter(line -> !line.isEmpty() && Character.isLetter(line.codePointAt(0)))
                .forEach(line -> counts.merge(UnicodeScript.of(line.codePointAt(0)), 1, Integer::sum));
        int all = counts.values().stream().mapToInt(Integer::intValue).sum();
        counts.values().removeIf(count -> count < all * LEAST_SHARE);
        return Set.copyOf(counts.keySet());
    }

    /** Lucene refuses the whole file for one word's mistyped flags, as Armenian has. Hunspell passes over them. */
    byte[] forLucene() {
        String mended = affixes.hasLongFlags() ? FLAGS.matcher(text).replaceAll(WordFile::withWholeFlags) : text;
        return mended.equals(text) ? bytes : mended.getBytes(affixes.charset());
    }

    private static String withWholeFlags(MatchResult entry) {
        StringBuilder flags = new StringBuilder();
        entry.group(2).chars().filter(c -> c <= 0xff).forEach(flags::appendCodePoint);
        return Matcher.quoteReplacement(entry.group(1) + flags.substring(0, flags.length() / 2 * 2));
    }
}
