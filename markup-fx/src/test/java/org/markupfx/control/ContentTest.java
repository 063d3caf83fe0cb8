package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.beans.InvalidationListener;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.concurrent.Worker;
import javafx.scene.control.TextArea;
import javafx.scene.web.HTMLEditor;
import javafx.scene.web.WebEngine;
import javafx.scene.web.WebView;
import org.junit.jupiter.api.Test;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.NewEditor;
import org.markupfx.control.support.Recorder;
import org.markupfx.core.Alignment;
import org.markupfx.core.CaretBounds;
import org.markupfx.core.Format;
import org.markupfx.core.Heading;
import org.markupfx.core.ListType;
import org.markupfx.core.ParagraphStyle;
import org.markupfx.core.Selection;
import org.markupfx.core.SelectionState;
import org.markupfx.core.TableBorder;
import org.markupfx.core.TextCounts;
import org.slf4j.LoggerFactory;

class ContentTest extends EditorFixture {
    private static final String AWKWARD = "'\" \\ \\n \\u0041 </script> ${x} `\u2028\u2029 😀 \u00a0\ufeff";

    @Test
    void awkwardTextCrossesTheBridgeBothWays() {
        String html = "<p>" + AWKWARD.replace("<", "&lt;").replace(">", "&gt;").replace("\u00a0", "&nbsp;") + "</p>";
        onFx(() -> {
            editor.insertText(AWKWARD);
            assertThat(editor.getHtml()).isEqualTo(html);
            editor.setHtml(html);
            editor.selectAll();
            assertThat(editor.getSelectedText()).isEqualTo(AWKWARD);
            editor.getUserScripts().add(PageSource.ofText("MU.postMessage(MU.getText())"));
        });
        assertThat(heard.all("message")).containsExactly(AWKWARD);
    }

    @Test
    void callbacksSurviveGarbageCollection() {
        for (int round = 1; round <= 3; round++) {
            System.gc();
            Desktop.keys("a");
            assertThat(heard.all("input")).hasSize(round);
        }
    }

    @Test
    void callsBeforeReadyRunInOrder() {
        Recorder early = new Recorder();
        MarkupEditorView view = fx(() -> {
            MarkupEditorView made = new MarkupEditorView("<p>first</p>");
            made.setDelegate(early);
            made.insertText("lost");
            made.setHtml("<p><b>a</b></p>");
            made.select(2, 2);
            made.insertText("b");
            made.setParagraphStyle(ParagraphStyle.H1);
            made.setEditable(false);
            made.insertText("refused");
            assertThat(made.isReady()).isFalse();
            assertThat(made.getHtml()).isEqualTo("<p><b>a</b></p>");
            assertThat(made.getText()).isEqualTo("a");
            return made;
        });
        assertThat(fx(awaitReady(view)::getHtml)).isEqualTo("<h1><strong>ab</strong></h1>");
        assertThat(early.events).startsWith("willLoad").containsOnlyOnce("willLoad", "didLoad");
        assertThat(early.errors).isEmpty();
    }

    @Test
    @NewEditor
    void boundBothWaysItNeitherLoopsNorMovesACaret() {
        TextArea source = fx(() -> new TextArea("<p>ac</p>"));
        AtomicInteger changes = new AtomicInteger();
        onFx(() -> {
            root.setRight(source);
            editor.htmlProperty().bindBidirectional(source.textProperty());
            editor.select(2, 2);
            source.textProperty().addListener((unused, old, now) -> changes.incrementAndGet());
        });
        Desktop.keys("b b");
        expect("<p>abb|c</p>");
        assertThat(fx(() -> source.getText())).isEqualTo("<p>abbc</p>");
        assertThat(changes).hasValue(2);
        assertThat(fx(editor::getSelectionState).canUndo()).isTrue();

        onFx(() -> {
            source.requestFocus();
            source.positionCaret(7);
        });
        Desktop.type("<i>d");
        expect("<p>abb|c<em>d</em></p>");
        assertThat(fx(() -> source.getText())).isEqualTo("<p>abbc<i>d</p>");
        assertThat(fx(source::getCaretPosition)).isEqualTo(11);
    }

    @Test
    void followsAOneWayBinding() {
        StringProperty model = new SimpleStringProperty("<p>a</p>");
        onFx(() -> editor.htmlProperty().bind(model));
        expect("<p>a</p>");
        for (String next : List.of("<p>b</p>", "<p>c</p>")) {
            onFx(() -> model.set(next));
            expect(next);
        }
    }

