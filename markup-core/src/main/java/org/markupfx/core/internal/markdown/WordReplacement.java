package org.markupfx.core.internal.markdown;

import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Replaces one word by another directly in the source. This commonest edit works even where the source cannot be matched otherwise.
 */
final class WordReplacement {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]++");
    /** The source can have the word more often than the text does, as in an address. */
    private static final int MAX_TRIES = 3;

    private WordReplacement() {}

    /** Takes a block's text before and after, and gives nothing if more than a word has changed. */
    static Stream<String> apply(String source, String before, String after) {
        int differs = Arrays.mismatch(before.toCharArray(), after.toCharArray());
        MatchResult old = WORD.matcher(before)
                .results()
                .filter(word -> word.end() >= differs)
                .findFirst()
                .orElse(null);
        if (differs < 0 || old == null || old.start() > differs) {
            return Stream.empty();
        }
        int end = old.end() + after.length() - before.length();
        String word = end > old.start() && after.endsWith(before.substring(old.end()))
                ? after.substring(old.start(), end)
                : "";
        if (!WORD.matcher(word).matches()) {
            return Stream.empty();
        }
        return occurrences(source, old.group())
                .skip(occurrences(before, old.group())
                        .filter(earlier -> earlier.start() < old.start())
                        .count())
                .limit(MAX_TRIES)
                .map(found -> source.substring(0, found.start()) + word + source.substring(found.end()));
    }

    private static Stream<MatchResult> occurrences(String text, String word) {
        return WORD.matcher(text).results().filter(found -> found.group().equals(word));
    }
}
