package org.markupfx.control;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javafx.application.Platform;
import org.junit.jupiter.api.Test;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.core.FindDirection;
import org.markupfx.core.Format;
import org.markupfx.core.ListType;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.ParagraphStyle;
import org.markupfx.core.RangeMark;
import org.markupfx.core.TextChecker;

class RangeMarksTest extends EditorFixture {
    private static final TextChecker VERY = text -> Pattern.compile("very")
            .matcher(text)
            .results()
            .map(found -> RangeMark.of(found.start(), found.end(), "weak"))
            .toList();

    private void markSelection(String document) {
        load(document);
        onFx(() -> editor.setRangeMarks(
                "comments",
                List.of(RangeMark.of(
                                editor.getSelection().from(),
                                editor.getSelection().to(),
                                "comment")
                        .withId("c1")
                        .withTooltip("<b>Why?</b>"))));
    }

    private String markedText() {
        return String.join("", texts(".comment"));
    }

    @Test
    void aMarkIsDrawnReportsClicksAndIsNoEdit() {
        markSelection("<p>one |two| three</p>");
        assertThat(js("document.querySelector('.comment').title")).isEqualTo("<b>Why?</b>");
        assertThat(fx(editor::getHtml)).isEqualTo("<p>one two three</p>");
        assertThat(fx(editor::isModified)).isFalse();
        assertThat(heard.all("input")).isEmpty();
        Desktop.keys("Home");
        Desktop.type("ab");
        Desktop.click(point(".comment", 0.5, 0.5));
        assertThat(heard.all("mark")).containsExactly("RangeMark[7 to 10, comment, c1]");
        load("<p>one two three</p>");
        assertThat(fx(() -> editor.getRangeMarks("comments"))).isEmpty();
    }

    @Test
    void aMarkKeepsItsTextThroughCommandsThatRebuildBlocksAndTheirUndo() {
        List<Consumer<MarkupEditorView>> commands = List.of(
                view -> view.toggleFormat(Format.BOLD),
                view -> view.toggleList(ListType.NUMBER),
                view -> view.setParagraphStyle(ParagraphStyle.H2),
                view -> view.setParagraphStyle(ParagraphStyle.PRE),
                view -> view.perform(MarkupAction.QUOTE),
                view -> view.perform(MarkupAction.MOVE_UP),
                view -> view.perform(MarkupAction.MOVE_DOWN),
                view -> {
                    view.search("one", FindDirection.FORWARD);
                    view.replaceAllMatches("eleven");
                    view.cancelSearch();
                });
        for (Consumer<MarkupEditorView> command : commands) {
            markSelection("<p>one two one</p><p>one |two| one</p><p>two</p>");
            onFx(() -> {
                editor.select(14, 25);
                command.accept(editor);
            });
            assertThat(markedText()).as(fx(editor::getHtml)).isEqualTo("two");
            onFx(editor::undo);
            assertThat(fx(() -> editor.getRangeMarks("comments").get(0).getFrom()))
                    .isEqualTo(18);
        }
    }

    @Test
    void aMarkShrinksAndGoesWithItsTextAndDoesNotGrowAtItsEnds() {
        markSelection("<p>a |bc</p><p>de| f</p>");
        Desktop.keys("Right");
        Desktop.type("x");
        assertThat(markedText()).isEqualTo("bcde");
        Desktop.keys("BackSpace BackSpace BackSpace");
        assertThat(markedText()).isEqualTo("bc");
        Desktop.keys("ctrl+a Delete");
        assertThat(fx(() -> editor.getRangeMarks("comments"))).isEmpty();
    }

    @Test
    void undoBringsBackAMarkWithItsText() {
        markSelection("<p>one |two| three</p>");
        for (String keys : List.of("ctrl+x", "BackSpace", "Right Right BackSpace BackSpace BackSpace", "ctrl+a x")) {
            onFx(() -> editor.select(5, 8));
            Desktop.keys(keys);
            String left = markedText();
            assertThat(left).as(keys).isIn("", "t");
            Desktop.keys("ctrl+z ctrl+shift+z");
            assertThat(markedText()).as(keys + ", redone").isEqualTo(left);
            Desktop.keys("ctrl+z");
            assertThat(markedText()).as(keys + ", undone").isEqualTo("two");
        }
    }

    @Test
    void undoDoesNotBringBackAMarkThatTheHostRemoved() {
        markSelection("<p>one |two| three</p>");
        Desktop.keys("End x");
        onFx(() -> editor.setRangeMarks("comments", List.of(RangeMark.of(1, 4, "comment"))));
        Desktop.keys("ctrl+z");
        assertThat(markedText()).isEqualTo("one");
    }

    @Test
    void badMarksAreRefused() {
        markSelection("<p>|one|</p>");
        assertThatThrownBy(() -> onFx(() -> editor.setRangeMarks("comments", List.of(RangeMark.of(1, 9, "a")))))
                .hasMessageContaining("outside the document (0 to 5)");
        assertThatThrownBy(() -> RangeMark.of(1, 2, "a b")).hasMessageContaining("one CSS name");
        assertThatThrownBy(() -> RangeMark.of(2, 2, "a")).hasMessageContaining("from < to");
        assertThat(markedText()).isEqualTo("one");
    }

    @Test
    void aLateAnswerNeverMarksOtherText() {
        Semaphore mayAnswer = new Semaphore(0);
        List<String> asked = new CopyOnWriteArrayList<>();
        load("<p>|very good</p>");
        onFx(() -> editor.getTextCheckers().add(text -> {
            asked.add(text + (Platform.isFxApplicationThread() ? " on the FX thread" : ""));
            mayAnswer.acquireUninterruptibly();
            return VERY.check(text);
        }));
        await(() -> assertThat(asked).containsExactly("very good"));
        Desktop.type("it is ");
        Desktop.keys("End");
        mayAnswer.release();
        await(() -> assertThat(asked).hasSize(2));
        assertThat(texts(".weak")).isEmpty();
        mayAnswer.release(10);
        await(() -> assertThat(texts(".weak")).containsExactly("very"));
    }

    @Test
    void onlyWhatIsDrawnIsChecked() {
        Set<String> asked = ConcurrentHashMap.newKeySet();
        load(IntStream.range(0, 5000).mapToObj(i -> "<p>very " + i + "</p>").collect(joining()));
        onFx(() -> editor.getTextCheckers().add(text -> {
            asked.add(text);
            return VERY.check(text);
        }));
        await(() -> assertThat(count(".weak")).isEqualTo(count("p")));
        js("scrollTo(0, document.body.scrollHeight / 2)");
        await(() -> assertThat(asked).contains("very 2500"));
        await(() -> assertThat(count(".weak")).isEqualTo(count("p")));
        assertThat(asked).hasSizeLessThan(400);
    }

    @Test
    void aCheckerThatFailsIsReportedOnceAndTheOthersGoOn() {
        load("<p>very|</p>");
        onFx(() -> editor.getTextCheckers().addAll(List.of(text -> List.of(RangeMark.of(0, 99, "far")), VERY)));
        await(() -> assertThat(heard.errors).hasSize(1));
        Desktop.type(" very ");
        await(() -> assertThat(texts(".weak")).hasSize(2));
        assertThat(heard.takeErrors()).singleElement().asString().contains("CHECKER", "outside a text of 4");
    }
}
