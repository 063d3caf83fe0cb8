package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.core.FindDirection;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.Sampling;
import org.markupfx.core.SearchOption;
import org.markupfx.core.internal.bridge.Json;

/** Plays the cases of markdown.jsonl with real keys, in Markdown mode. Their expected results are model-labelled. */
class MarkdownCasesTest extends EditorFixture {
    /** The caret is after the visible text {@code caret}, or the text {@code select} is selected. */
    record Case(String id, String markdown, String caret, String select, List<String> steps, String expected) {
        @Override
        public String toString() {
            return id;
        }
    }

    static List<Case> cases() throws IOException {
        return Sampling.of(Files.readAllLines(
                        Path.of(System.getProperty("markupfx.root"), "src-test-resources", "markdown.jsonl")))
                .stream()
                .map(line -> Json.read(line, Case.class))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void play(Case example) {
        onFx(() -> {
            editor.setMarkdownMode(true);
            editor.setMarkdown(example.markdown());
            place(example);
        });
        for (String step : example.steps()) {
            perform(step);
            // As a host with a binding does, so that each save builds on the one before.
            onFx(editor::getMarkdown);
        }
        await(() -> assertThat(editor.getMarkdown()).isEqualTo(example.expected()));
        onFx(() -> {
            assertThat(editor.takeSnapshot().getMarkdown()).isEqualTo(example.expected());
            assertThat(editor.getDocumentFormat().toMarkdown(editor.getHtml(), example.markdown()))
                    .isEqualTo(example.expected());
            while (editor.getSelectionState().canUndo()) {
                editor.undo();
            }
            assertThat(editor.getMarkdown()).isEqualTo(example.markdown());
        });
    }

    private void place(Case example) {
        String text = example.select() == null ? example.caret() : example.select();
        if (!text.isEmpty()) {
            editor.search(text, FindDirection.FORWARD, false, Set.of(SearchOption.MATCH_CASE));
            assertThat(editor.getSelectedText()).isEqualTo(text);
            int from = editor.getSelection().from();
            int to = editor.getSelection().to();
            editor.cancelSearch();
            editor.select(example.select() == null ? to : from, to);
        }
    }

    private void perform(String step) {
        String argument = step.substring(step.indexOf(' ') + 1);
        String[] words = argument.split(" ", -1);
        switch (step.startsWith("call ") ? words[0] : step.substring(0, step.indexOf(' '))) {
            case "key" -> Desktop.keys(argument);
            case "type" -> Desktop.type(argument);
            case "pasteText" -> onFx(() -> editor.pasteText(argument));
            case "pasteMarkdown" -> onFx(() -> editor.pasteMarkdown(argument));
            case "perform" -> onFx(() -> editor.perform(MarkupAction.valueOf(argument)));
            case "insertLink" -> onFx(() -> editor.insertLink(words[1]));
            case "insertTable" ->
                onFx(() -> editor.insertTable(Integer.parseInt(words[1]), Integer.parseInt(words[2])));
            default -> throw new IllegalArgumentException(step);
        }
    }
}
