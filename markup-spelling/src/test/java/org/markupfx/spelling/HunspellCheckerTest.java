package org.markupfx.spelling;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markupfx.core.internal.Misspellings;

class HunspellCheckerTest {
    private static final HunspellChecker ENGLISH = HunspellChecker.usEnglish();

    @TempDir
    Path folder;

    private HunspellChecker dictionary(String name, byte[] affixes, byte[] words) throws IOException {
        return HunspellChecker.of(
                Files.write(folder.resolve(name + ".aff"), affixes), Files.write(folder.resolve(name + ".dic"), words));
    }

    private HunspellChecker dictionary(String name, String affixes, String words) throws IOException {
        return dictionary(name, affixes.getBytes(UTF_8), words.getBytes(UTF_8));
    }

    @Test
    void englishComesWithItsLicence() {
        HunspellChecker english = HunspellChecker.usEnglish();
        assertThat(List.of("color", "Writers", "isn't", "well-known")).allMatch(english::isCorrect);
        assertThat(List.of("colour", "recieve", "paris")).noneMatch(english::isCorrect);
        assertThat(english.suggest("recieve")).startsWith("receive");
        assertThat(HunspellChecker.class.getResource("en-US/license")).isNotNull();
    }

    @Test
    void filesAreReadAsPeopleSaveThem() throws IOException {
        String affixes = "SET %s\nSFX S Y 1\nSFX S 0 s .\n";
        String words = "1\ncafé/S\n";
        assertThat(List.of(
                        dictionary("plain", affixes.formatted("UTF-8"), words),
                        dictionary(
                                "windows",
                                "\ufeff" + affixes.formatted("UTF-8").replace("\n", "\r\n"),
                                "\ufeff" + words.replace("\n", "\r\n")),
                        dictionary(
                                "latin",
                                affixes.formatted("ISO8859-1").getBytes(UTF_8),
                                words.getBytes(StandardCharsets.ISO_8859_1))))
                .allMatch(checker -> checker.isCorrect("cafés") && !checker.isCorrect("cafes"));
    }

    @Test
    void theEncodingAndTheKindOfFlagsMayComeLate() throws IOException {
        HunspellChecker arabic = dictionary(
                "late",
                "# padding\n".repeat(4000) + "SET\tUTF-8\nFLAG long\nSFX Aa Y 1\nSFX Aa 0 ات .\n",
                "1\nمعلم/Aa\n");
        assertThat(List.of("معلم", "معلمات")).allMatch(arabic::isCorrect);
        assertThat(arabic.isCorrect("معلمت")).isFalse();
    }

    @Test
    void mistypedFlagsCostNoWord() throws IOException {
        HunspellChecker checker = dictionary(
                "flags", "SET UTF-8\nFLAG long\nSFX Aa Y 1\nSFX Aa 0 s .\n", "3\ncat/AխաaBb\ndog/AaB\ncow/Bb\n");
        assertThat(List.of("cats", "dogs", "cow")).allMatch(checker::isCorrect);
        assertThat(checker.isCorrect("cows")).isFalse();
    }

    private static List<String> wrongIn(String text, HunspellChecker... checkers) {
        return Misspellings.in(text, List.of(checkers), Set.of()).stream()
                .map(mark -> text.substring(mark.getFrom(), mark.getTo()))
                .toList();
    }

    @Test
    void onlyTheScriptsOfTheDictionariesAreChecked() throws IOException {
        String text = "wrng word w\u043erd слово слво λέξη מילה 단어 пʼять Windows-программа";
        HunspellChecker russian = dictionary(
                "ru",
                "SET KOI8-R\n".getBytes(UTF_8),
                ("31\nWindows\n" + "слово\nпрограмма\n".repeat(15)).getBytes("KOI8-R"));
        assertThat(wrongIn(text, ENGLISH)).containsExactly("wrng", "w\u043erd");
        assertThat(wrongIn(text, russian)).containsExactly("w\u043erd", "слво", "пʼять");
        assertThat(wrongIn(text, ENGLISH, russian)).containsExactly("wrng", "w\u043erd", "слво", "пʼять");
    }

    @Test
    void aDictionaryThatTakesLatinLettersForDigitsPassesNoEnglishMistake() throws IOException {
        HunspellChecker ukrainian =
                dictionary("uk", "SET UTF-8\r\nICONV 3\r\nICONV t 0\r\nICONV e 0\r\nICONV h 0\r\n", "1\nслово\n");
        assertThat(wrongIn("teh слово", ukrainian)).isEmpty();
        assertThat(wrongIn("teh слово", ukrainian, ENGLISH)).containsExactly("teh");
    }

    @ParameterizedTest
    @CsvSource(quoteCharacter = '"', textBlock = """
            dont,    don't
            Dont,    Don't
            DONT,    DON'T
            thats,   that's
            cant,    can't
            wont,    won't
            Im,      I'm
            ive,     I've
            youre,   you're
            doesnt,  doesn't
            does'nt, doesn't
            isnt,    isn't
            oclock,  o'clock
            tomatos, tomatoes
            citys,   cities
            """)
    void anApostropheIsTheFirstCorrectionUnlessAPluralIsLikelier(String typed, String meant) {
        assertThat(ENGLISH.suggest(typed)).startsWith(meant).doesNotHaveDuplicates();
    }

    @Test
    void anElisionHasTheDictionarysApostrophe() throws IOException {
        HunspellChecker french =
                dictionary("fr", "SET UTF-8\nTRY gp'\nOCONV 1\nOCONV ' ’\nPFX L Y 1\nPFX L 0 l' .\n", "1\nhomme/L\n");
        assertThat(french.suggest("lhomme")).startsWith("l’homme").doesNotContain("l'homme");
    }

    @Test
    void whatIsMissingOrBrokenIsNamed() throws IOException {
        Map<HunspellChecker, String> errors = Map.of(
                HunspellChecker.of(folder.resolve("no.aff"), folder.resolve("no.dic")),
                        "There is no dictionary file " + folder.resolve("no.aff"),
                dictionary("rules", "SFX S Y two\n", "1\na\n"), "rules.aff cannot be read",
                dictionary("page", "", "<html>Not found</html>\n"), "number of words on the first line",
                dictionary("empty", "", ""), "number of words on the first line",
                HunspellChecker.forLocale(Locale.forLanguageTag("tlh")), "No Hunspell dictionary for tlh is installed");
        errors.forEach((checker, message) -> assertThatThrownBy(() -> checker.isCorrect("a"))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining(message));
    }

    @Test
    void aLocaleGetsItsCountrysDictionaryOrElseItsLanguages() throws IOException {
        for (String name : List.of("de_AT", "de_DE_frami", "en_GB", "pt-BR", "hyph_de_DE")) {
            dictionary(name, "", "1\na\n");
        }
        SystemDictionaries system = new SystemDictionaries(List.of(folder.resolve("absent"), folder));
        assertThat(system.locales()).map(Locale::toLanguageTag).containsExactly("de-AT", "de-DE", "en-GB", "pt-BR");
        for (String pair : List.of(
                "de-AT de_AT",
                "de-CH de_DE_frami",
                "de de_DE_frami",
                "pt-PT pt-BR",
                "en-AU en_GB",
                "en-US US",
                "en US")) {
            assertThat(system.find(Locale.forLanguageTag(pair.split(" ")[0])).name())
                    .contains(pair.split(" ")[1]);
        }
    }
}
