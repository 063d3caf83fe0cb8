package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.util.List;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.InputMethodHighlight;
import javafx.scene.input.InputMethodTextRun;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.NewEditor;

/** The events that input methods send. Those with an empty step before a commit are ibus's. */
@NewEditor
class InputMethodTest extends EditorFixture {
    /** Each step is "committed/composed". */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "/n /ni /ni'h /ni'hao 你好/;你好",
                "/k /か /かん /漢 漢/;漢",
                "/ㅎ /하 /한 한/ㄱ /그 /글 글/;한글",
                "/x 😀/;😀",
                "/ㅎ /하 /한 / 한/ /ㄱ /그 /글 / 글/;한글",
                "/ni /你好 / 你好/;你好"
            })
    void aCompositionIsOneUndoStep(String steps, String text) {
        load("<p><strong>a|</strong>b</p>");
        for (String step : steps.split(" ")) {
            compose(editor, step.split("/", -1)[0], step.split("/", -1)[1]);
            pause();
        }
        expect("<p><strong>a" + text + "|</strong>b</p>");
        onFx(editor::undo);
        expect("<p><strong>a|</strong>b</p>");
    }

    /** As seen with ibus and m17n's Hindi. */
    @Test
    void theCaretEndsAfterASpaceThatOvertookItsWord() {
        load("<p>a|b</p>");
        steps("/कि");
        Desktop.keys("space");
        steps("/कि,/,कि/");
        expect("<p>aकि |b</p>");
    }

    /** As seen with the same on JavaFX 26, where the space is committed too. */
    @Test
    void aWordGoesBeforeTheSpaceThatWasCommittedInItsPlace() {
        load("<p>a|b</p>");
        steps("/कि, /,/,/कि,/,कि/");
        expect("<p>aकि |b</p>");
    }

    @Test
    void aCancelledCompositionLeavesNothing() {
        load("<p>a|</p>");
        compose(editor, "", "ni");
        compose(editor, "", "");
        expect("<p>a|</p>");
        assertThat(fx(editor::getSelectionState).canUndo()).isFalse();
    }

    static void compose(MarkupEditorView editor, String committed, String composed) {
        List<InputMethodTextRun> runs = composed.isEmpty()
                ? List.of()
                : List.of(new InputMethodTextRun(composed, InputMethodHighlight.UNSELECTED_RAW));
        onFx(() -> page(editor)
                .fireEvent(new InputMethodEvent(
                        InputMethodEvent.INPUT_METHOD_TEXT_CHANGED, runs, committed, composed.length())));
    }

    private void steps(String steps) {
        for (String step : steps.split(",")) {
            compose(editor, step.split("/", -1)[0], step.split("/", -1)[1]);
        }
    }

    @Test
    void koreanKeepsAFormatThatWasJustChosenAndUndoesByWords() {
        load("<p>a|</p>");
        Desktop.keys("ctrl+b");
        steps("/ㅎ,/한,/,한/,/글,/,글/");
        Desktop.keys("space");
        steps("/말,/,말/,/씨,/,씨/");
        expect("<p>a<strong>한글 말씨|</strong></p>");
        onFx(editor::undo);
        expect("<p>a<strong>한글 |</strong></p>");
        onFx(editor::undo);
        expect("<p>a|</p>");
    }

    @Test
    void composingOverASelectionIsOneStep() {
        load("<p>a<em>|b</em></p><p>c|d</p>");
        steps("/ni,/,你/");
        expect("<p>a<em>你|</em>d</p>");
        onFx(editor::undo);
        expect("<p>a<em>|b</em></p><p>c|d</p>");
    }

    /** An input method that is reset clears what it had, or commits it. */
    @ParameterizedTest
    @ValueSource(strings = {"/", "/,글/"})
    void aClickKeepsWhatWasComposedAndTypingFollowsIt(String onReset) {
        load("<p>a|</p><p>bb</p>");
        steps("/글");
        // As JavaFX does on Linux, before the scene's own filters hear of the press.
        EventHandler<MouseEvent> discard = press -> page(editor)
                .fireEvent(new InputMethodEvent(InputMethodEvent.INPUT_METHOD_TEXT_CHANGED, List.of(), "", 0));
        onFx(() -> stage.addEventFilter(MouseEvent.MOUSE_PRESSED, discard));
        Desktop.click(point(6));
        onFx(() -> stage.removeEventFilter(MouseEvent.MOUSE_PRESSED, discard));
        steps(onReset + ",/말,말/");
        expect("<p>a글</p><p>b말|b</p>");
        assertThat(fx(editor::isFocused)).isTrue();
        onFx(editor::undo);
        onFx(editor::undo);
        expect("<p>a|</p><p>bb</p>");
    }

    @Test
    void aButtonOrACommandKeepsWhatWasComposed() {
        steps("/你");
        Desktop.click(EditorFixture.<Node>find(".action-bold"));
        steps("/,/好");
        onFx(() -> editor.insertText("!"));
        steps("/");
        expect("<p>你<strong>好!|</strong></p>");
    }

    @Test
    void losingTheFocusKeepsWhatWasComposed() {
        steps("/글");
        onFx(other::requestFocus);
        onFx(editor::requestFocus);
        steps("/말,말/");
        expect("<p>글말|</p>");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void whatIsLeftOfAnEmojiOnLinuxIsRefused() {
        load("<p>|a|</p>");
        steps("ð/");
        assertThat(heard.takeErrors()).singleElement().asString().contains("INPUT", "Paste it");
        expect("<p>|a|</p>");
    }

    /** As GTK's Ctrl+Shift+U does. */
    @Test
    void anInputMethodMayKeepTheReleaseOfControl() {
        onFx(() -> page(editor)
                .fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.CONTROL, false, true, false, false)));
        steps("/,é/");
        expect("<p>é|</p>");
    }
}
