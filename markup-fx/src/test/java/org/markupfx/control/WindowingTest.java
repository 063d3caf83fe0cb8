package org.markupfx.control;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.input.Clipboard;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.Fx;
import org.markupfx.core.FindDirection;

class WindowingTest extends EditorFixture {
    private static final int BLOCKS = 5000;
    private static final String LONG = IntStream.range(0, BLOCKS)
            .mapToObj(i -> "<p>n" + i + " " + "word ".repeat(i % 7 * 9) + "end</p>")
            .collect(joining());
    private static final String FIRST_IN_VIEW =
            "[...MU.view.dom.children].find(block => block.getBoundingClientRect().bottom > 0)";

    @BeforeEach
    void loadLongDocument() {
        load(LONG);
    }

    private void caretTo(int block) {
        onFx(() -> {
            editor.search("n" + block + " ", FindDirection.FORWARD);
            editor.cancelSearch();
            editor.select(editor.getSelection().from(), editor.getSelection().from());
        });
    }

    private int caretBlock() {
        return (int) number("MU.view.state.selection.$head.index(0)");
    }

    private int topBlock() {
        return (int) number("+" + FIRST_IN_VIEW + ".textContent.match(/^n(\\d+)/)[1]");
    }

    private void awaitDrawn() {
        await(() -> assertThat(
                        js(
                                "[...document.querySelectorAll('.markup-spacer')].map(s => s.getBoundingClientRect()).some(r => r.bottom > 0 && r.top < innerHeight)"))
                .as("a spacer in view")
                .isEqualTo(false));
    }

    private void assertCaretInView() {
        awaitDrawn();
        await(() -> assertThat(number("MU.view.coordsAtPos(MU.view.state.selection.head).top"))
                .isBetween(-1.0, number("innerHeight")));
    }

    @Test
    void drawsOnlyAPartOfMarkdownAfterHtmlAndTheReverse() {
        onFx(() -> {
            editor.setMarkdown("word\n\n".repeat(BLOCKS));
            assertThat(count(".markup-editor > p")).isLessThan(200);
            editor.setHtml(LONG);
            assertThat(count(".markup-editor > p")).isLessThan(200);
        });
    }

    @Test
    void drawsOnlyAPartUnlessSwitchedOff() {
        caretTo(2500);
        int top = topBlock();
        assertThat(count(".markup-editor > p")).isLessThan(200);
        onFx(() -> editor.setWindowingEnabled(false));
        assertThat(count(".markup-editor > p")).isEqualTo(BLOCKS);
        assertThat(topBlock()).isEqualTo(top);
        onFx(() -> editor.setWindowingEnabled(true));
        assertThat(count(".markup-editor > p")).isLessThan(200);
        assertThat(topBlock()).isEqualTo(top);
        expect(LONG);
    }

    @Test
    void selectAllCopiesAndDeletesEverything() {
        Desktop.keys("ctrl+a ctrl+c");
        await(() -> assertThat(
                        Clipboard.getSystemClipboard().getString().lines().count())
                .isEqualTo(BLOCKS));
        Desktop.keys("BackSpace");
        expect("<p></p>");
        Desktop.keys("ctrl+v");
        expect(LONG);
        assertCaretInView();
        Desktop.keys("ctrl+a x");
        expect("<p>x</p>");
    }

    @Test
    void keysReachBothEndsAndPageThrough() {
        Desktop.keys("ctrl+End");
        await(() -> assertThat(caretBlock()).isEqualTo(BLOCKS - 1));
        assertCaretInView();
        Desktop.keys("ctrl+shift+Home");
        assertThat(fx(editor::getSelectedText).lines()).hasSize(BLOCKS);
        assertCaretInView();
        Desktop.keys("ctrl+Home");
        for (int page = 0; page < 25; page++) {
            int before = caretBlock();
            Desktop.keys("Next");
            await(() -> assertThat(caretBlock() - before).isBetween(3, 20));
            assertCaretInView();
        }
    }

    @Test
    void heldArrowKeysSkipNothing() {
        load("<p>|a</p>" + "<p>a</p>".repeat(1000));
        Desktop.send("key", "--delay", "0", "--repeat", "300", "--repeat-delay", "0", "Down");
        await(() -> assertThat(caretBlock()).isEqualTo(300));
        assertCaretInView();
    }

