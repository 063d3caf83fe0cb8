package org.markupfx.spelling;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.markupfx.core.SpellChecker;
import org.markupfx.core.internal.Misspellings;

/** Compares verdicts with those of the hunspell command, on prose from Debian's fortune packages. */
class AgreementTest {
    private static final Path FORTUNES = Path.of("/usr/share/games/fortunes");

    @TempDir
    Path folder;

    /** Unless its dictionary says otherwise, the command takes "didn't" for two words. */
    @Test
    void english() throws Exception {
        Path shipped = Path.of("node_modules", "dictionary-en");
        Files.copy(shipped.resolve("index.dic"), folder.resolve("en.dic"));
        Files.writeString(
                folder.resolve("en.aff"),
                Files.readString(shipped.resolve("index.aff")).replace("WORDCHARS ", "WORDCHARS ’"));
        compare(HunspellChecker.usEnglish(), folder.resolve("en").toString(), "literature");
    }

    @Test
    void german() throws Exception {
        compare(HunspellChecker.forLocale(Locale.GERMANY), "de_DE", "de/witze");
    }

    @Test
    void signsInsideWords() throws Exception {
        Assumptions.assumeTrue(Files.exists(Path.of("/usr/bin/hunspell")), "bin/test installs the command");
        HunspellChecker checker = HunspellChecker.of(
                Files.writeString(folder.resolve("xx.aff"), "SET UTF-8\nWORDCHARS ·\":\n"),
                Files.writeString(folder.resolve("xx.dic"), "5\ncol·legi\nmal\nla\nצה\"ל\nTV:ns\n"));
        List<String> runs =
                List.of("col·legi", "(Col·legi)", "col·legui", "mal·la", "mal;la", "צה\"ל", "צה\"ק", "TV:ns");
        assertThat(runs)
                .filteredOn(run -> isWrong(checker, run))
                .containsExactly("col·legui", "mal·la", "צה\"ק")
                .hasSameElementsAs(wrongToHunspell(folder.resolve("xx").toString(), runs));
    }

    /** Both judge each run between spaces, with its punctuation, and find the words in it in their own way. */
    private void compare(SpellChecker checker, String dictionary, String file) throws Exception {
        Assumptions.assumeTrue(Files.exists(FORTUNES.resolve(file)), "bin/test installs the text");
        List<String> words = Pattern.compile("\\s+")
                .splitAsStream(Files.readString(FORTUNES.resolve(file)))
                .filter(word -> word.codePoints().anyMatch(Character::isLetter))
                .toList();
        Set<String> wrong = wrongToHunspell(dictionary, words);
        List<String> differing = words.stream()
                .filter(word -> isWrong(checker, word) != wrong.contains(word))
                .toList();
        System.out.printf("%s: verdicts differ on %d of %d words%n", file, differing.size(), words.size());
        assertThat(words).hasSizeGreaterThan(5000).filteredOn(wrong::contains).hasSizeGreaterThan(words.size() / 100);
        assertThat(differing).hasSizeLessThanOrEqualTo(words.size() / 200);
    }

    private static boolean isWrong(SpellChecker checker, String run) {
        return !Misspellings.in(run, List.of(checker), Set.of()).isEmpty();
    }

    private Set<String> wrongToHunspell(String dictionary, List<String> runs) throws Exception {
        Process hunspell = new ProcessBuilder("hunspell", "-i", "UTF-8", "-d", dictionary, "-L")
                .redirectInput(Files.write(folder.resolve("words.txt"), runs).toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        Set<String> wrong = hunspell.inputReader(UTF_8).lines().collect(Collectors.toSet());
        assertThat(hunspell.waitFor()).isZero();
        return wrong;
    }
}
