package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.Marked;
import org.markupfx.core.Sampling;
import org.markupfx.core.internal.bridge.Json;

/** Runs one-line cases through the public API, with selection, undo and redo. */
@Tag("one-javafx")
class EditingCasesTest extends EditorFixture {
    private static final Map<String, String> KEYS = Map.of(
            "pressEnter",
            "Return",
            "pressShiftEnter",
            "shift+Return",
            "pressBackspace",
            "BackSpace",
            "pressDelete",
            "Delete",
            "pressTab",
            "Tab",
            "pressShiftTab",
            "shift+Tab");

    /** The Swift MarkupEditor's cases where docs/compatibility.md gives another rule, with the result of ours. */
    private static final Map<String, String> OWN_RULES = Map.of(
            "style-4", "<pre><code>Hello| world</code></pre>",
            "list-9", "<ul><li><p>Hello paragraph</p></li><li><h5>He|llo header in list</h5></li></ul>",
            "list-multi-15",
                    "<ol><li><p>To|p-level paragraph 1</p><ul><li><p>Unordered list paragraph 1</p><ol><li><p>Ordered sublist paragraph</p></li></ol></li></ul></li><li><p>To|p-level paragraph 2</p></li><li><p>Ordered list paragraph 1</p></li></ol>",
            "denting-multi-12",
                    "<p>St|arting paragraph.</p><h5>Unordered list.</h5><ol><li><p>Ordered sublist.</p></li><li><p>With two items.</p></li></ol><h5>With two items.</h5><p>En|ding paragraph.</p>");

    record Case(String id, String start, String command, List<Object> args, String expected, String selectedText) {
        @Override
        public String toString() {
            return id;
        }
    }

    private static Stream<Case> read(Path folder) throws IOException {
        return Sampling.of(Files.readAllLines(folder.resolve("editing.jsonl"))).stream()
                .map(line -> Json.read(line, Case.class));
    }

    static Stream<Case> own() throws IOException {
        return read(Path.of(System.getProperty("markupfx.root"), "src-test-resources"));
    }

    static Stream<Case> ownThatFitAnywhere() throws IOException {
        return own().filter(example -> !example.id().matches("last-row-deletes-table|rule-at-end|select-.*"));
    }

    static Stream<Case> swift() throws IOException {
        return read(Path.of(System.getProperty("markupfx.cases")));
    }

    @ParameterizedTest
    @MethodSource("own")
    void ownCase(Case example) {
        check(example, example.expected());
    }

    @ParameterizedTest
    @MethodSource("swift")
    @EnabledIfSystemProperty(named = "markupfx.cases", matches = ".+")
    void swiftCase(Case example) {
        check(example, OWN_RULES.getOrDefault(example.id(), example.expected()));
    }

    /** Long runs of blocks on both sides put the case where only a window of the document is drawn. */
    @ParameterizedTest
    @MethodSource("ownThatFitAnywhere")
    void ownCaseInALongDocument(Case example) {
        String padding = "<h6>_</h6>".repeat(300);
        check(
                new Case(
                        example.id(),
                        padding + example.start() + padding,
                        example.command(),
                        example.args(),
                        null,
                        example.selectedText()),
                example.expected() == null ? null : padding + example.expected() + padding);
        assertThat(count(".markup-spacer")).isPositive();
    }

    private void check(Case example, String expected) {
        load(example.start());
        if (KEYS.containsKey(example.command())) {
            Desktop.keys(KEYS.get(example.command()));
        } else {
            onFx(() -> invoke(example));
        }
        onFx(() -> {
            if (expected == null) {
                assertThat(editor.getSelectedText()).isEqualTo(example.selectedText());
                return;
            }
            Marked start = Marked.parse(example.start());
            Marked end = Marked.parse(expected);
            end.assertIn(editor);
            assertThat(editor.getSelectionState().canUndo())
                    .isEqualTo(!start.html().equals(end.html()));
            if (editor.getSelectionState().canUndo()) {
                editor.undo();
                // Selected cells are reported by their starts, and not by the marked places in them.
                (example.id().contains("cells") ? new Marked(start.html(), List.of()) : start).assertIn(editor);
                editor.redo();
                end.assertIn(editor);
            }
        });
    }

    private void invoke(Case example) throws ReflectiveOperationException {
        java.lang.reflect.Method method = Stream.of(MarkupEditorView.class.getMethods())
                .filter(each -> each.getName().equals(example.command())
                        && each.getParameterCount() == example.args().size())
                .findFirst()
                .orElseThrow();
        Object[] args = example.args().toArray();
        for (int i = 0; i < args.length; i++) {
            if (method.getParameterTypes()[i].isEnum()) {
                args[i] =
                        method.getParameterTypes()[i].getField((String) args[i]).get(null);
            }
        }
        method.invoke(editor, args);
    }
}