    @Test
    @Tag("slow")
    void theWheelScrollsEvenly() {
        caretTo(2500);
        Desktop.move(Desktop.center(editor));
        for (String button : List.of("4", "5")) {
            for (int turn = 0; turn < 8; turn++) {
                js("var watched = " + FIRST_IN_VIEW
                        + ", was = watched.getBoundingClientRect().top, lastScroll = Infinity");
                js("onscroll = () => { lastScroll = performance.now() }");
                Desktop.send("click", "--repeat", "10", "--delay", "0", button);
                // A scroll event may also be a late one of the turn before, so rest alone says nothing.
                await(() -> {
                    assertThat(js("performance.now() - lastScroll > 100"))
                            .as("at rest")
                            .isEqualTo(true);
                    assertThat(Math.abs(number("watched.getBoundingClientRect().top - was")))
                            .as("40 pixels a notch")
                            .isBetween(398.0, 402.0);
                });
            }
        }
    }

    @Test
    void draggingTheScrollBarReachesTheMiddleAndBothEnds() {
        Bounds page = fx(() -> page(editor).localToScreen(page(editor).getLayoutBounds()));
        Point2D top = new Point2D(page.getMaxX() - 5, page.getMinY() + 14);
        Desktop.move(top);
        Desktop.send("mousedown", "1");
        try {
            Desktop.move(new Point2D(top.getX(), page.getCenterY()));
            await(() -> assertThat(number("scrollY")).isGreaterThan(10_000));
            awaitDrawn();
            assertThat(topBlock()).isBetween(2200, 2800);
            Desktop.move(new Point2D(top.getX(), page.getMaxY() + 20));
            await(() -> assertThat(number("MU.view.dom.lastChild.getBoundingClientRect().bottom"))
                    .isLessThan(page.getHeight()));
            awaitDrawn();
            Desktop.move(top.add(0, -30));
            await(() -> assertThat(number("scrollY")).isZero());
            awaitDrawn();
        } finally {
            Desktop.send("mouseup", "1");
        }
    }

    @Test
    @Tag("slow")
    void aDragSelectsPastTheView() {
        Desktop.move(point(1));
        Desktop.send("mousedown", "1");
        try {
            Desktop.move(point(30));
            Desktop.move(Desktop.center(other).add(0, 250));
            await(() -> assertThat(caretBlock()).isGreaterThan(150));
        } finally {
            Desktop.send("mouseup", "1");
        }
        assertThat(fx(editor::getSelection).anchor()).isOne();
        assertThat(fx(editor::getSelectedText).lines())
                .hasSizeGreaterThan(150)
                .element(75)
                .asString()
                .startsWith("n75 ");
    }

    @Test
    void typingDoesNotMoveTheViewAndUndoComesBackToIt() {
        caretTo(2500);
        js("scrollBy(0, 100)");
        Fx.awaitLayout(stage.getScene());
        int top = topBlock();
        double offset = number(FIRST_IN_VIEW + ".getBoundingClientRect().top");
        Desktop.keys("a b Return c BackSpace BackSpace");
        assertThat(List.of(topBlock(), number(FIRST_IN_VIEW + ".getBoundingClientRect().top")))
                .containsExactly(top, offset);

        caretTo(40);
        assertCaretInView();
        while (fx(editor::getSelectionState).canUndo()) {
            onFx(editor::undo);
        }
        assertThat(caretBlock()).isEqualTo(2500);
        assertCaretInView();
        expect(LONG);
    }

