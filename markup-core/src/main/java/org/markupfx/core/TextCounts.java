package org.markupfx.core;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The size of a text as a user counts it. */
public final class TextCounts {
    private static final Pattern CHARACTER = Pattern.compile("\\X");

    private static final int FIRST_COMBINING = 0x300;

    private final int words;
    private final int characters;

    private TextCounts(int words, int characters) {
        this.words = words;
        this.characters = characters;
    }

    /** Counts that are already known. */
    public static TextCounts of(int words, int characters) {
        return new TextCounts(words, characters);
    }

    /** Counts plain text. */
    public static TextCounts of(String text) {
        int words = 0;
        int characters = 0;
        boolean inWord = false;
        Matcher matcher = CHARACTER.matcher(requireNonNull(text, "text"));
        for (int at = 0, next; at < text.length(); at = next) {
            int first = text.codePointAt(at);
            next = at + 1;
            // The pattern is slow, and nothing below the combining accents joins its neighbour.
            if (first >= FIRST_COMBINING || (next < text.length() && text.charAt(next) >= FIRST_COMBINING)) {
                next = matcher.find(at) ? matcher.end() : next;
            }
            characters += first == '\n' || first == '\r' ? 0 : 1;
            if (Character.isWhitespace(first) || Character.isSpaceChar(first)) {
                inWord = false;
            } else if (isWordByItself(first)) {
                words++;
                inWord = false;
            } else if (!inWord && Character.isLetterOrDigit(first)) {
                words++;
                inWord = true;
            }
        }
        return new TextCounts(words, characters);
    }

    private static boolean isWordByItself(int codePoint) {
        return codePoint >= 0x3000
                && switch (Character.UnicodeScript.of(codePoint)) {
                    case HAN, HIRAGANA, KATAKANA -> true;
                    default -> false;
                };
    }

    /** Runs between spaces that hold a letter or digit. Each Chinese or Japanese character is a word. */
    public int getWords() {
        return words;
    }

    /** Characters as they are seen, so an emoji is one. Spaces count; line ends do not. */
    public int getCharacters() {
        return characters;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TextCounts that && words == that.words && characters == that.characters;
    }

    @Override
    public int hashCode() {
        return Objects.hash(words, characters);
    }

    @Override
    public String toString() {
        return words + " words, " + characters + " characters";
    }
}
