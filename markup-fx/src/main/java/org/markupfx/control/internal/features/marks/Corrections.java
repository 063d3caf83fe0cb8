package org.markupfx.control.internal.features.marks;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.markupfx.core.SpellChecker;
import org.markupfx.core.internal.Misspellings;

/** Gathers one word's corrections from the languages. Another thread can take those found so far. */
final class Corrections {
    private static final int MOST = 5;
    private static final int WORDS_SAMPLED = 30;
    private static final Pattern WORD = Pattern.compile("\\p{L}{2,40}");

    private final String word;
    private final String plain;
    private final List<List<String>> answers = new CopyOnWriteArrayList<>();

    Corrections(String word) {
        this.word = word;
        plain = Misspellings.withoutTypography(Misspellings.normalize(word));
    }

    /** Each language may be slow, so the one that knows most of the paragraph is asked first. */
    void gather(List<? extends SpellChecker> languages, String paragraph, BooleanSupplier isTooLate) {
        List<String> sample = WORD.matcher(paragraph)
                .results()
                .limit(WORDS_SAMPLED)
                .map(MatchResult::group)
                .toList();
        List<? extends SpellChecker> likeliestFirst = languages.stream()
                .filter(language -> Misspellings.isInScriptOf(language, plain))
                .map(language -> Map.entry(
                        language, -sample.stream().filter(language::isCorrect).count()))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
        for (SpellChecker language : likeliestFirst) {
            if (isTooLate.getAsBoolean()) {
                return;
            }
            answers.add(language.suggest(plain));
        }
    }

    /** The languages take turns, so that each has its best among the first. One language's order is its own. */
    List<String> best() {
        List<List<String>> each = List.copyOf(answers);
        return IntStream.range(0, MOST)
                .boxed()
                .flatMap(
                        rank -> each.stream().filter(list -> rank < list.size()).map(list -> list.get(rank)))
                .sorted(Comparator.comparing(found -> each.size() > 1 && !differsOnlyInAccents(found)))
                .map(found -> Misspellings.withQuotesOf(word, found))
                .distinct()
                .limit(MOST)
                .toList();
    }

    private boolean differsOnlyInAccents(String correction) {
        return withoutAccents(correction).equals(withoutAccents(plain));
    }

    private static String withoutAccents(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    }
}
