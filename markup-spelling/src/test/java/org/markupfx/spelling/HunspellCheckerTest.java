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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HunspellCheckerTest {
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
