package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.nio.file.Path;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.MarkdownModeFixture;
import org.markupfx.core.internal.model.Block;

/** The boxes of other Markdown dialects. */
class BoxesTest extends MarkdownModeFixture {
    private static final String DIALECTS = "::: tip A & \"b\"\n**c\nd:: e**\n:::\n\n!!! danger\n    e\n    f:: g\n";

    @Test
    void theEngineWritesBoxesAndSoftBreaksAsJavaDoes() {
        String html = fx(() -> editor.getDocumentFormat().fromMarkdown(DIALECTS));
        assertThat(html).contains("md:box", "md:soft-break");
        onFx(() -> {
            editor.setMarkdown(DIALECTS);
            editor.selectAll();
            editor.copy();
            editor.setMarkdownMode(false);
            editor.setHtml("");
            editor.paste();
        });
        expect(html);
        assertThat(count("br.markup-soft-break")).isEqualTo(2);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '¦', quoteCharacter = '\0', textBlock = """
            Enter stays inside          ¦ <box ::: tip><p>a‸</p></box> ¦ Return; "b" ¦ <box ::: tip><p>a</p><p>b‸</p></box>
            a second Enter leaves       ¦ <box !!! tip><p>a‸</p></box> ¦ Return Return; "b" ¦ <box !!! tip><p>a</p></box><p>b‸</p>
            Backspace at its start      ¦ <p>a</p><box ::: tip><p>‸b</p></box> ¦ BackSpace ¦ <p>a‸</p><box ::: tip><p>b</p></box>
            with nothing before it      ¦ <box ::: tip><p>‸b</p></box> ¦ ctrl+BackSpace; "a" ¦ <box ::: tip><p>a‸b</p></box>
            Backspace after it          ¦ <box ::: tip><p>a</p></box><p>‸b</p> ¦ BackSpace ¦ <box ::: tip><p>a‸</p></box><p>b</p>
            Delete before it            ¦ <p>a‸</p><box ::: tip><p>b</p></box> ¦ Delete ¦ <p>a</p><box ::: tip><p>‸b</p></box>
            Delete at its end           ¦ <box ::: tip><ul><li>a‸</li></ul></box><p>b</p> ¦ Delete ¦ <box ::: tip><ul><li>a</li></ul></box><p>‸b</p>
            between two                 ¦ <box ::: a><p>a</p></box><box ::: b><p>‸b</p></box> ¦ BackSpace ¦ <box ::: a><p>a‸</p></box><box ::: b><p>b</p></box>
            an empty line after it      ¦ <box ::: tip><p>a</p></box><p>‸</p><p>b</p> ¦ BackSpace ¦ <box ::: tip><p>a‸</p></box><p>b</p>
            an empty line before it     ¦ <p>a</p><p></p><box ::: tip><p>‸b</p></box> ¦ BackSpace ¦ <p>a</p><box ::: tip><p>‸b</p></box>
            its empty first line        ¦ <p>a</p><box ::: tip><p>‸</p><p>b</p></box> ¦ BackSpace ¦ <p>a</p><box ::: tip><p>‸b</p></box>
            its empty last line         ¦ <box ::: tip><p>a</p><p>‸</p></box><p>b</p> ¦ Delete ¦ <box ::: tip><p>a‸</p></box><p>b</p>
            an emptied box goes         ¦ <p>a</p><box ::: tip><p>b‸</p></box> ¦ BackSpace BackSpace ¦ <p>a</p><p>‸</p>
            its paragraphs join         ¦ <box ::: tip><p>a</p><p>‸b</p></box> ¦ BackSpace ¦ <box ::: tip><p>a‸b</p></box>
            a bullet goes first         ¦ <box ::: tip><ul><li>‸a</li></ul></box> ¦ BackSpace ¦ <box ::: tip><p>‸a</p></box>
            Tab indents within it       ¦ <box ::: tip><ul><li>a</li><li>b‸</li></ul></box> ¦ Tab shift+Tab shift+Tab; OUTDENT ¦ <box ::: tip><ul><li>a</li></ul><p>b‸</p></box>
            typed with its fences       ¦ <p>‸</p> ¦ "::: tip"; Return; "a"; Return; ":::"; Return; "b" ¦ <box ::: tip><p>a</p></box><p>b‸</p>
            a typed admonition          ¦ <p>‸</p> ¦ "???+ note "A title that is longer than any other typed rule""; Return ¦ <box ???+ note &quot;A title that is longer than any other typed rule&quot;><p>‸</p></box>
            taken back                  ¦ <p>‸</p> ¦ ":::note"; Return BackSpace ¦ <p>:::note‸</p>
            not a box                   ¦ <p>‸</p> ¦ "!!! Oh, no"; Return; ":::"; Return ¦ <p>!!! Oh, no</p><p>:::</p><p>‸</p>
            """)
    void keys(String name, String start, String steps, String expected) {
        play(start, steps, expected);
    }

    @Test
    void noBoxIsTypedOutsideTheMode() {
        onFx(() -> editor.setMarkdownMode(false));
        play("<p>‸</p>", "\"::: tip\"; Return", "<p>::: tip</p><p>‸</p>");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ":::",
                "::::",
                ":::a",
                ":::: {.a}",
                "!!!",
                "!!!a",
                "!!!  a",
                "!!! a b \"c, d\"",
                "!!! a\"c\"",
                "!!! a, b",
                "!!!! a",
                "???+ a",
                "???+",
                "=== a",
                "=== \"a\"",
                "===+ \"a\"",
                "===\"a\""
            })
    void theEditorAndTheReaderAgreeOnWhatOpensABox(String line) {
        String html = fx(() -> editor.getDocumentFormat().fromMarkdown(line + "\n:::\n"));
        assertThat(line.matches(Block.Box.FIRST_LINE)).isEqualTo(html.contains("md:box"));
    }

    @Test
    void theFirstLineIsEditedInAForm() {
        start("<box :::: tabs><box ::: tip><p>a‸</p></box></box>");
        Desktop.keys("F2");
        TextField field = find(".source-text");
        onFx(() -> assertThat(field.getText()).isEqualTo("::: tip"));
        perform("\"tip\"; Return");
        await(() -> assertThat(lookup(".label").queryAllAs(Label.class))
                .anyMatch(label -> label.getText().startsWith("Write a line")));
        perform("ctrl+a; \"!!! bug\"; Return; \"b\"");
        expectDocument("<box :::: tabs><box !!! bug><p>ab‸</p></box></box>");

        Desktop.doubleClick(
                point(".markup-box", 0, 0).add(30, 16),
                () -> !lookup(".source-text").queryAll().isEmpty());
        perform("\"::::group\"; Return");
        expectDocument("<box ::::group><box !!! bug><p>‸ab</p></box></box>");
    }

    @Test
    void aBoxHasItsLabelAndColour(@TempDir Path folder) throws IOException {
        onFx(() -> editor.setMarkdown(DIALECTS + "\n::: multiple\n:::\n\n:::note\n:::\n"));
        assertThat(style(".markup-box", "borderLeftColor")).isEqualTo("rgb(28, 100, 49)");
        assertThat(style("[data-info*=danger]", "borderLeftColor")).isEqualTo("rgb(196, 43, 43)");
        assertThat(style("[data-info*=multiple]", "borderLeftColor"))
                .isEqualTo(style("[data-info=note]", "borderLeftColor"));
        Path page = folder.resolve("page.html");
        onFx(() -> editor.exportHtml(page));
        assertThat(page).content().contains("attr(data-info)", "data-info=\" danger\"");
    }
}