    @Test
    @NewEditor
    void typingSerialisesNothingWhileNobodyReads() {
        load("<p>|</p><hr>");
        AtomicInteger invalidations = new AtomicInteger();
        onFx(() -> editor.htmlProperty().addListener((InvalidationListener) unused -> invalidations.incrementAndGet()));
        // Only the serialiser asks a rule for its text.
        js(
                "var written = 0; Object.defineProperty(MU.view.state.doc.lastChild, 'text', { get: () => void written++ })");
        Desktop.type("abc");
        assertThat(invalidations).hasValue(3);
        assertThat(number("written")).isZero();
        onFx(() -> assertThat(editor.getHtml()).isEqualTo(editor.htmlProperty().get()));
        assertThat(number("written")).isOne();
    }

    @Test
    void tracksModificationAndANewDocumentClearsHistory() {
        onFx(() -> {
            editor.insertText("a");
            assertThat(editor.isModified()).isTrue();
            editor.markSaved();
            assertThat(editor.isModified()).isFalse();
            editor.undo();
            assertThat(editor.isModified()).isTrue();
            editor.redo();
            assertThat(editor.isModified()).isFalse();
            editor.insertText("b");
            editor.setHtml("<ul><li>c</ul><video></video>");
            editor.undo();
            assertThat(editor.getPrettyHtml()).isEqualTo("<ul>\n  <li>\n    <p>c</p>\n  </li>\n</ul>");
            assertThat(editor.isModified()).isFalse();
        });
        assertThat(heard.all("dropped")).containsExactly("{MEDIA=1}");
    }

    @Test
    void describesTheSelection() {
        load(
                "<table class=\"bordered-table-outer\"><tr><th><p></p></th><th><p></p></th></tr><tr><td><p></p></td><td><blockquote><ol><li><h2 style=\"text-align: right\"><a href=\"x\"><em>a|b</em></a></h2></li></ol></blockquote></td></tr></table>");
        SelectionState state = fx(editor::getSelectionState);
        assertThat(state.getFormats()).containsExactly(Format.ITALIC);
        assertThat(state.getParagraphStyle()).contains(ParagraphStyle.H2);
        assertThat(state.getListType()).contains(ListType.NUMBER);
        assertThat(state.getLink()).contains("x");
        assertThat(List.of(state.getIndentation(), state.getAlignment(), state.canOutdent(), state.canUndo()))
                .containsExactly(2, Alignment.RIGHT, true, false);
        SelectionState.Table table = state.getTable().orElseThrow();
        assertThat(List.of(
                        table.getRow(),
                        table.getColumn(),
                        table.getRowCount(),
                        table.getColumnCount(),
                        table.getBorder(),
                        table.hasHeaderRow()))
                .containsExactly(1, 1, 2, 2, TableBorder.OUTER, true);

        load("<p>|<img src=\"a.png\" alt=\"b\">|</p>");
        assertThat(fx(editor::getSelectionState).getImage().orElseThrow())
                .returns("a.png", SelectionState.Image::getSource)
                .returns(Optional.of("b"), SelectionState.Image::getAlt);
    }

    @Test
    void caretBoundsFollowZoomAndLieInTheControl() {
        load("<p>abc<em>|d</em></p>");
        double plainHeight = fx(editor::getSelectionState).getCaretBounds().height();
        onFx(() -> editor.setZoom(2));
        await(() -> {
            CaretBounds caret = editor.getSelectionState().getCaretBounds();
            assertThat(editor.localToScreen(caret.x(), caret.y()).distance(point("em", 0, 0)))
                    .isLessThan(3);
            assertThat(caret.height()).isBetween(plainHeight * 1.8, plainHeight * 2.2);
        });
    }

    @Test
    void selectMovesToTheNearestCaretPlace() {
        load("<p>a</p><ul><li><p>b</p></li></ul>");
        onFx(() -> {
            editor.select(0, 10);
            assertThat(editor.getSelection()).isEqualTo(new Selection(1, 7));
            editor.select(5, 3);
            assertThat(editor.getSelection()).isEqualTo(new Selection(6, 2));
        });
    }

