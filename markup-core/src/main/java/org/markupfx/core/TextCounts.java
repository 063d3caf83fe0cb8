package org.markupfx.core;

import static java.util.Objects.requireNonNull;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The size of a text as a writer counts it. */
public final class TextCounts {
    private static final Pattern CHARACTER = Pattern.compile("\\X");

    private final int words;
    private final int characters;

    private TextCounts(int words, int characters) {
        this.words = words;
        this.characters = characters;
    }

    /** Counts plain text. */
    public static TextCounts of(String text) {
        int words = 0;
        int characters = 0;
        boolean inWord = false;
        for (Matcher matcher = CHARACTER.matcher(requireNonNull(text, "text")); matcher.find(); ) {
            int first = text.codePointAt(matcher.start());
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
    public String toString() {
        return words + " words, " + characters + " characters";
    }
}
