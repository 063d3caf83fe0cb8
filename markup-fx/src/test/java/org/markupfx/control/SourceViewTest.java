package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.internal.features.source.SourceLines;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.Fx;
import org.markupfx.control.support.Screenshot;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.RandomDocuments;
import org.markupfx.core.SourceSyntax;
import org.markupfx.core.ToolbarContents;

class SourceViewTest extends EditorFixture {
    private static final String TOGGLE = "ctrl+shift+m";

    @BeforeEach
    void offerIt() {
        onFx(() -> editor.setSourceViewAllowed(true));
    }

    private MarkupEditorView text() {
        MarkupEditorView text = find(".markup-source-view > .markup-editor-view");
        awaitReady(text);
        await(() -> assertThat(text.isFocused()).isTrue());
        return text;
    }

    private void openSource() {
        Desktop.keys(TOGGLE);
        text();
    }

    private void goBack() {
        Desktop.keys(TOGGLE);
        await(() -> assertThat(editor.getSourceSyntax()).isNull());
    }

    private void expectSource(String source) {
        MarkupEditorView text = text();
        await(() -> assertThat(SourceLines.fromHtml(text.getHtml())).isEqualTo(source));
    }

    private void replaceSource(String source) {
        MarkupEditorView text = text();
        onFx(() -> {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, source));
            text.selectAll();
            text.paste();
        });
        expectSource(source);
    }

    private static void expectNotice(String part) {
        Label notice = find(".source-notice > .label");
        await(() -> assertThat(notice.getText()).contains(part));
    }

    private static String notice() {
        return SourceViewTest.<Label>find(".source-notice > .label").getText();
    }

    @Test
    void isNotOfferedByDefault() {
        onFx(() -> {
            editor.setSourceViewAllowed(false);
            editor.perform(MarkupAction.SOURCE_VIEW);
            assertThat(editor.getSourceSyntax()).isNull();
            assertThat(editor.lookupAll(".action-source-view")).isEmpty();
        });
    }

    @Test
    void keepsTheCaretBothWaysAndIsOneUndoStep() throws Exception {
        load("<h1>Title</h1><p>one <strong>tw|o</strong> three</p>");
        Desktop.type("1");
        openSource();
        Desktop.type("2");
        // Each of these reaches the document by itself.
        await(() -> assertThat(editor.getHtml()).contains("tw12o"));
        pause();
        Desktop.keys("Up Home Right Right Right Right");
        Desktop.type("<em>3</em>");
        expectSource("<h1><em>3</em>Title</h1>\n<p>one <strong>tw12o</strong> three</p>");
        Desktop.keys("Right");
        Screenshot.save("source-view");
        goBack();
        expect("<h1><em>3</em>T|itle</h1><p>one <strong>tw12o</strong> three</p>");
        Desktop.type("4");
        Desktop.keys("ctrl+z ctrl+z");
        expect("<h1>Title</h1><p>one <strong>tw1|o</strong> three</p>");
        assertUndoesTo("<h1>Title</h1><p>one <strong>two</strong> three</p>");
    }

    @Test
    void keysThatAreTypedAtOnceArrive() {
        load("<p>a</p>");
        Desktop.keys(TOGGLE + " b c Left d");
        expectSource("<p>bdca</p>");
    }

    @Test
    void lookingChangesNothing() {
        load("<p>a|b c|d</p><p></p>");
        openSource();
        goBack();
        expect("<p>a|b c|d</p><p></p>");
        onFx(() -> assertThat(editor.isModified() || editor.getSelectionState().canUndo())
                .isFalse());
    }

    @Test
    void asksBeforeItDropsAnything() throws Exception {
        load("<p>a|</p>");
        openSource();
        replaceSource("<p>b</p><!-- c --><script>d()</script>");
        assertThat(notice()).isEqualTo("The document cannot keep: scripts (1), comments (1)");
        Desktop.keys(TOGGLE);
        await(() -> assertThat(SourceViewTest.<Node>find(".keep-editing").isFocused())
                .isTrue());
        Screenshot.save("source-view-asks");
        Desktop.keys("Escape");
        expectSource("<p>b</p><!-- c --><script>d()</script>");
        assertThat(heard.all("dropped")).isEmpty();
        Desktop.click(SourceViewTest.<Node>find(".markup-toolbar .action-source-view"));
        Fx.awaitLayout(stage.getScene());
        Desktop.click(SourceViewTest.<Node>find(".go-on"));
        await(() -> assertThat(editor.getSourceSyntax()).isNull());
        Desktop.type("e");
        expect("<p>be|</p>");
        assertThat(heard.all("dropped")).containsExactly("{SCRIPTS=1, COMMENTS=1}");
    }

    @Test
    void aHostThatSavesMeanwhileGetsWhatWasTyped() {
        StringProperty bound = new SimpleStringProperty("<p>a</p>");
        onFx(() -> editor.htmlProperty().bindBidirectional(bound));
        openSource();
        MarkupEditorView text = text();
        List<Supplier<String>> readers = List.of(
                editor::getHtml,
                fx(editor::htmlProperty)::get,
                () -> editor.takeSnapshot().getHtml(),
                () -> {
                    other.requestFocus();
                    return bound.get();
                },
                () -> {
                    editor.dispose();
                    return bound.get();
                });
        for (int i = 0; i < readers.size(); i++) {
            int typed = i;
            onFx(() -> {
                text.insertText("x");
                assertThat(readers.get(typed).get()).isEqualTo("<p>" + "x".repeat(typed + 1) + "a</p>");
            });
        }
    }

    @Test
    void markdownIsSavedAsItWasTypedAndUndoBringsBackTheOldBytes() {
        String original = "Title\r\n=====\r\n\r\n* one\r\n* __two__\n";
        onFx(() -> {
            editor.setMarkdown(original);
            editor.select(13, 13);
        });
        openSource();
        Desktop.keys("Return");
        Desktop.type("*   _new_");
        goBack();
        String edited = "Title\r\n=====\r\n\r\n* one\r\n*   _new_\r\n* __two__\n";
        onFx(() -> assertThat(editor.getMarkdown()).isEqualTo(edited));
        Desktop.keys("ctrl+z");
        await(() -> assertThat(editor.getMarkdown()).isEqualTo(original));
        onFx(() -> assertThat(editor.isModified()).isFalse());
        Desktop.keys("ctrl+y");
        await(() -> assertThat(editor.takeSnapshot().getMarkdown()).isEqualTo(edited));
    }

    @Test
    void anEditOfMarkdownsSignsAloneCounts() {
        onFx(() -> editor.setMarkdown("*a*\n"));
        openSource();
        replaceSource("_a_\n\n\n");
        goBack();
        onFx(() -> {
            assertThat(editor.isModified()).isTrue();
            assertThat(editor.getMarkdown()).isEqualTo("_a_\n\n\n");
        });
    }

    @Test
    void nothingIsCorrectedAsItWouldBeAfterAKey() {
        String original = "a[^1]\n\n[^1]: note\n";
        String edited = "a\n\n- b\n\n* c\n\n[^1]: note\n";
        onFx(() -> editor.setMarkdown(original));
        openSource();
        replaceSource(edited);
        goBack();
        onFx(() -> {
            assertThat(editor.getMarkdown()).isEqualTo(edited);
            editor.undo();
            assertThat(editor.getMarkdown()).isEqualTo(original);
            editor.redo();
            assertThat(editor.getMarkdown()).isEqualTo(edited);
        });
    }

    @Test
    void anEmbeddedPictureIsFoldedAndComesBack() {
        String image = "<img src=\"data:image/png;base64," + "AAAA".repeat(500) + "\">";
        load("<p>a" + image + "</p>");
        openSource();
        assertThat(SourceLines.fromHtml(fx(text()::getHtml)))
                .matches("<p>a<img src=\"data:image/png;base64,…\\d+…\"></p>");
        Desktop.keys("ctrl+a ctrl+c End Return ctrl+v");
        expect(("<p>a" + image + "</p>").repeat(2));
        String other = "<p>" + image.replace('A', 'B') + "</p>";
        onFx(() -> editor.setHtml(other));
        text();
        Desktop.keys("End Return ctrl+v");
        expect(other + "<p>a" + image + "</p>");
        replaceSource("<img src=\"data:image/png;base64,…7…\">");
        expectNotice("folded picture");
    }

    @Test
    void aHostInsertsAtTheCaretThatTheWriterSees() {
        load("<p>a</p><p>b</p>");
        openSource();
        Desktop.keys("Down");
        onFx(() -> editor.insertText("c"));
        Desktop.type("d");
        expectSource("<p>a</p>\n<p>cdb</p>");
    }

    @Test
    void asksBeforeWordsInAngleBracketsGo() {
        openSource();
        assertThat(fx(editor::checkSource)).isTrue();
        replaceSource("<p>Ann <ann@example.org></p>");
        onFx(editor::markSaved);
        assertThat(fx(editor::isModified)).isTrue();
        assertThat(fx(editor::checkSource)).isFalse();
        Button stay = find(".keep-editing");
        assertThat(fx(stay::isVisible)).isTrue();
        expectNotice("hidden");
        assertThat(fx(editor::getSourceSyntax)).isNotNull();
    }

    @Test
    void pastedTextKeepsEverySpaceAndLine() {
        openSource();
        replaceSource("\n  <p>\ta &amp;  😀\u00a0</p> \n\n\n# https://example.org\n");
        MarkupEditorView text = text();
        Desktop.keys("ctrl+a ctrl+x");
        expectSource("");
        Desktop.keys("ctrl+v");
        expectSource("\n  <p>\ta &amp;  😀\u00a0</p> \n\n\n# https://example.org\n");
        Desktop.keys("ctrl+b");
        Desktop.type("- **a** ");
        await(() -> assertThat(text.getHtml()).endsWith("<p>- **a** </p>"));
    }

    @Test
    void aTextThatTheDocumentRefusesIsKeptUntilTheUserGivesItUp() {
        allow(RandomDocuments.OPEN);
        String locked = "<div data-markupfx=\"region\" id=\"r\" data-locked=\"true\"><p>fixed</p></div>";
        load(locked + "<p>a</p>");
        openSource();
        replaceSource(locked + "<p>b</p>");
        await(() -> assertThat(editor.getHtml()).isEqualTo(locked + "<p>b</p>"));
        replaceSource("<p>c</p>");
        onFx(editor::hideSource);
        assertThat(fx(editor::getSourceSyntax)).isEqualTo(SourceSyntax.HTML);
        assertThat(notice()).contains("protected");
        Desktop.keys("Tab Return");
        await(() -> assertThat(editor.getSourceSyntax()).isNull());
        expect(locked + "<p>a</p>");
    }

    @Test
    void aTextOverALimitSaysSo() {
        load("<p>a</p>");
        openSource();
        replaceSource("<blockquote>".repeat(300));
        assertThat(notice()).contains("nesting 200");
        expect("<p>a</p>");
    }

    @Test
    void aHalfWrittenTagTakesNoTextFromTheDocument() {
        load("<p>one</p><p>two</p>");
        openSource();
        Desktop.keys("End");
        Desktop.type("<a href=\"x");
        expect("<p>one</p><p>two</p>");
        onFx(editor::markSaved);
        assertThat(fx(editor::isModified)).isTrue();
        Desktop.keys(TOGGLE);
        expectNotice("not closed");
        Desktop.keys("Escape");
        Desktop.type("\">a</a>");
        goBack();
        expect("<p>one</p><p><a href=\"x\">a</a></p><p>two</p>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"c", "<!-- c"})
    void aHostsChangeLeavesTheWritersTextAndCaret(String typed) {
        allow(RandomDocuments.ALL);
        load("<!-- about a --><p>a</p><p>b</p>");
        onFx(() -> editor.showSource(SourceSyntax.HTML));
        text();
        Desktop.keys("ctrl+End Return");
        Desktop.type(typed);
        onFx(() -> editor.setElementAttribute(
                editor.getElements(RandomDocuments.ABOUT).get(0), "data-text", "new "));
        Desktop.type("d-->e");
        expectSource("<!-- about new -->\n<p>a</p>\n<p>b</p>\n" + typed + "d-->e");
        assertThat(fx(editor::getHtml))
                .startsWith("<!-- about new --><p>a</p><p>b</p><p>")
                .endsWith("e</p>");
    }

    @Test
    void followsTheHostsDocumentsAndCommands() {
        openSource();
        onFx(() -> editor.setHtml("<p>a</p>"));
        expectSource("<p>a</p>");
        onFx(() -> editor.insertText("b"));
        expectSource("<p>ba</p>");
        onFx(() -> editor.showSource(SourceSyntax.MARKDOWN));
        expectSource("ba\n");
        onFx(() -> editor.loadHtml("<h1>c</h1>"));
        expectSource("# c\n");
    }

    @Test
    void theToolbarServesTheText() {
        onFx(() -> editor.setToolbarContents(ToolbarContents.builder()
                .group(ToolbarContents.Group.CORRECTION, true)
                .build()));
        load("<p>a|</p>");
        openSource();
        Desktop.type("<");
        expectSource("<p>a<</p>");
        assertThat(SourceViewTest.<Node>find(".action-bold").isDisabled()).isTrue();
        assertThat(SourceViewTest.<Node>find(".style-menu").isDisabled()).isTrue();
        Desktop.click(SourceViewTest.<Node>find(".action-undo"));
        expectSource("<p>a</p>");
        Desktop.keys("ctrl+f");
        Desktop.type("p>");
        MarkupEditorView text = find(".markup-source-view > .markup-editor-view");
        await(() -> assertThat(text.getSearchStatus().count()).isEqualTo(2));
    }

    @Test
    void aReadOnlyEditorsSourceIsReadOnly() {
        load("<p>a</p>");
        onFx(() -> editor.setEditable(false));
        openSource();
        Desktop.type("b");
        expectSource("<p>a</p>");
        goBack();
    }

    @Test
    void showsTheHostsOwnMarkup() {
        allow(RandomDocuments.ALL);
        load("<!-- about a --><p><input type=checkbox>b</p>");
        openSource();
        expectSource("<!-- about a -->\n<p><input type=\"checkbox\">b</p>");
        replaceSource(
                "<!-- about c -->\n<div class=markup-page style='color: red'><p><input type=checkbox checked>b</p></div>");
        goBack();
        expect(
                "<!-- about c --><div class=\"markup-page\" style=\"color: red\"><p><input type=\"checkbox\" checked>b</p></div>");
        assertUndoesTo("<!-- about a --><p><input type=\"checkbox\">b</p>");
    }
}
