package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.Marked;
import org.markupfx.core.Sampling;
import org.markupfx.core.internal.bridge.Json;

/** Plays the cases of keys.jsonl with real keys. Each must also undo to its start, and redo to its end. */
class KeyCasesTest extends EditorFixture {
    private static final List<String> CONTAINERS = List.of(
            "<blockquote>%s</blockquote>",
            "<ol><li><p>above</p></li><li>%s</li></ol>",
            "<table><tr><td><p>left</p></td><td>%s</td><td><p>right</p></td></tr></table>");

    record Case(String id, String start, List<String> steps, String expected) {
        @Override
        public String toString() {
            return id;
        }

        boolean staysInOneParagraph() {
            return Stream.of(start, expected)
                    .allMatch(html -> html.startsWith("<p>") && html.indexOf("</p>") == html.length() - 4);
        }

        Case inside(String container) {
            return new Case(id + " in " + container, container.formatted(start), steps, container.formatted(expected));
        }
    }

    static List<Case> cases() throws IOException {
        return Sampling.of(Files.readAllLines(
                        Path.of(System.getProperty("markupfx.root"), "src-test-resources", "keys.jsonl")))
                .stream()
                .map(line -> Json.read(line, Case.class))
                .toList();
    }

    /** Each case gets one of the containers, and the cases of a kind, being neighbours, get all of them. */
    static Stream<Case> inContainers() throws IOException {
        List<Case> fitting = cases().stream().filter(Case::staysInOneParagraph).toList();
        assertThat(fitting).isNotEmpty();
        return IntStream.range(0, fitting.size())
                .mapToObj(i -> fitting.get(i).inside(CONTAINERS.get(i % CONTAINERS.size())));
    }

    @ParameterizedTest
    @MethodSource({"cases", "inContainers"})
    void play(Case example) {
        load(example.start());
        example.steps().forEach(this::perform);
        expect(example.expected());
        assertUndoesTo(Marked.parse(example.start()).html());
    }

    private void perform(String step) {
        String argument = step.substring(step.indexOf(' ') + 1);
        switch (step.substring(0, step.indexOf(' '))) {
            case "key" -> Desktop.keys(argument);
            case "type" -> Desktop.type(argument);
            case "pasteHtml" -> onFx(() -> editor.pasteHtml(argument));
            case "pasteText" -> onFx(() -> editor.pasteText(argument));
            default -> throw new IllegalArgumentException(step);
        }
    }
}