    @Test
    void typingAndComposingGoToACaretThatWasScrolledAway() {
        caretTo(2500);
        js("scrollTo(0, 1000)");
        awaitDrawn();
        Desktop.keys("x");
        assertCaretInView();
        int from = fx(editor::getSelection).from();
        caretTo(4000);
        onFx(() -> editor.select(from, editor.getSelection().from()));
        InputMethodTest.compose(editor, "", "ni");
        js("scrollTo(0, 1000)");
        awaitDrawn();
        InputMethodTest.compose(editor, "你", "");
        expect(LONG.substring(0, LONG.indexOf("n2500 ")) + "x你" + LONG.substring(LONG.indexOf("n4000 ")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "<ol start=\"5\">;<li><p>n%d x</p></li>;</ol>",
                "<table>;<tr><td><p>n%d x</p></td><td><p></p></td></tr>;</table>",
                "<blockquote><ul>;<li><p>n%d x</p></li>;</ul></blockquote>"
            })
    void aLongListOrTableIsWindowedToo(String open, String part, String close) {
        String html = "<p>before</p>" + open
                + IntStream.range(0, BLOCKS).mapToObj(part::formatted).collect(joining()) + close + "<p>after</p>";
        load(html);
        js("scrollTo(0, document.documentElement.scrollHeight / 2)");
        awaitDrawn();
        assertThat(count("p")).isLessThan(400);
        Desktop.click(Desktop.center(editor));
        await(() -> assertThat(editor.getSelection().head() / number("MU.view.state.doc.content.size"))
                .isBetween(0.45, 0.55));
        caretTo(3000);
        assertCaretInView();
        js("scrollBy(0, 200)");
        Fx.awaitLayout(stage.getScene());
        double caretTop = number("MU.view.coordsAtPos(MU.view.state.selection.head).top");
        Desktop.keys("a ctrl+b b");
        assertThat(number("MU.view.coordsAtPos(MU.view.state.selection.head).top"))
                .isEqualTo(caretTop);
        Desktop.keys("Next Next Next Prior");
        assertCaretInView();
        expect(html.replace("n3000 ", "a<strong>b</strong>n3000 "));
        assertThat(
                        js(
                                "[...document.querySelectorAll('ol > .markup-spacer')].every(s => s.value === 4 + +s.nextSibling.textContent.match(/n(\\d+)/)[1])"))
                .as("numbers go on after a spacer")
                .isEqualTo(true);
        assertThat(count("ol > .markup-spacer") > 0)
                .as("a numbered list has spacers")
                .isEqualTo(open.startsWith("<ol"));
    }

    private void loadCode(int lines) {
        load(IntStream.range(0, lines)
                .mapToObj(i -> i % 5 == 3 ? "" : "int a" + i + ";")
                .collect(joining("\n", "<pre><code class=\"language-java\">|", "\n</code></pre>")));
    }

    private int topLine() {
        return (int) number(
                "MU.view.state.doc.textBetween(0, MU.view.posAtCoords({left: 100, top: 10}).pos).split('\\n').length");
    }

    @Test
    void longCodeIsDrawnNearTheViewWithItsColoursAndMatches() {
        loadCode(3000);
        assertThat(count(".markup-line")).isLessThan(200);
        js("scrollTo(0, document.body.scrollHeight / 2)");
        await(() -> assertThat(texts(".markup-line")).contains("int a1500;"));
        await(() -> assertThat(count(".hljs-type"))
                .isEqualTo(texts(".markup-line").stream()
                        .filter(line -> line.startsWith("int"))
                        .count()));
        int top = topLine();
        for (int step = 0; step < 10; step++) {
            js("scrollBy(0, -400)");
            Fx.awaitLayout(stage.getScene());
        }
        // Older WebKits do not round a line's height.
        double lineHeight = number("document.querySelector('.markup-line').getBoundingClientRect().height");
        assertThat((double) top - topLine()).isBetween(4000 / lineHeight - 2, 4000 / lineHeight + 2);
        onFx(() -> editor.search("a2900;", FindDirection.FORWARD));
        assertThat(String.join("", texts(".markup-match"))).isEqualTo("a2900;");
        assertThat(topLine()).isBetween(2870, 2900);
    }

    /** Lines that are drawn apart have edges that those of one text lack. */
    @ParameterizedTest
    @ValueSource(ints = {60, 400})
    @Tag("slow")
    void keysDoTheSameInCodeWhoseLinesAreDrawnApart(int lines) {
        List<String> results = new ArrayList<>();
        for (boolean apart : List.of(false, true)) {
            onFx(() -> editor.setWindowingEnabled(apart));
            loadCode(lines);
            assertThat(count(".markup-line") > 0).isEqualTo(apart);
            Desktop.keys(
                    "End Return 1 Down Down Down 2 BackSpace Down Home 3 Home Left 4 Right 5 End Delete 6 Home BackSpace Down End Return Up 7 Home shift+Down shift+Down 8"
                            + " End Return Return Left 9 ctrl+End x Return Up y ctrl+End Left z Home Up u Down Home Left v ctrl+Home shift+End shift+Right Tab Down Right w");
            results.add(fx(() -> editor.getHtml() + editor.getSelection()));
        }
        assertThat(results.get(1)).isEqualTo(results.get(0)).contains("\n1");
    }
}
