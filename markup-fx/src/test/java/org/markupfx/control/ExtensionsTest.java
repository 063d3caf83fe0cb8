package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;
import static org.markupfx.core.RandomDocuments.CALLOUT;
import static org.markupfx.core.RandomDocuments.CARD;
import static org.markupfx.core.RandomDocuments.COMMENT;
import static org.markupfx.core.RandomDocuments.FIELD;
import static org.markupfx.core.RandomDocuments.MENTION;
import static org.markupfx.core.RandomDocuments.OPEN;
import static org.markupfx.core.RandomDocuments.TERM;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.geometry.Point2D;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.core.DocumentFormat;
import org.markupfx.core.Extension;
import org.markupfx.core.ExtensionElement;
import org.markupfx.core.HtmlFiles;
import org.markupfx.core.Markdown;

class ExtensionsTest extends EditorFixture {
    private static final String A_FIELD = "<span class=field data-name=a></span>";

    @BeforeEach
    void declare() {
        allow(OPEN);
    }

    private void open(String html, int anchor, int head) {
        onFx(() -> {
            editor.setHtml(html);
            editor.select(anchor, head);
        });
    }

    private void expectCleaned(String html) {
        await(() -> assertThat(editor.getHtml()).isEqualTo(OPEN.clean(html)));
    }

    private List<ExtensionElement> all(Extension extension) {
        return fx(() -> editor.getElements(extension));
    }

