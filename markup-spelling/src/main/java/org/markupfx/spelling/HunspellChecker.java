package org.markupfx.spelling;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.lucene.analysis.hunspell.Hunspell;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.SpellChecker;

/**
 * Checks spelling by a Hunspell dictionary.
 *
 * <pre>{@code
 * editor.getSpellCheckers().add(HunspellChecker.usEnglish());
 * }</pre>
 *
 * <p>Making one reads nothing. The dictionary is loaded at the first question, which throws {@link UncheckedIOException}
 * if it is missing or broken; an editor asks off the JavaFX thread, and reports that to its delegate. It is thread-safe,
 * and editors should share one, as each holds its dictionary in memory. No argument may be null.
 *
 * <p>Making one throws {@link IllegalStateException} if Lucene is missing or too old.
 */
public final class HunspellChecker implements SpellChecker {
    private static final int SUGGESTING_MILLIS = 500;

    private interface Finder {
        DictionaryFiles find() throws IOException;
    }

    private final Finder finder;
    private @Nullable LoadedDictionary loaded;

    private HunspellChecker(Finder finder) {
        LuceneCheck.run();
        this.finder = finder;
    }

    /** The dictionary that comes with this module. */
    public static HunspellChecker usEnglish() {
        return new HunspellChecker(DictionaryFiles::bundled);
    }

    /**
     * The system's dictionary for a locale, or else for its language in another country. For English with none installed it
     * is {@link #usEnglish()}.
     */
    public static HunspellChecker forLocale(Locale locale) {
        requireNonNull(locale, "locale");
        return new HunspellChecker(() -> SystemDictionaries.here().find(locale));
    }

    /** Any dictionary, by its {@code .aff} and {@code .dic} files. */
    public static HunspellChecker of(Path affixes, Path words) {
        DictionaryFiles files = DictionaryFiles.of(requireNonNull(affixes, "affixes"), requireNonNull(words, "words"));
        return new HunspellChecker(() -> files);
    }

    /** The locales that the system has dictionaries for, to offer the user. It lists folders on this thread. */
    public static List<Locale> installedLocales() {
        return SystemDictionaries.here().locales();
    }

    @Override
    public synchronized boolean isCorrect(String word) {
        return dictionary().hunspell().spell(requireNonNull(word, "word"));
    }

    /** The word with its apostrophe put right, if it has one, and then what has been found within half a second. */
    @Override
    public synchronized List<String> suggest(String word) {
        Hunspell hunspell = dictionary().hunspell();
        char apostrophe = dictionary().apostrophe();
        return Stream.concat(
                        Apostrophes.corrections(requireNonNull(word, "word"), hunspell::spell).stream()
                                .map(correction -> correction.replace('\'', apostrophe)),
                        hunspell.suggest(word, SUGGESTING_MILLIS).stream())
                .distinct()
                .toList();
    }

    /** The letters of the scripts that the dictionary's words are in, and the signs in its {@code WORDCHARS}. */
    @Override
    public synchronized boolean isWordCharacter(int codePoint) {
        return Character.isLetter(codePoint)
                ? dictionary().scripts().contains(Character.UnicodeScript.of(codePoint))
                : dictionary().wordCharacters().indexOf(codePoint) >= 0;
    }

    private LoadedDictionary dictionary() {
        if (loaded == null) {
            try {
                loaded = finder.find().read();
            } catch (IOException e) {
                throw new UncheckedIOException(e.getMessage(), e);
            }
        }
        return loaded;
    }
}
