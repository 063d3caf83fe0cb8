package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.onFx;

import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;

/** The English cases are in writing.jsonl. */
class PunctuationTest extends EditorFixture {
    private void switchOnIn(Locale locale) {
        Locale before = Locale.getDefault();
        onFx(() -> {
            editor.getWritingAids().clear();
            Locale.setDefault(locale);
            try {
                editor.getWritingAids().add(WritingAid.SMART_PUNCTUATION);
            } finally {
                Locale.setDefault(before);
            }
        });
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '¦', quoteCharacter = '\0', textBlock = """
            de-DE ¦ "a 'so geht's' b" c's  ¦ „a ‚so geht’s‘ b“ c’s
            de-DE ¦ "'a'"                  ¦ „‚a‘“
            de-CH ¦ "a 'b'"                ¦ «a ‹b›»
            fr-FR ¦ "l'eau" et "b "        ¦ «_l’eau_» et «_b_»
            fr-FR ¦ l'"ami" d'un "b"       ¦ l’«_ami_» d’un «_b_»
            fr-FR ¦ "a "b" c " d           ¦ «_a «_b_» c_» d
            it    ¦ dell'"amico"           ¦ dell’«amico»
            en    ¦ "the dogs'" of the '90s ¦ “the dogs’” of the ’90s
            pl    ¦ "a" "b"                ¦ „a” „b”
            sv    ¦ "a" "b"                ¦ ”a” ”b”
            ru    ¦ "a" "b"                ¦ «a» «b»
            pt-BR ¦ "a"                    ¦ “a”""")
    void quotesFollowTheLocale(String locale, String typed, String expected) {
        switchOnIn(Locale.forLanguageTag(locale));
        load("");
        Desktop.type(typed);
        expect("<p>" + expected.replace("_", "&nbsp;") + "</p>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "de-CH", "da", "fr", "en"})
    void aClosingQuoteIsNoPartOfAnAddress(String locale) {
        switchOnIn(Locale.forLanguageTag(locale));
        load("");
        Desktop.type("\"www.example.org/a\" 'www.example.org/b' x");
        await(() -> assertThat(editor.getText()).endsWith("x"));
        assertThat(texts("a")).containsExactly("www.example.org/a", "www.example.org/b");
    }

    @Test
    void aQuoteFromADeadKeyCurlsToo() {
        switchOnIn(Locale.ENGLISH);
        load("");
        Stream.of("dead_acute space", "a", "dead_acute space").forEach(Desktop::keys);
        expect("<p>‘a’|</p>");
        Desktop.keys("BackSpace");
        expect("<p>‘a'|</p>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"![a](b--c.png \"Title\")", "{{< figure src=\"a.png\" >}}", "{: title=\"a -- b\"}"})
    void markdownSyntaxKeepsItsSigns(String typed) {
        switchOnIn(Locale.ENGLISH);
        onFx(() -> {
            editor.setMarkdownMode(true);
            editor.setMarkdown("");
        });
        Desktop.type(typed);
        await(() -> assertThat(editor.getMarkdown()).isEqualTo(typed + "\n"));
    }
}
