package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyCombination.ModifierValue;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.Fx;
import org.markupfx.control.support.KeyNames;
import org.markupfx.control.support.Marked;
import org.markupfx.core.FindDirection;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.Sampling;

/** A key does the same wherever the view is scrolled. The actions' keys are asked of the editor, so none is left out. */
@Tag("one-javafx")
class ScrolledShortcutsTest extends EditorFixture {
    /** Twice this is a document that is windowed. */
    private static final String PADDING = "<p>pad</p>".repeat(151);

    /** An action is tried in the first of these in which it does something. */
    private static final List<String> STARTS = List.of(
            "<ul><li data-checked=\"false\"><p>one</p></li><li data-checked=\"false\">"
                    + "<p><a href=\"mailto:a@example.org\"><em>t|wo| three</em></a></p></li></ul>",
            "<h2 style=\"text-align: center\">a|b</h2>",
            "<p>|<span class=\"markup-formula\" data-markupfx-atom=\"md:formula\">$x$</span>|</p>",
            "<table><tr><td><p>a|</p></td><td><p>b</p></td></tr></table>");

    private final List<KeyCode> leftToHost = new ArrayList<>();

    private record View(boolean windowed, double scrolled) {
        static final List<View> ALL = Stream.of(true, false)
                .flatMap(windowed -> Stream.of(0.0, 0.5, 1.0).map(scrolled -> new View(windowed, scrolled)))
                .toList();
    }

    static Stream<MarkupAction> actionsWithKeys() {
        return fx(() -> {
            MarkupEditorView plain = new MarkupEditorView();
            List<MarkupAction> bound = Stream.of(MarkupAction.values())
                    .filter(action -> !plain.getShortcuts(action).isEmpty())
                    .toList();
            plain.dispose();
            return Sampling.of(bound).stream();
        });
    }

    static Stream<String> editingKeys() {
        Stream<String> withModifiers = Stream.of("Left", "Right", "Up", "Down", "Home", "End", "BackSpace", "Delete")
                .flatMap(key -> Stream.of(key, "shift+" + key, "ctrl+" + key, "ctrl+shift+" + key));
        return Stream.concat(
                withModifiers,
                Stream.of("Return shift+Return ctrl+Return Tab shift+Tab ctrl+Tab Escape Menu shift+F10 space"
                        .split(" ")));
    }

    @ParameterizedTest
    @MethodSource("actionsWithKeys")
    void anActionsKeysPerformIt(MarkupAction action) {
        onFx(() -> {
            editor.setFormulasAllowed(true);
            editor.setSourceViewAllowed(true);
        });
        View first = View.ALL.get(0);
        for (String start : STARTS) {
            String performed = outcome(start, first, () -> onFx(() -> editor.perform(action)));
            if (!performed.equals(outcome(start, first, () -> {}))) {
                for (KeyCombination keys : fx(() -> editor.getShortcuts(action))) {
                    assertInEveryView(start, keys.getName(), () -> press((KeyCodeCombination) keys), performed);
                }
                return;
            }
        }
        throw new AssertionError("Add a start in which " + action + " does something");
    }

    @ParameterizedTest
    @MethodSource("editingKeys")
    @Tag("slow")
    void anEditingKeyDoesTheSame(String keys) {
        onFx(() -> root.setOnKeyPressed(key -> leftToHost.add(key.getCode())));
        String start = "<ul><li><p>one</p></li><li><p>tw|o three</p></li></ul>";
        Runnable press = () -> Desktop.keys(keys);
        assertInEveryView(start, keys, press, outcome(start, View.ALL.get(0), press));
    }

    @Test
    void aBlockMovesPastARule() {
        load("<hr><p>a|</p><hr>");
        Desktop.keys("alt+Up");
        expect("<p>a|</p><hr><hr>");
        Desktop.keys("alt+Down alt+Down");
        expect("<hr><hr><p>a|</p>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ctrl+k", "shift+F10"})
    void whatOpensAtTheSelectionBringsItIntoView(String keys) {
        load(PADDING + "<p>|word|</p>" + PADDING);
        js("scrollTo(0, 0)");
        Desktop.keys(keys);
        await(() -> assertThat(Window.getWindows()).hasSize(2));
        assertThat(number("MU.view.coordsAtPos(MU.view.state.selection.head).top"))
                .isBetween(0.0, number("innerHeight"));
    }

