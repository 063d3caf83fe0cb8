package org.markupfx.control;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.onFx;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.NewEditor;
import org.markupfx.core.RandomDocuments;
import org.markupfx.core.RandomMarkdown;

/** A binding gets Markdown that is built on the last save. A snapshot's is made from nothing, and must be the same. */
@NewEditor
class MarkdownBindingTest extends EditorFixture {
    private static final List<String> KEYS = List.of(
            "a space b",
            "Return",
            "Return Return",
            "Tab",
            "shift+Tab",
            "BackSpace",
            "Delete",
            "ctrl+b x",
            "alt+Up",
            "ctrl+z",
            "shift+Down BackSpace");

    private static final String LONG_LIST = IntStream.range(0, 40)
            .mapToObj(i -> "* item _" + i + "_\n" + (i % 5 == 0 ? "\t* part\n" : ""))
            .collect(joining());

    @ParameterizedTest(name = "Markdown mode {0}")
    @ValueSource(booleans = {true, false})
    void followsAnyEdits(boolean markdownMode) {
        StringProperty model = new SimpleStringProperty("");
        onFx(() -> {
            editor.setMarkdownMode(markdownMode);
            editor.markdownProperty().bindBidirectional(model);
        });
        RandomDocuments.seeds(10).forEach(seed -> {
            String original = new RandomMarkdown(seed).text() + "\n\n" + LONG_LIST;
            Random random = new Random(seed * 13);
            onFx(() -> model.set(original));
            for (int step = 0; step < 15; step++) {
                int position = 1 + random.nextInt((int) number("MU.view.state.doc.content.size") - 1);
                onFx(() -> editor.select(position, position));
                Desktop.keys(KEYS.get(random.nextInt(KEYS.size())));
                onFx(() -> {
                    assertThat(model.get())
                            .as("seed %d", seed)
                            .isEqualTo(editor.takeSnapshot().getMarkdown());
                    editor.requestFocus();
                });
            }
        });
        onFx(() -> editor.markdownProperty().unbindBidirectional(model));
    }

    @Test
    void theModeCanChangeWhileADocumentIsOpen() {
        onFx(() -> {
            editor.setMarkdown("::: tip\n__a__\n:::\n\nb\n");
            editor.requestFocus();
        });
        Desktop.keys("ctrl+End c Return");
        onFx(() -> {
            assertThat(editor.getMarkdown()).isEqualTo("::: tip\n__a__\n:::\n\nbc\n\n<p></p>\n");
            editor.setMarkdownMode(true);
            assertThat(editor.getMarkdown()).isEqualTo("::: tip\n__a__\n:::\n\nbc\n");
            editor.setMarkdown(editor.getMarkdown());
            editor.setMarkdownMode(false);
            editor.insertText("d");
            assertThat(editor.getMarkdown()).isEqualTo("::: tip\n__da__\n:::\n\nbc\n");
        });
    }
}
