package org.markupfx.core.internal.bridge;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the engine asks of Java while it draws, and must have answered at once. Arguments and results are the JSON of these
 * records. A test compares them with the engine's host/shaping.ts.
 */
public interface Shaping {
    /** Takes a {@link TextFont}, and gives a {@link DefinedFont}. */
    String defineFont(String font);

    /** Takes a {@link ShapingRequest}, and gives a {@link ShapedWord} for each of its words. */
    String shape(String request);

    /** Gives a {@link MadeFont} for the glyphs that are new in each bank. */
    String takeFonts();

    /** Forgets the defined fonts, and every bank but those of the labels. */
    void reset();

    /** A font as CSS gives it. */
    record TextFont(List<Family> families, boolean bold, boolean italic) {}

    /** {@code urls} are those of the host's {@code @font-face} rules for this name, the best match first. */
    record Family(String name, List<String> urls) {}

    /** {@code readable} is false if a family is one that WebView has and Java cannot open. */
    record DefinedFont(int id, boolean readable) {}

    record ShapingRequest(int font, boolean forLabel, List<Word> words) {}

    /** {@code before} and {@code after} are the rest of the word, where only a part of it is in this font. */
    record Word(String before, List<String> clusters, String after, Alphabet alphabet) {}

    /** Which letters stand in for a word. WebKit orders and wraps them as it would the real ones. */
    enum Alphabet {
        LEFT_TO_RIGHT,
        /** A line may break between any two, so the page keeps each word together. */
        UNSPACED,
        /** The numbers after these are ordered as in Arabic. */
        ARABIC,
        HEBREW;

        public boolean isRightToLeft() {
            return this == ARABIC || this == HEBREW;
        }
    }

    /** A letter for each cluster, and the family that draws them. The family is null if no font has the word. */
    record ShapedWord(@Nullable String family, String letters) {}

    /** The font has its bank's glyphs from number {@code first} on, and replaces the earlier fonts that had any of them. */
    record MadeFont(String family, int bank, int first, int count, String unicodeRange, String base64) {}
}
