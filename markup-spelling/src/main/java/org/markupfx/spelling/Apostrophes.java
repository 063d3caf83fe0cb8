package org.markupfx.spelling;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Corrects a missing or misplaced apostrophe. Hunspell tries one last, after every letter. */
final class Apostrophes {
    private static final int LONGEST_WORD = 100;

    private Apostrophes() {}

    /** With straight apostrophes, the likeliest first. */
    static List<String> corrections(String word, Predicate<String> isCorrect) {
        String bare = word.replaceAll("['’]", "");
        if (bare.length() > LONGEST_WORD) {
            return List.of();
        }
        List<String> found = insertedIn(bare).filter(isCorrect).toList();
        if (found.isEmpty() && bare.matches("i(m|d|ll|ve)")) {
            found = insertedIn("I" + bare.substring(1)).filter(isCorrect).toList();
        }
        return found.stream()
                .filter(each -> !each.equals(word))
                .flatMap(each -> Stream.concat(pluralsFor(each).filter(isCorrect), Stream.of(each)))
                .toList();
    }

    private static Stream<String> insertedIn(String word) {
        return IntStream.range(1, word.length())
                .filter(at -> Character.isLetter(word.charAt(at - 1)) && Character.isLetter(word.charAt(at)))
                .mapToObj(at -> word.substring(0, at) + "'" + word.substring(at));
    }

    /** Whoever writes "tomatos" or "citys" more likely means a plural than a possessive. */
    private static Stream<String> pluralsFor(String word) {
        return Stream.of(word.replaceFirst("(?<=o|x|[cs]h)'s$", "es"), word.replaceFirst("y's$", "ies"))
                .filter(plural -> !plural.equals(word));
    }
}
