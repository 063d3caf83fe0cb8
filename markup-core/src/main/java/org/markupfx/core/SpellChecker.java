package org.markupfx.core;

import java.util.List;

/**
 * The words of one language. The module {@code markup-spelling} has one for Hunspell dictionaries.
 *
 * <p>An editor calls it on a background thread, so it may load its dictionary at the first call; one that several editors
 * share must be thread-safe. If it throws, that is reported, and it is not asked again until it is added anew.
 */
public interface SpellChecker {
    /** A word may hold straight apostrophes and hyphens, and end with a full stop or a hyphen. */
    boolean isCorrect(String word);

    /** What may have been meant, the likeliest first. */
    List<String> suggest(String word);

    /**
     * Whether this language's words can hold a character. By default, every letter can and nothing else.
     *
     * <p>A word is left unchecked if no checker takes any of its letters. A sign that is taken, such as the dot in Catalan
     * "col·legi", does not end a word where it stands between two such letters. Apostrophes and hyphens never do.
     */
    default boolean isWordCharacter(int codePoint) {
        return Character.isLetter(codePoint);
    }
}