    @Test
    void badArgumentsAreNamedAndChangeNothing() {
        load("<p>a|</p>");
        Map<String, Runnable> calls = Map.of(
                "rows",
                () -> editor.insertTable(0, 1),
                "columns",
                () -> editor.insertTable(1_000_000, 1),
                "anchor",
                () -> editor.select(-1, 1),
                "head",
                () -> editor.select(1, 4),
                "html",
                () -> editor.setHtml(null),
                "format",
                () -> editor.toggleFormat(null),
                "href",
                () -> editor.insertLink("javascript:x"),
                "src",
                () -> editor.insertImage(" ", null),
                "language",
                () -> editor.setCodeLanguage("a b"),
                "zoom",
                () -> editor.setZoom(Double.NaN));
        onFx(() -> calls.forEach((name, call) -> assertThatThrownBy(call::run)
                .isInstanceOfAny(IllegalArgumentException.class, NullPointerException.class)
                .hasMessageContaining(name)));
        expect("<p>a|</p>");
    }

    @Test
    void anotherThreadIsRefused() {
        for (Runnable call : List.<Runnable>of(
                editor::getHtml, editor::undo, editor::isReady, () -> editor.setEditable(false), editor::dispose)) {
            assertThatThrownBy(call::run)
                    .isInstanceOf(IllegalStateException.class)
                    .hasMessageContaining("thread");
        }
    }

    @Test
    void readOnlyIgnoresCommandsAndKeysButCanBeSet() {
        onFx(() -> editor.setEditable(false));
        load("<p>|a|</p>");
        onFx(() -> {
            editor.toggleFormat(Format.BOLD);
            editor.pasteText("b");
            editor.cut();
            editor.insertTable(1, 1);
        });
        Desktop.keys("b BackSpace ctrl+b Return");
        expect("<p>a</p>");
        assertThat(fx(() -> find(".action-bold").isDisabled())).isTrue();
        onFx(() -> editor.setEditable(true));
        Desktop.keys("c");
        expect("<p>c</p>");
    }

    @Test
    void promptTextIsTextAndShowsOnlyWhileEmpty() {
        onFx(() -> editor.setPromptText("<b>\"Write\"</b>"));
        assertThat(js("document.querySelector('.markup-prompt').dataset.prompt"))
                .isEqualTo("<b>\"Write\"</b>");
        expect("<p></p>");
        Desktop.keys("a");
        assertThat(count(".markup-prompt")).isZero();
    }

    @Test
    void countsAndOutlines() {
        load("<h1>One two</h1><ul><li><h2 id=\"x\">Three</h2></li></ul>");
        assertThat(fx(editor::getTextCounts)).returns(3, TextCounts::getWords).returns(12, TextCounts::getCharacters);
        assertThat(fx(editor::getOutline))
                .containsExactly(new Heading(1, "One two", "one-two", 1), new Heading(2, "Three", "x", 12));
    }

    @Test
    void scriptErrorsReachTheLogAndTheDelegateWithoutDocumentText() {
        ListAppender<ILoggingEvent> log = new ListAppender<>();
        log.start();
        ch.qos.logback.classic.Logger logger =
                (ch.qos.logback.classic.Logger) LoggerFactory.getLogger(MarkupEditorView.class);
        logger.addAppender(log);
        load("<p>secret</p>");
        onFx(() -> editor.getUserScripts()
                .add(PageSource.ofText(
                        "console.log('hello'); setTimeout(() => MU.view.state.doc.content.findIndex(99))")));
        await(() -> assertThat(heard.errors).hasSize(2));
        logger.detachAppender(log);
        for (String seen : List.of(heard.takeErrors().toString(), log.list.toString())) {
            assertThat(seen).contains("hello", "outside of fragment").doesNotContain("secret");
        }
    }

    @Test
    void loadsWhatARealHtmlEditorSaved() {
        HTMLEditor old = showHtmlEditor();
        WebEngine page = fx(() -> ((WebView) old.lookup("WebView")).getEngine());
        await(() -> assertThat(page.getLoadWorker().getState()).isEqualTo(Worker.State.SUCCEEDED));
        onFx(() -> {
            page.executeScript("""
                    document.body.focus();
                    for (const step of ["styleWithCSS true", "formatBlock p", "insertText a", "bold", "insertText b", "bold", "insertParagraph",
                            "insertOrderedList", "foreColor red", "insertText c", "insertParagraph", "indent", "insertText d"]) {
                        document.execCommand(step.split(" ")[0], false, step.split(" ")[1]);
                    }""");
            editor.setHtml(old.getHtmlText());
        });
        expect("<p>a<strong>b</strong></p><ol><li><p>c</p><ol><li><p>d</p></li></ol></li></ol>");
        assertThat(heard.all("dropped")).singleElement().asString().contains("COLORS");
    }
}
