package org.markupfx.control;

import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.Sampling;
import org.markupfx.core.internal.bridge.Json;

/** Plays the cases of writing.jsonl, other-html.jsonl and layout.jsonl with real keys. Their expected results are model-labelled. */
class WritingCasesTest extends EditorFixture {
    /** {@code setup} has the switches that are on. Some cases say {@code why} their result is right. */
    record Case(String id, List<String> setup, String start, List<String> steps, String expected, String why) {
        @Override
        public String toString() {
            return id;
        }

        boolean has(String setter) {
            return setup.contains(setter + " true");
        }
    }

    static List<Case> cases() throws IOException {
        List<String> lines = new ArrayList<>();
        for (String name : List.of("writing.jsonl", "other-html.jsonl", "layout.jsonl")) {
            lines.addAll(Files.readAllLines(Path.of(System.getProperty("markupfx.root"), "src-test-resources", name)));
        }
        return Sampling.of(lines).stream()
                .map(line -> Json.read(line, Case.class))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void play(Case example) {
        onFx(() -> {
            editor.setTextStylesAllowed(example.has("setTextStylesAllowed"));
            editor.setFormulasAllowed(example.has("setFormulasAllowed"));
            editor.setLayoutAllowed(example.has("setLayoutAllowed"));
            editor.setEmbedsAllowed(example.has("setEmbedsAllowed"));
            editor.setRegionsAllowed(example.has("setRegionsAllowed"));
            editor.getWritingAids().clear();
            editor.getWritingAids().addAll(example.has("setWritingAids") ? EnumSet.allOf(WritingAid.class) : List.of());
        });
        load(example.start());
        String start = fx(editor::getHtml);
        for (String step : example.steps()) {
            perform(step);
            start = step.startsWith("setHtml ") ? fx(editor::getHtml) : start;
        }
        expect(example.expected());
        assertUndoesTo(start);
    }

    private void perform(String step) {
        String argument = step.substring(step.indexOf(' ') + 1);
        switch (step.substring(0, step.indexOf(' '))) {
            case "key" -> Desktop.keys(argument);
            case "type" -> Desktop.type(argument);
            case "perform" -> onFx(() -> editor.perform(MarkupAction.valueOf(argument)));
            case "pasteHtml" -> onFx(() -> editor.pasteHtml(argument));
            case "pasteText" -> onFx(() -> editor.pasteText(argument));
            case "setHtml" -> load(argument);
            case "setFontFamily" -> onFx(() -> editor.setFontFamily(argument.isEmpty() ? null : argument));
            case "setFontSize" -> onFx(() -> editor.setFontSize(argument));
            case "insertTable" -> onFx(() -> editor.insertTable(1, Integer.parseInt(argument)));
            default -> throw new IllegalArgumentException(step);
        }
    }
}
