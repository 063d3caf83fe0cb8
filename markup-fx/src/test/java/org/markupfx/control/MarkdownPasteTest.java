package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import javafx.scene.input.Clipboard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.support.MarkdownModeFixture;
import org.markupfx.control.support.OtherProgram;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.ToolbarContents;

/** Pasting in Markdown mode. ⏎ is a line end, and ⇥ a tab. */
class MarkdownPasteTest extends MarkdownModeFixture {
    private static final String CODE_EDITOR = "<meta charset='utf-8'><div style=\"color: #ccc;"
            + "font-family: Consolas, monospace;white-space: pre;\"><div><span style=\"color: #59d;\">%s</span></div></div>";

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '¦', quoteCharacter = '\0', textBlock = """
            Markdown                ¦ <p>‸</p> ¦ paste # A⏎⏎- b⏎- c⏎ ¦ <h1>A</h1><ul><li>b</li><li>c‸</li></ul>
            one undo gives the text ¦ <p>‸</p> ¦ paste # A⏎⏎- b⏎- c; ctrl+z ¦ <p># A</p><p>- b</p><p>- c‸</p>
            the next removes it     ¦ <p>a‸</p> ¦ "b"; paste **c**; ctrl+z ctrl+z ¦ <p>ab‸</p>
            and redo reads it again ¦ <p>a‸x‸b</p> ¦ paste **c**; ctrl+z ctrl+y ¦ <p>a<strong>c</strong>‸b</p>
            into a list             ¦ <ul><li>a</li><li>‸</li></ul> ¦ paste - b⏎- c ¦ <ul><li>a</li><li>b</li><li>c‸</li></ul>
            beside a list           ¦ <ul><li>a</li></ul><p>‸</p> ¦ paste - b⏎- c ¦ <ul><li>a</li><li>b</li><li>c‸</li></ul>
            a box                   ¦ <p>‸</p> ¦ paste ::: tip⏎**a**⏎::: ¦ <box ::: tip><p><strong>a</strong>‸</p></box>
            into code               ¦ <pre><code></code></pre> ¦ paste **a**⏎⏎b ¦ <pre><code>**a**⏎⏎b</code></pre>
            into inline code        ¦ <p><code>a‸b</code></p> ¦ paste **c** ¦ <p><code>a**c**‸b</code></p>
            prose                   ¦ <p>‸</p> ¦ paste ⏎A.⏎⏎ ⏎B.⏎C. ¦ <p>A.</p><p>B.</p><p>C.‸</p>
            a whole line            ¦ <p>a‸b</p> ¦ paste ⏎c⏎⏎ ¦ <p>a</p><p>c</p><p>‸b</p>
            lines in a cell         ¦ table{a/b‸c} ¦ paste d⏎⏎e ¦ table{a/bd<br>e‸c}
            a list in a cell        ¦ table{a/‸} ¦ paste 1. b⏎2. *c* ¦ table{a/1. b<br>2. <em>c</em>‸}
            cells beyond the table  ¦ table{‸} ¦ paste a⇥b⏎c⇥"d⏎e" ¦ table{a,b/c,d<br>e}
            """)
    void text(String name, String start, String steps, String expected) {
        play(start, steps, expected);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '¦', quoteCharacter = '\0', textBlock = """
            looks          ¦ <h2 id=a align=center dir=rtl><u>a</u>b<sup>2</sup><img src=a.png width=9 height=9></h2> ¦ <h2>ab<sup>2</sup><img src="a.png"></h2>
            a table        ¦ <table class=bordered-table-none><tr><td width=90>a<td>b<tr><th>c<td align=right><p>d<p>e</table> ¦ table{a,b/c,d<br>e}
            merged cells   ¦ <table><tr><td colspan=2>a<tr><td rowspan=2>b<td>c<tr><td>d</table> ¦ table{a,/b,c/,d}
            a whole column ¦ <table><tr><td align=right>a<tr><td align=right>b</table> ¦ table{<p style="text-align: right">a</p>/<p style="text-align: right">b</p>}
            a lone cell    ¦ <table><tr><td><h1>a</h1><p><u>b</u></table> ¦ <h1>a</h1><p>b</p>
            """)
    void otherProgramsHtml(String name, String html, String expected) {
        start("<p>‸</p>");
        onFx(() -> editor.pasteHtml(html));
        expectDocument(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{% include a.html b=\"<b>c</b> *d*\" %}",
                "{{< figure caption=\"<a href='b.md'>c</a>\" >}}",
                "{{< figure\n  src=\"a_b.png\"\n>}}",
                "{{< highlight go >}}\nfunc a() {\n\tb := c[0]\n\n}\n{{< /highlight >}}",
                "Text\n{: .note}"
            })
    void otherDialectsAreSavedAsTheyWerePasted(String text) {
        onFx(() -> {
            editor.setMarkdown("");
            editor.pasteText(text);
        });
        await(() -> assertThat(editor.getMarkdown().strip()).isEqualTo(text));
    }

    @Test
    void htmlKeepsWhatTheHostKeeps() {
        onFx(() -> {
            editor.setToolbarContents(ToolbarContents.builder()
                    .keepInMarkdownMode(MarkupAction.UNDERLINE)
                    .build());
            editor.pasteHtml("<p align=center><u>a</u></p>");
        });
        expectDocument("<p><u>a</u></p>");
    }

    @Test
    void aCodeEditorsCopyIsPlainText() throws IOException {
        try (OtherProgram program = new OtherProgram()) {
            copyFromCodeEditor(program, "**a**");
            play("<p>‸</p>", "ctrl+v", "<p><strong>a</strong>‸</p>");
            play("<p>‸</p>", "ctrl+shift+v", "<p>**a**‸</p>");
            copyFromCodeEditor(program, "Words.");
            play("<p>‸</p>", "ctrl+v", "<p>Words.‸</p>");
            copyFromCodeEditor(program, "  run();");
            play("<p>‸</p>", "ctrl+v", "<pre><code>  run();</code></pre>");
        }
    }

    private static void copyFromCodeEditor(OtherProgram program, String text) {
        program.copy("text", text, "html", CODE_EDITOR.formatted(text));
        await(() -> assertThat(Clipboard.getSystemClipboard().getString()).isEqualTo(text));
    }

    @Test
    void droppedTextIsReadToo() throws IOException {
        start("<p>‸</p>");
        try (OtherProgram program = new OtherProgram()) {
            program.dragTo(point(1), "text", "**a**");
            expectDocument("<p>‸<strong>a</strong>‸</p>");
        }
        onFx(editor::undo);
        expectDocument("<p>**a**</p>");
    }

    @Test
    void textStaysTextOutsideTheMode() {
        onFx(() -> editor.setMarkdownMode(false));
        play("<p>‸</p>", "paste **a**⏎⏎b", "<p>**a**</p><p></p><p>b‸</p>");
    }
}
