package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.core.RandomDocuments;
import org.markupfx.core.RangeMark;

/** Alt+Enter does what a click would, for what is no link. */
class ActivationKeysTest extends EditorFixture {
    private static final String ELEMENTS =
            "<aside class=callout><p>a <abbr>a term</abbr> <span class=field data-name=a></span></p></aside>"
                    + "<div class=card>Card</div><p>plain</p>";

    @BeforeEach
    void declare() {
        allow(RandomDocuments.OPEN);
    }

    @ParameterizedTest
    @CsvSource({
        "6, 6, term 4",
        "10, 10, term 4",
        "11, 11, field 11",
        "12, 12, field 11",
        "11, 12, field 11",
        "2, 2, callout 0"
    })
    void itReportsTheElementAtTheSelection(int anchor, int head, String reported) {
        onFx(() -> {
            editor.setHtml(ELEMENTS);
            editor.select(anchor, head);
        });
        Desktop.keys("alt+Return");
        assertThat(heard.all("element")).containsExactly(reported);
        assertThat(fx(editor::isModified)).isFalse();
    }

    @Test
    void itReportsASelectedBlockAndNothingInPlainText() {
        onFx(() -> editor.setHtml(ELEMENTS));
        Desktop.keys("ctrl+End alt+Return Home Left alt+Return");
        assertThat(heard.all("element")).containsExactly("card 14");
    }

    @Test
    void itReportsTheShortestRangeMark() {
        load("<p>one t|wo three</p>");
        onFx(() -> editor.setRangeMarks("marks", List.of(RangeMark.of(1, 14, "long"), RangeMark.of(5, 8, "short"))));
        Desktop.keys("alt+Return End alt+Return");
        assertThat(heard.all("mark"))
                .satisfiesExactly(
                        first -> assertThat(first).contains("short"),
                        second -> assertThat(second).contains("long"));
    }

    @Test
    void itGoesToAFootnoteAndBack() {
        onFx(() -> {
            editor.setMarkdown("a[^1] b\n\n[^1]: note\n");
            editor.select(3, 3);
        });
        Desktop.keys("alt+Return x alt+Return y");
        assertThat(fx(editor::getMarkdown)).contains("a[^1]y b", "[^1]: notex");
    }

    @Test
    void theHostsHandlerWins() {
        List<KeyCode> handled = new ArrayList<>();
        onFx(() -> {
            editor.setHtml(ELEMENTS);
            editor.select(6, 6);
            root.setOnKeyPressed(key -> {
                handled.add(key.getCode());
                key.consume();
            });
        });
        Desktop.keys("alt+Return");
        assertThat(handled).contains(KeyCode.ENTER);
        assertThat(heard.all("element")).isEmpty();
    }
}
