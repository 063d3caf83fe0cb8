package org.markupfx.core.internal;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.markupfx.core.RangeMark;

/** Finds the words of a text, and which of them are wrong. */
public final class Misspellings {
    public static final String STYLE_CLASS = "markup-misspelled";

    private static final Pattern RUN = Pattern.compile("[^\\s\\p{Z}—–…]+");

    /** An address, a path, a file's or variable's name, a mention or a tag. */
    private static final Pattern NO_PROSE =
            Pattern.compile("://|[@_\\\\=]|(?<![\\p{L}\\p{N}.])[#/]\\p{L}|[\\p{L}\\p{N}]\\.[\\p{L}\\p{N}]");

    /** These scripts have no spaces between words. */
    private static final String LETTER =
            "[\\p{L}\\p{M}\\p{N}\\u00ad\\u200c\\ufffc&&[^\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\u30fc\\p{IsThai}\\p{IsLao}\\p{IsKhmer}\\p{IsMyanmar}\\p{IsTibetan}\\ufe0f]]";

    private static final Pattern WORD = Pattern.compile(LETTER + "++(?:['’\\-\\u2010\\u2011]" + LETTER + "++)*+");
    private static final Pattern PART = Pattern.compile("[^\\-\\u2010\\u2011]+");

    /** What holds a digit, runs on from code, or is one letter, is not looked up. */
    private static final Pattern LOOKED_UP = Pattern.compile("(?=.*\\p{L})[^\\p{N}\\ufffc]{2,100}");

    private Misspellings() {}

    /** As dictionaries spell: composed, with plain apostrophes and hyphens, and no soft ones. */
    public static String normal(String word) {
        return Normalizer.normalize(word, Normalizer.Form.NFC)
                .replace('’', '\'')
                .replace('\u2010', '-')
                .replace('\u2011', '-')
                .replace("\u00ad", "");
    }

    public static List<RangeMark> in(String text, Predicate<String> isCorrect) {
        List<RangeMark> wrong = new ArrayList<>();
        for (Matcher run = RUN.matcher(text); run.find(); ) {
            if (!NO_PROSE.matcher(run.group()).find()) {
                WORD.matcher(text)
                        .region(run.start(), run.end())
                        .results()
                        .forEach(word -> check(text, word, isCorrect, wrong));
            }
        }
        return wrong;
    }

    /** Of a word with hyphens that is not known whole, only the wrong parts are marked. */
    private static void check(String text, MatchResult word, Predicate<String> isCorrect, List<RangeMark> wrong) {
        int start = word.start();
        int end = word.end();
        // A footnote's reference stands straight after a word without being part of it.
        while (end > start && text.charAt(end - 1) == '\ufffc') {
            end--;
        }
        List<MatchResult> parts =
                PART.matcher(text).region(start, end).results().toList();
        if (parts.size() > 1 && LOOKED_UP.matcher(word.group()).matches() && passes(text, start, end, isCorrect)) {
            return;
        }
        for (MatchResult part : parts) {
            if (LOOKED_UP.matcher(part.group()).matches() && !passes(text, part.start(), part.end(), isCorrect)) {
                wrong.add(RangeMark.of(part.start(), part.end(), STYLE_CLASS));
            }
        }
    }

    /** Dictionaries have abbreviations with their full stop, and the first halves of compounds with their hyphen. */
    private static boolean passes(String text, int from, int to, Predicate<String> isCorrect) {
        boolean hasSign = to < text.length() && ".-'’".indexOf(text.charAt(to)) >= 0;
        String word = normal(text.substring(from, to));
        // Any word can take the "'s" of English and German.
        return isCorrect.test(word)
                || (word.endsWith("'s") && isCorrect.test(word.substring(0, word.length() - 2)))
                || (hasSign && isCorrect.test(normal(text.substring(from, to + 1))));
    }

    /** Whether a writer's own word covers this one: as it is, at a sentence's start, in capitals, or with "'s". */
    public static boolean isAmong(Set<String> words, String word) {
        String bare = word.replaceFirst("'[sS]$", "");
        String lower = bare.toLowerCase(Locale.ROOT);
        int first = bare.isEmpty() ? 0 : bare.offsetByCodePoints(0, 1);
        return words.contains(word)
                || words.contains(bare)
                || words.contains(bare.substring(0, first).toLowerCase(Locale.ROOT) + bare.substring(first))
                || (!bare.equals(lower)
                        && bare.equals(bare.toUpperCase(Locale.ROOT))
                        && words.stream().anyMatch(bare::equalsIgnoreCase));
    }
}
