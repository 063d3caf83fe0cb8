package org.markupfx.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markupfx.core.internal.Misspellings;

class MisspellingsTest {
    private static final Set<String> KNOWN =
            Set.of("good", "isn't", "well", "etc.", "Haupt-", "x-ray", "café", "goodness");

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
            """)
    void findsTheWrongWords(String text, String expected) {
        assertThat(Misspellings.in(text, KNOWN::contains))
                .map(mark -> text.substring(mark.getFrom(), mark.getTo()))
                .containsExactly(expected == null ? new String[0] : expected.split(" "));
    }

    @Test
    void aPersonalWordCoversItsCapitalsAndPossessiveButANameNeedsItsCapital() {
        Predicate<String> covered = word -> Misspellings.isAmong(Set.of("blorp", "Zyx"), word);
        assertThat(List.of("blorp", "Blorp", "BLORP", "blorp's", "Zyx's", "ZYX"))
                .allMatch(covered);
        assertThat(List.of("zyx", "bLorp", "blorps")).noneMatch(covered);
    }
}