    @Test
    void anAtomIsInsertedListedChangedAndRemoved() {
        load("<p>a|b</p>");
        onFx(() -> editor.insertElement(FIELD, Map.of("data-name", "x")));
        assertThat(all(FIELD)).containsExactly(new ExtensionElement("field", Map.of("data-name", "x"), "{{x}}", 2, 3));
        ExtensionElement stale = all(FIELD).get(0);
        onFx(() -> editor.updateElement(stale, Map.of("data-name", "y")));
        onFx(() -> editor.removeElement(stale));
        assertThat(fx(editor::getText)).isEqualTo("a{{y}}b");
        onFx(() -> editor.removeElement(all(FIELD).get(0)));
        expect("<p>a|b</p>");
        Desktop.keys("ctrl+z ctrl+z");
        assertThat(fx(editor::getText)).isEqualTo("a{{x}}b");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            2; Delete;                       <p>ab</p>
            3; BackSpace;                    <p>ab</p>
            3; ctrl+BackSpace;               <p>ab</p>
            2; Right x;                      <p>a@xb</p>
            3; Left x;                       <p>ax@b</p>
            2; shift+Right x;                <p>axb</p>
            2; shift+Right ctrl+x End ctrl+v; <p>ab@</p>
            2; ctrl+shift+c;                 <p>a@b</p>
            """)
    void anAtomIsOneThingToTheKeys(int caret, String keys, String expected) {
        open("<p>a" + A_FIELD + "b</p>", caret, caret);
        Desktop.keys(keys);
        expectCleaned(expected.replace("@", A_FIELD));
    }

    @Test
    void aMarkRunsOverBlocksAndLiesBesideOthers() {
        load("<p>a|b</p><p>c|d</p>");
        onFx(() -> {
            editor.insertElement(TERM, Map.of());
            editor.insertElement(COMMENT, Map.of("data-id", "1"));
            editor.insertElement(COMMENT, Map.of("data-id", "2"));
        });
        expectCleaned(
                "<p>a<abbr><span class=comment data-id=2>b</span></abbr></p><p><span class=comment data-id=2><abbr>c</abbr></span>d</p>");
        assertThat(all(COMMENT)).containsExactly(new ExtensionElement("comment", Map.of("data-id", "2"), "", 2, 6));
        onFx(() -> editor.select(5, 5));
        assertThat(fx(editor::getSelectionState).getElements())
                .extracting(ExtensionElement::name)
                .containsExactlyInAnyOrder("comment", "term");
        onFx(() -> editor.getSelectionState().getElements().forEach(editor::removeElement));
        expect("<p>ab</p><p>cd</p>");
    }

    @Test
    void aContainerIsWrittenInAndLeft() {
        load("<p>a|</p>");
        onFx(() -> editor.insertElement(CALLOUT, Map.of("data-kind", "note")));
        Desktop.keys("Return minus space b Return Return Return c");
        expectCleaned("<aside class=callout data-kind=note><p>a</p><ul><li>b</ul></aside><p>c</p>");
        onFx(() -> editor.updateElement(all(CALLOUT).get(0), Map.of("data-kind", "warning")));
        assertThat(all(CALLOUT).get(0).attributes()).containsValue("warning");
        onFx(() -> editor.removeElement(all(CALLOUT).get(0)));
        expect("<p>a</p><ul><li><p>b</p></li></ul><p>c|</p>");
    }

    @Test
    void aClickTellsTheInnermostElementAndItsBounds() {
        open(
                "<aside class=callout><p>a <abbr>a term</abbr> " + A_FIELD + "</p></aside><div class=card>Card</div>",
                2,
                2);
        for (String selector : List.of(".term", ".field", ".card")) {
            Point2D at = point(selector, 0.5, 0.5);
            Desktop.click(at);
            await(() -> assertThat(heard.lastBounds)
                    .isNotNull()
                    .matches(bounds -> bounds.contains(at) && bounds.getHeight() < 30));
        }
        Desktop.click(point(".callout", 0.9, 0.3));
        assertThat(heard.all("element")).containsExactly("term 4", "field 11", "card 14", "callout 0");
    }

    @Test
    void wrongUsesSayWhatIsWrong() {
        Extension other = Extension.mark("other", "span").build();
        assertThatThrownBy(() -> onFx(() -> editor.insertElement(other, Map.of())))
                .hasMessageContaining("other has not been added");
        assertThatThrownBy(() -> onFx(() -> editor.insertElement(FIELD, Map.of("onclick", "a"))))
                .hasMessageContaining("onclick");
        assertThatThrownBy(() -> onFx(() -> editor.insertElement(CARD, Map.of("data-id", "a"))))
                .hasMessageContaining("data-id");
        assertThatThrownBy(() -> onFx(() -> editor.insertElement(MENTION, Map.of("href", "javascript:a"))))
                .hasMessageContaining("javascript:a");
        expect("<p></p>");
    }

    @Test
    void switchingOneOffLosesNothingUntilTheNextDocument() {
        open("<p>" + A_FIELD + "</p>", 1, 1);
        allow(DocumentFormat.DEFAULT);
        String markdown = fx(editor::getMarkdown);
        assertThat(markdown).contains("data-name=\"a\"");
        String html = fx(editor::getHtml);
        onFx(() -> editor.setMarkdown(markdown));
        assertThat(Markdown.fromHtml(fx(editor::getHtml)))
                .as("Markdown keeps it as source")
                .isEqualTo(markdown);
        onFx(() -> editor.setHtml(html));
        expect("<p>{{a}}</p>");
        assertThat(heard.all("dropped")).containsExactly("{EXTENSIONS=1}");
    }

    @Test
    void aDocumentFromTheConstructorWaitsForTheDeclarations() {
        MarkupEditorView early = fx(() -> {
            MarkupEditorView view = new MarkupEditorView(A_FIELD);
            view.getExtensions().add(FIELD);
            return view;
        });
        assertThat(fx(awaitReady(early)::getText)).isEqualTo("{{a}}");
        onFx(early::dispose);
    }

    @Test
    void theySurviveWindowingAndExport(@TempDir Path folder) throws IOException {
        String html = OPEN.clean(
                "<aside class=callout>" + ("<p>" + A_FIELD + "</p><div class=card>c</div>").repeat(400) + "</aside>");
        open(html, 2, 2);
        assertThat(count(".markup-spacer")).isPositive();
        assertThat(all(FIELD)).hasSize(400);
        onFx(() -> editor.exportHtml(folder.resolve("a.html")));
        assertThat(OPEN.clean(HtmlFiles.read(folder.resolve("a.html")))).isEqualTo(html);
    }
}
