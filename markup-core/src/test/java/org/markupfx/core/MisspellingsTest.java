package org.markupfx.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.Character.UnicodeScript;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markupfx.core.internal.Misspellings;

class MisspellingsTest {
    private static final Set<String> KNOWN = Set.of(
            "good",
            "isn't",
            "well",
            "etc.",
            "Haupt-",
            "x-ray",
            "café",
            "goodness",
            "замок",
            "ёлка",
            "гол",
            "fine",
            "ijs",
            "میرود",
            "col·legi",
            "km/uur",
            "צה\"ל",
            "וכו'",
            "ශ්\u200dරී");

    /** As a host wrote it before a checker could name its characters. */
    private static class Words implements SpellChecker {
        @Override
        public boolean isCorrect(String word) {
            return KNOWN.contains(word);
        }

        @Override
        public List<String> suggest(String word) {
            return List.of();
        }
    }

    private static SpellChecker language(UnicodeScript script, String signs) {
        return new Words() {
            @Override
            public boolean isWordCharacter(int codePoint) {
                return UnicodeScript.of(codePoint) == script || signs.indexOf(codePoint) >= 0;
            }
        };
    }

    private static void assertWrong(String text, String expected, SpellChecker... languages) {
        assertThat(Misspellings.in(text, List.of(languages), Set.of()))
                .map(mark -> text.substring(mark.getFrom(), mark.getTo()))
                .containsExactly(expected == null ? new String[0] : expected.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            good bda, "wrng" (good)                             | bda wrng
            isn't isn’t 'good' well's is'nt                      | is'nt
            well-good well-knwn x-ray Haupt- good--bda          | knwn bda
            etc. etc good/bda good—wrng                         | etc bda wrng
            cafe\u0301 good\u00adness                           |
            https://exmple.org/wrng wrng@exmple.org www.wrng.de |
            wrng.txt snake_wrng @wrng #wrng /usr/wrng C:\\wrng  |
            3rd x86 q \ufffc\ufffcs bda\ufffc ❤️                | bda
            日本語bdaです ภาษาไทย                                   | bda
            за\u0301мок замо\u0300к ё\u0301лка за\u0301мак г\u0301ол | за\u0301мак г\u0301ол
            \ufb01ne \u0133s good\u200cness \ufb01nne fi\u0301ne | \ufb01nne fi\u0301ne
            می\u200cرود                                         | می\u200cرود
            col·legi good·good слово                            | col legi слово
            ශ්\u200dරී bda👩\u200d🔬                             | bda
            """)
    void findsTheWrongWords(String text, String expected) {
        assertWrong(text, expected, new Words());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            col·legi col·legi\ufffc well-col·legi ·good· good··good |
            col·legui good·well                                   | col·legui good·well
            km/uur good/well x-ray/good good/bda                  | bda
            צה"ל צה״ל צה”ל "צה"ל" וכו׳                            |
            צה"ק                                                  | צה"ק
            good"well good"צה"ל                                   |
            слово w\u0435ll good-слово                            | w\u0435ll
            """)
    void aLanguageSaysWhatItsWordsHold(String text, String expected) {
        assertWrong(text, expected, language(UnicodeScript.LATIN, "·/"), language(UnicodeScript.HEBREW, "\""));
    }

    @Test
    void aCorrectionGetsTheWritersSigns() {
        assertThat(Misspellings.withQuotesOf("צה״ק", "צה\"ל")).isEqualTo("צה״ל");
        assertThat(Misspellings.withQuotesOf("is’nt", "isn't")).isEqualTo("isn’t");
        assertThat(Misspellings.withQuotesOf("isnt", "isn't")).isEqualTo("isn't");
    }

    @Test
    void aPersonalWordCoversItsCapitalsAndPossessiveButANameNeedsItsCapital() {
        Predicate<String> covered = word -> Misspellings.isAmong(Set.of("blorp", "Zyx"), word);
        assertThat(List.of("blorp", "Blorp", "BLORP", "blorp's", "Zyx's", "ZYX"))
                .allMatch(covered);
        assertThat(List.of("zyx", "bLorp", "blorps")).noneMatch(covered);
    }
}
