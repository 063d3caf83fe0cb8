package org.markupfx.control;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.internal.chrome.dialogs.SuggestionList;
import org.markupfx.control.internal.chrome.look.EmojiShapes;
import org.markupfx.control.internal.features.assets.HostSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.core.Extension;
import org.markupfx.core.ExtensionElement;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.Suggestion;
import org.markupfx.core.ToolbarContents;
import org.markupfx.js.EngineFiles;

class SuggestionsTest extends EditorFixture {
    private static final Extension MENTION =
            Extension.inlineAtom("mention", "span").attribute("data-id").build();

    @BeforeEach
    void switchOn() {
        onFx(() -> {
            editor.getWritingAids().addAll(List.of(WritingAid.BLOCK_SUGGESTIONS, WritingAid.EMOJI_SUGGESTIONS));
            editor.getSuggestionProviders()
                    .put(
                            '@',
                            query -> CompletableFuture.completedFuture(Stream.of("sales", "support", "support desk")
                                    .filter(name -> name.startsWith(query))
                                    .map(name -> Suggestion.ofText(name, "<" + name + ">"))
                                    .toList()));
        });
        load("<p>|</p>");
    }

    private static List<String> shown() {
        return fx(() -> lookup(".suggestions .list-view").<ListView<SuggestionList.Row>>queryAll().stream()
                .flatMap(list -> list.getItems().stream())
                .map(SuggestionList.Row::label)
                .toList());
    }

    @Test
    void theListNarrowsAndItsChoiceIsOneUndoStep() {
        load("<p><em>to |</em></p>");
        Desktop.type("@");
        assertThat(shown()).hasSize(3);
        Desktop.type("su");
        assertThat(shown()).containsExactly("support", "support desk");
        Desktop.keys("Down Down Up Tab");
        expect("<p><em>to &lt;support desk&gt;|</em></p>");
        assertThat(shown()).isEmpty();
        assertThat(heard.all("focus")).doesNotContain("lost");
        Desktop.keys("ctrl+z");
        expect("<p><em>to @su|</em></p>");
    }

    @Test
    void aClickChoosesAnAtomAndTypingGoesOn() {
        onFx(() -> {
            editor.getExtensions().add(MENTION);
            editor.getSuggestionProviders()
                    .put(
                            '@',
                            query -> CompletableFuture.supplyAsync(() ->
                                    List.of(Suggestion.ofAtom("Sales", MENTION, Map.of("data-id", "1"), "@Sales"))));
        });
        Desktop.type("@");
        Desktop.click(EditorFixture.<Node>find(".suggestions .caption"));
        Desktop.type("hi");
        assertThat(fx(editor::getText)).isEqualTo("@Sales hi");
        assertThat(fx(() -> editor.getElements(MENTION)))
                .singleElement()
                .extracting(ExtensionElement::attributes)
                .isEqualTo(Map.of("data-id", "1"));
    }

    @Test
    void escapeLeavesTheTextAndGivesEnterBack() {
        Desktop.type("@s");
        Desktop.keys("Escape u Return");
        expect("<p>@su</p><p>|</p>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a@s", "at 10:smile", "and/h", "a / h", "so :D", "so :-P", "`@s", "/usr/h", "@nobody"})
    void ordinaryTextKeepsItsEnter(String text) {
        Desktop.type(text);
        Desktop.keys("Return");
        expect("<p>" + text + "</p><p>|</p>");
    }

    @Test
    void aLateAnswerToAnOlderQueryIsNotShown() {
        Map<String, CompletableFuture<List<Suggestion>>> answers = new ConcurrentHashMap<>();
        onFx(() -> editor.getSuggestionProviders()
                .put('@', query -> answers.computeIfAbsent(query, unused -> new CompletableFuture<>())));
        Desktop.type("@ab");
        answers.get("ab").complete(List.of(Suggestion.ofText("new", "")));
        answers.get("a").complete(List.of(Suggestion.ofText("old", "")));
        assertThat(shown()).containsExactly("new");
        Desktop.keys("c Return");
        answers.get("abc").complete(List.of(Suggestion.ofText("late", "")));
        assertThat(shown()).isEmpty();
    }

    @Test
    void aFailureIsReportedOnceAndLosesNothing() {
        onFx(() -> editor.getSuggestionProviders().put('@', query -> {
            throw new IllegalStateException("offline");
        }));
        Desktop.type("@abc");
        expect("<p>@abc|</p>");
        assertThat(heard.takeErrors()).singleElement().asString().contains("offline");
        onFx(() -> editor.getSuggestionProviders()
                .put(
                        '#',
                        query -> CompletableFuture.completedFuture(
                                List.of(Suggestion.ofAtom("a", MENTION, Map.of(), "a")))));
        Desktop.type(" #a");
        Desktop.keys("Return");
        expect("<p>@abc #a|</p>");
        assertThat(heard.takeErrors()).singleElement().asString().contains("has not been added");
    }

    @Test
    void aSlashMakesABlockInOneStepAndOffersNothingThatIsLeftOut() {
        Desktop.type("/h2");
        Desktop.keys("Return");
        expect("<h2>|</h2>");
        Desktop.keys("ctrl+z");
        expect("<p>/h2|</p>");
        onFx(() -> editor.setToolbarContents(
                ToolbarContents.builder().without(MarkupAction.TASK_LIST).build()));
        load("<p>|</p>");
        Desktop.type("/ta");
        assertThat(shown()).containsExactly("Table…");
        Desktop.keys("Return");
        find(".table-size-popover");
        pause();
        Desktop.keys("Return");
        await(() -> assertThat(editor.getHtml()).startsWith("<table>"));
        Desktop.keys("ctrl+z");
        expect("<p>/ta|</p>");
    }

    @Test
    void aColonFindsEmojiOnlyWhereTheHostAsks() {
        Desktop.type(":+1");
        Desktop.keys("Return");
        Desktop.type(":heart:");
        expect("<p>👍❤️|</p>");
        onFx(() -> editor.getWritingAids().clear());
        Desktop.type(" :heart");
        assertThat(shown()).isEmpty();
    }

    @Test
    @Tag("one-javafx")
    @Tag("slow")
    void everyNamedEmojiHasAPictureThatCanBeDrawn() throws IOException {
        List<String> lines = new String(HostSource.bytes(EngineFiles.locate("emoji-names.txt")), UTF_8)
                .lines()
                .toList();
        assertThat(lines)
                .hasSizeGreaterThan(1800)
                .allSatisfy(line -> assertThat(Optional.ofNullable(EmojiShapes.of(line.split(" ")[0], 18))
                                .map(picture -> picture.prefWidth(-1)))
                        .as(line)
                        .hasValueSatisfying(width -> assertThat(width).isBetween(17.0, 19.0)));
    }
}