    @Test
    void theViewShowsAllOfASelectedRule() {
        load(PADDING + "<hr><p>|a</p>" + PADDING);
        js("scrollBy(0, document.querySelector('hr').getBoundingClientRect().bottom - 1)");
        Desktop.keys("Left");
        await(() -> assertThat(number("document.querySelector('hr').getBoundingClientRect().top"))
                .isNotNegative());
    }

    @Test
    void theViewFollowsTheCaretIntoAGap() {
        load(PADDING + "<table><tr><td><p>a|</p></td></tr></table>");
        js("scrollTo(0, 0)");
        Desktop.keys("Right");
        await(() -> assertThat(number("document.querySelector('.ProseMirror-gapcursor').getBoundingClientRect().top"))
                .isBetween(0.0, number("innerHeight")));
    }

    @Test
    void theHostGetsAKeyThatGivesWayInAScrolledView() {
        onFx(() -> root.setOnKeyPressed(key -> {
            leftToHost.add(key.getCode());
            key.consume();
        }));
        load(PADDING + "<p>a|</p>" + PADDING);
        js("scrollTo(0, 1000)");
        Desktop.keys("alt+Up alt+Down");
        assertThat(leftToHost).containsSubsequence(KeyCode.UP, KeyCode.DOWN);
        expect(PADDING + "<p>a|</p>" + PADDING);
    }

    private void assertInEveryView(String start, String keys, Runnable press, String expected) {
        for (View view : View.ALL) {
            assertThat(outcome(start, view, press)).as("%s in %s", keys, view).isEqualTo(expected);
        }
    }

    /** All that a key can be seen to do, except scrolling. */
    private String outcome(String start, View view, Runnable act) {
        prepare(start, view);
        act.run();
        Fx.awaitLayout(stage.getScene());
        String outcome = fx(() -> List.of(
                        editor.getHtml().replaceAll("(<p>pad</p>){9,}", "…"),
                        editor.getSelection(),
                        editor.getSelectionState().getFormats(),
                        editor.getSelectionState().isPaintingFormat(),
                        "clipboard " + Clipboard.getSystemClipboard().getString(),
                        "links " + heard.all("link"),
                        "source " + editor.getSourceSyntax(),
                        "windows " + Window.getWindows().size(),
                        "focus " + stage.getScene().getFocusOwner().getStyleClass(),
                        "host "
                                + leftToHost.stream()
                                        .filter(code -> !code.isModifierKey())
                                        .toList())
                .toString());
        closeWhatOpened();
        return outcome;
    }

    /** Leaves a step to undo, one to redo, a search to repeat and a text to paste. */
    private void prepare(String start, View view) {
        Marked marked = Marked.parse(PADDING + start + PADDING);
        onFx(() -> {
            editor.hideSource();
            editor.requestFocus();
            editor.setWindowingEnabled(view.windowed());
            editor.setHtml(marked.html());
            editor.perform(MarkupAction.HEADING_1);
            editor.perform(MarkupAction.HEADING_2);
            editor.undo();
            editor.search("three", FindDirection.FORWARD);
            editor.cancelSearch();
            List<Integer> ends = marked.positions();
            editor.select(ends.get(0), ends.get(ends.size() - 1));
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, "pasted"));
            heard.events.clear();
            leftToHost.clear();
        });
        js("scrollTo(0, (document.documentElement.scrollHeight - innerHeight) * " + view.scrolled() + ")");
        await(() -> assertThat(js("""
                        [...document.querySelectorAll('.markup-spacer')].map(s => s.getBoundingClientRect())
                            .some(box => box.bottom > 0 && box.top < innerHeight)""")).as("a spacer in view").isEqualTo(false));
    }

    private void closeWhatOpened() {
        if (fx(() -> Window.getWindows().size() > 1 || editor.lookup(".markup-search-bar") != null)) {
            Desktop.keys("Escape");
        }
    }

    /** Keys that X has not got, or that the window manager keeps, are fired at the page. */
    private void press(KeyCodeCombination keys) {
        KeyCode code = keys.getCode();
        boolean control = keys.getShortcut() == ModifierValue.DOWN || keys.getControl() == ModifierValue.DOWN;
        boolean shift = keys.getShift() == ModifierValue.DOWN;
        boolean alt = keys.getAlt() == ModifierValue.DOWN;
        if (!KeyNames.isOnKeyboard(keys) || (alt && shift)) {
            onFx(() -> page(editor)
                    .fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, shift, control, alt, false)));
            return;
        }
        Desktop.keys(KeyNames.of(keys));
    }
}
