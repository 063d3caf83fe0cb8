package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.lang.Character.UnicodeScript;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.core.DocumentRegion;
import org.markupfx.core.SpellChecker;

class SpellingTest extends EditorFixture {
    private static final String WRONG = ".markup-misspelled";

    private record Words(List<String> known) implements SpellChecker {
        Words(String known) {
            this(List.of(known.split(" ")));
        }

        @Override
        public boolean isCorrect(String word) {
            assertThat(Platform.isFxApplicationThread()).isFalse();
            return known.contains(word);
        }

        @Override
        public List<String> suggest(String word) {
            return known.stream()
                    .filter(each -> each.charAt(0) == word.charAt(0))
                    .toList();
        }
    }

    /** Knows no word. */
    private record Suggester(UnicodeScript script, Function<String, List<String>> answer) implements SpellChecker {
        @Override
        public boolean isCorrect(String word) {
            return false;
        }

        @Override
        public List<String> suggest(String word) {
            return answer.apply(word);
        }

        @Override
        public boolean isWordCharacter(int codePoint) {
            return UnicodeScript.of(codePoint) == script;
        }
    }

    @BeforeEach
    void switchOn() {
        onFx(() -> editor.getSpellCheckers().setAll(new Words("the good word isn't")));
    }

    private void expectWrong(String... pieces) {
        await(() -> assertThat(texts(WRONG)).containsExactly(pieces));
    }

    private void choose(String item) {
        Desktop.click(EditorFixture.<Node>find(".markup-context-menu " + item));
    }

    @Test
    void proseIsCheckedAcrossFormatsAndNothingElseIs() {
        onFx(() -> editor.setRegionsAllowed(true));
        load(
                "<p>go<strong>od</strong> wr<em>ng</em> <code>cde</code> <a href=\"#a\">https://exmple.org</a></p><pre><code>blck</code></pre>");
        onFx(() -> editor.addRegion(DocumentRegion.locked("fixed"), "<p>lckd</p>"));
        expectWrong("wr", "ng");
        assertThat(style(WRONG, "background-image")).contains("image/png");
        Desktop.keys("ctrl+a ctrl+c");
        assertThat(fx(() -> Clipboard.getSystemClipboard().getHtml() + editor.getHtml()))
                .contains("<em>ng</em>")
                .doesNotContain("misspelled");
        onFx(() -> editor.setEditable(false));
        expectWrong();
    }

    @Test
    void theWordBeingTypedIsLeftAloneAndTheOthersStayMarked() {
        List<String> checked = new CopyOnWriteArrayList<>();
        onFx(() -> editor.getSpellCheckers().add(new SpellChecker() {
            @Override
            public boolean isCorrect(String word) {
                return !checked.add(word);
            }

            @Override
            public List<String> suggest(String word) {
                return List.of();
            }
        }));
        load("<p>bda |</p>");
        expectWrong("bda");
        js(
                "MU.addPlugin(new MU.prosemirror.state.Plugin({view: () => ({update() { window.blinked ||= !document.querySelector('"
                        + WRONG + "') }})})), 0");
        Desktop.type("xyz isn'");
        await(() -> assertThat(checked).contains("isn'"));
        expectWrong("bda", "xyz");
        Desktop.keys("Home");
        expectWrong("bda", "xyz", "isn");
        assertThat(js("window.blinked")).isEqualTo(false);
    }

    @Test
    void aCorrectionKeepsTheFormatsAndIsOneUndoStep() {
        load("<p>|the <em>w</em><strong>rod</strong> good</p>");
        expectWrong("w", "rod");
        Desktop.click(point("strong", 0.5, 0.5), 3);
        choose(".spelling-correction");
        expect("<p>the <em>w</em><strong>ord|</strong> good</p>");
        Desktop.keys("ctrl+z");
        expect("<p>the <em>w</em><strong>rod</strong> good</p>");
    }

    @Test
    void theMenuOpensFromTheKeyboardAndKeepsACurlyApostrophe() {
        load("<p>the is’|</p>");
        Desktop.keys("n t Menu");
        find(".spelling-correction");
        Desktop.keys("Return");
        expect("<p>the isn’t|</p>");
    }

    @Test
    void onlyLanguagesOfTheWordsScriptAreAskedAndAMissingAccentComesFirst() {
        List<String> askedInGreek = new CopyOnWriteArrayList<>();
        onFx(() -> editor.getSpellCheckers()
                .setAll(
                        new Suggester(UnicodeScript.GREEK, word -> {
                            askedInGreek.add(word);
                            return List.of();
                        }),
                        new Suggester(UnicodeScript.LATIN, word -> List.of("coole")),
                        new Suggester(UnicodeScript.LATIN, word -> List.of("colle", "école"))));
        load("<p>|ecole</p>");
        expectWrong("ecole");
        Desktop.click(point(3), 3);
        choose(".spelling-correction");
        expect("<p>école|</p>");
        assertThat(askedInGreek).isEmpty();
    }

    @Test
    void aLanguageThatDoesNotAnswerLeavesTheOtherItemsInTheMenu() {
        CompletableFuture<List<String>> withheld = new CompletableFuture<>();
        onFx(() -> editor.getSpellCheckers().add(0, new Suggester(UnicodeScript.LATIN, word -> withheld.join())));
        load("<p>|the wrod</p><p>bda</p>");
        expectWrong("wrod", "bda");
        try {
            Desktop.click(point(7), 3);
            choose(".spelling-correction");
            expect("<p>the word|</p><p>bda</p>");
            // The checker's thread is still held.
            Desktop.click(point(12), 3);
            find(".spelling-ignore");
            choose(".spelling-add");
            await(() ->
                    assertThat(fx(() -> Set.copyOf(editor.getPersonalWords()))).containsExactly("bda"));
        } finally {
            withheld.complete(List.of());
        }
    }

    @Test
    void ignoringLastsForTheDocumentAndAddingIsTheHostsToKeep() {
        String document = "<p>bda wrng</p><p>Bda wrng</p>";
        load(document);
        expectWrong("bda", "wrng", "Bda", "wrng");
        Desktop.click(point(2), 3);
        choose(".spelling-add");
        expectWrong("wrng", "wrng");
        Desktop.click(point(7), 3);
        choose(".spelling-ignore");
        expectWrong();
        assertThat(fx(() -> Set.copyOf(editor.getPersonalWords()))).containsExactly("bda");
        load(document);
        expectWrong("wrng", "wrng");
    }

    @Test
    void aBrokenLanguageIsReportedOnceAndTheOthersGoOn() {
        onFx(() -> editor.getSpellCheckers().addAll(new Words((List<String>) null), new Words("gut")));
        load("<p>good gut bda wrng|</p>");
        expectWrong("bda", "wrng");
        onFx(() -> editor.getSpellCheckers().remove(2));
        expectWrong("gut", "bda", "wrng");
        assertThat(heard.takeErrors()).singleElement().asString().contains("CHECKER: A spell checker has been stopped");
    }
}
