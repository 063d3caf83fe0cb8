package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markupfx.control.internal.chrome.actions.builtin.ActionGroup;
import org.markupfx.control.internal.chrome.actions.builtin.BuiltInActions;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.OtherProgram;
import org.markupfx.core.DocumentFormat;
import org.markupfx.core.HtmlFiles;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.ToolbarContents;

/** Writing Markdown's own elements with real keys and clicks. ⏎ is a line end. */
class MarkdownEditingTest extends EditorFixture {
    private void open(String markdown) {
        onFx(() -> {
            editor.setFormulasAllowed(true);
            editor.setMarkdown(markdown.replace('⏎', '\n'));
        });
    }

    private void expectMarkdown(String markdown) {
        await(() -> assertThat(editor.getMarkdown().replace('\n', '⏎')).isEqualTo(markdown));
    }

    private static void submit(String text) {
        Desktop.type(text);
        Desktop.keys("Return");
    }

    /** A step is an action's name, text in quotes, or keys. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '¦', quoteCharacter = '\0', textBlock = """
            a footnote                    ¦ a b⏎ ¦ Right; FOOTNOTE; "note"; FOOTNOTE; "!" ¦ a[^1]! b⏎⏎[^1]: note⏎
            a second footnote             ¦ a[^4]⏎⏎[^4]:  b⏎ ¦ shift+Right; FOOTNOTE; "c" ¦ a[^5][^4]⏎⏎[^4]:  b⏎⏎[^5]: c⏎
            leaving a footnote            ¦ [^1]: a ¦ End Return Return; "b" ¦ [^1]: a⏎⏎b
            an alert                      ¦ a _b_⏎c ¦ ALERT_TIP; ALERT_WARNING ¦ > [!WARNING]⏎> a _b_⏎> c
            no alert any more             ¦ > [!NOTE]⏎> a ¦ ALERT_NOTE ¦ a
            details around text           ¦ a ¦ DETAILS; "More" ¦ <details>⏎<summary>More</summary>⏎⏎a⏎⏎</details>
            a summary's text              ¦ <details><summary>a</summary>⏎⏎b⏎</details> ¦ End; "!" ¦ <details><summary>a!</summary>⏎⏎b⏎</details>
            a key                         ¦ a ¦ End; " "; KEY; "Tab"; KEY; " b" ¦ a <kbd>Tab</kbd> b
            front matter                  ¦ a⏎ ¦ FRONT_MATTER; "b: c"; Return; "d: e" ¦ ---⏎b: c⏎d: e⏎---⏎⏎a⏎
            typing starts below it        ¦ ---⏎a: b⏎---⏎c ¦ "d" ¦ ---⏎a: b⏎---⏎dc
            nothing goes above it         ¦ ---⏎a: b⏎---⏎c ¦ ctrl+Home Up Left; "d" ¦ ---⏎da: b⏎---⏎c
            text does not join it         ¦ ---⏎a: b⏎---⏎c ¦ BackSpace; "d"; Delete; "e" ¦ ---⏎a: bd⏎---⏎ec
            out of place it is code       ¦ ---⏎a: b⏎---⏎c ¦ ctrl+Home; HORIZONTAL_RULE ¦ ---⏎⏎```yaml⏎a: b⏎```⏎c
            a typed formula               ¦ a ¦ End; " $x_1$, $5 and $6 or $a/$b" ¦ a $x_1$, $5 and $6 or $a/$b
            a typed formula taken back    ¦ a ¦ End; " $x$ "; BackSpace; "b" ¦ a \\$x\\$ b
            a formula block               ¦ a ¦ End Return; "$$"; Return; "x^2"; ctrl+Return; "b" ¦ a⏎⏎$$⏎x^2⏎$$⏎⏎b
            the arrows enter a drawing    ¦ a⏎⏎$$⏎x⏎$$⏎⏎b ¦ Down End; "y"; Down End; "c" ¦ a⏎⏎$$⏎xy⏎$$⏎⏎bc
            source is edited in place     ¦ <!-- a -->⏎b ¦ End Left Left Left Left; "c" ¦ <!-- ac -->⏎b
            source is deleted whole       ¦ a<b c>d ¦ End Left BackSpace ¦ ad
            a link's last word            ¦ [a b][r]⏎⏎[r]: /u ¦ End shift+Left; "cd, e" ¦ [a cd][r], e⏎⏎[r]: /u
            a link's only word            ¦ [a](/u) ¦ shift+End; "bc" ¦ [bc](/u)
            an address is typed over      ¦ <https://a.org> ¦ shift+End; "bc" ¦ bc
            a row in an aligned column    ¦ a|b⏎-|-:⏎c|d ¦ ctrl+End Tab; "e"; Tab; "f" ¦ a|b⏎-|-:⏎c|d⏎| e | f |
            """)
    void edits(String name, String markdown, String steps, String expected) {
        open(markdown);
        for (String step : steps.split("; ")) {
            if (step.matches("[A-Z_]+")) {
                onFx(() -> editor.perform(MarkupAction.valueOf(step)));
            } else if (step.startsWith("\"")) {
                Desktop.type(step.substring(1, step.length() - 1));
            } else {
                Desktop.keys(step);
            }
        }
        expectMarkdown(expected);
        onFx(() -> {
            assertThat(editor.getDocumentFormat().fromMarkdown(editor.getMarkdown()))
                    .isEqualTo(editor.getHtml());
            while (editor.getSelectionState().canUndo()) {
                editor.undo();
            }
        });
        expectMarkdown(markdown);
    }

    @Test
    void formulasAreDrawnOnlyWhileTheyAreAllowed(@TempDir Path folder) throws IOException {
        open("$\\frac12$ $\\nonsense$ $\\href{javascript:a}{b}$⏎⏎$$⏎a<b⏎$$⏎⏎```math⏎c⏎```");
        await(() -> assertThat(count("math")).isEqualTo(3));
        assertThat(count("math mfrac")).isOne();
        assertThat(count("[href*=javascript]")).isZero();
        assertThat(style("pre.markup-formula", "opacity")).isEqualTo("0");
        Path page = folder.resolve("page.html");
        onFx(() -> editor.exportHtml(page));
        assertThat(page).content().contains("<mfrac>");
        assertThat(DocumentFormat.DEFAULT.clean(HtmlFiles.read(page))).isEqualTo(fx(editor::getHtml));

        Desktop.click(point(".markup-formula-block math", 0.5, 0.5));
        await(() -> assertThat(style("pre.markup-formula", "opacity")).isEqualTo("1"));
        onFx(() -> editor.setFormulasAllowed(false));
        assertThat(count("math")).isZero();
    }

    @Test
    void switchingFormulasOnLaterEditsNothing() {
        onFx(() -> {
            editor.setMarkdown("$a$\n\nb");
            editor.setFormulasAllowed(true);
            editor.insertText("c ");
        });
        expectMarkdown("c $a$⏎⏎b");
    }

    @Test
    void formulasAndSourceInALineAreEditedInAForm() {
        open("a $x$ <b c>");
        await(() -> assertThat(count("math")).isOne());
        Desktop.doubleClick(
                point("span.markup-formula", 0.5, 0.5),
                () -> !lookup(".formula-text").queryAll().isEmpty());
        submit("y^2");
        expectMarkdown("a $y^2$ <b c>");
        Desktop.keys("End shift+Left F2");
        assertThat(EditorFixture.<TextField>find(".source-text").getText()).isEqualTo("<b c>");
        submit("<d e>");
        onFx(() -> editor.perform(MarkupAction.FORMULA));
        find(".formula-text");
        submit("z");
        expectMarkdown("a $y^2$ <d e>$z$");
        assertThat(heard.all("element")).isEmpty();
    }

    @Test
    void aFootnotesReferenceLeadsToIt() {
        open("a[^n]⏎⏎[^n]: b");
        Desktop.doubleClick(
                point(".markup-footnote-ref", 0.5, 0.5),
                () -> fx(editor::getSelection).from() > 4);
        Desktop.type("c");
        expectMarkdown("a[^n]⏎⏎[^n]: bc");
    }

    @Test
    void copiesAndPastesMarkdown() throws IOException {
        try (OtherProgram program = new OtherProgram()) {
            load("<h2>|a <em>b|</em></h2><p>c</p>");
            onFx(() -> editor.perform(MarkupAction.COPY_AS_MARKDOWN));
            assertThat(program.clipboard("text")).isEqualTo("## a *b*");
            load("<p>a|b</p>");
            program.copy("text", "**c** <d>", "html", "<p>ignored</p>");
            await(() -> assertThat(Clipboard.getSystemClipboard().hasHtml()).isTrue());
            onFx(() -> editor.perform(MarkupAction.PASTE_AS_MARKDOWN));
            expectMarkdown("a**c** <d>b⏎");
        }
        load("<p>a</p><p>|</p>");
        onFx(() -> editor.pasteMarkdown("---\nb: c\n---\n\n> [!TIP]\n> d"));
        expectMarkdown("a⏎⏎```yaml⏎b: c⏎```⏎⏎> [!TIP]⏎> d⏎");
    }

    @Test
    void aHostLeavesThemOutOfTheToolbar() {
        assertThat(EditorFixture.<MenuButton>find(".insert-more-menu").getItems())
                .extracting(MenuItem::getText)
                .contains("Footnote", "Details", "Front Matter", "Warning")
                .doesNotContain("Formula Block");
        onFx(() -> editor.setToolbarContents(ToolbarContents.builder()
                .without(Stream.of(ActionGroup.MORE_INSERTS, ActionGroup.ALERTS)
                        .flatMap(group -> BuiltInActions.in(group).stream())
                        .toArray(MarkupAction[]::new))
                .build()));
        await(() -> assertThat(lookup(".insert-more-menu").queryAll()).isEmpty());
    }

    @Test
    void theMarkdownPropertyBindsBothWays() {
        StringProperty note = new SimpleStringProperty("*  a\r\n*  _b_");
        MarkupEditorView early = fx(() -> {
            MarkupEditorView view = new MarkupEditorView();
            view.markdownProperty().bindBidirectional(note);
            assertThat(view.getMarkdown()).isEqualTo(note.get());
            return view;
        });
        awaitReady(early);
        onFx(() -> {
            assertThat(note.get()).isEqualTo("*  a\r\n*  _b_");
            early.insertText("c");
            assertThat(note.get()).isEqualTo("*  ca\r\n*  _b_");
            assertThat(early.getSelectionState().canUndo()).isTrue();
            note.set("d\n=");
            assertThat(early.getHtml()).isEqualTo("<h1>d</h1>");
            assertThat(early.getSelectionState().canUndo()).isFalse();
            early.setHtml("<h1>d</h1>");
            assertThat(note.get()).isEqualTo("# d\n");
            early.dispose();
        });
    }
}
