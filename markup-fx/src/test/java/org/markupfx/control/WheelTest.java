package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.Fx;

/** The scroll bars and the wheel follow the content's size, also once something has been typed. */
class WheelTest extends EditorFixture {
    private static final String LONG = "<p>line</p>".repeat(60);
    private static final String BAR_WIDTH = "innerWidth - document.documentElement.clientWidth";
    private static final String BAR_HEIGHT = "innerHeight - document.documentElement.clientHeight";

    @TempDir
    Path folder;

    @BeforeEach
    void typeALetter() {
        Desktop.keys("a");
        expect("<p>a|</p>");
    }

    private void turnWheel(int button) {
        Desktop.click(Desktop.center(page(editor)), button);
    }

    /** Nothing here scrolls by script, which would bring a lost scroll bar back. */
    private void assertScrolls() {
        await(() -> assertThat(number(BAR_WIDTH)).as("the scroll bar").isPositive());
        double before = number("scrollY");
        turnWheel(before > 0 ? 4 : 5);
        await(() -> assertThat(number("scrollY")).isNotEqualTo(before));
    }

    private void assertFits() {
        await(() -> assertThat(number(BAR_WIDTH)).as("the scroll bar").isZero());
        await(() -> assertThat(number("scrollY")).isZero());
    }

    @Test
    void anotherDocument() {
        load(LONG);
        assertScrolls();
        load("<p>short</p>");
        assertFits();
    }

    @Test
    void aPictureThatLoadsAfterItsInsertion() throws IOException {
        png(folder.resolve("tall.png"), 20, 2000);
        load("<p>|</p><p><img src=\"tall.png\"></p>");
        Desktop.keys("a");
        assertFits();
        onFx(() -> editor.setBaseDirectory(folder));
        assertScrolls();
    }

    @Test
    void enterUntilTheTextPassesTheBottom() {
        while (number("MU.view.dom.offsetHeight") <= number("innerHeight")) {
            Desktop.keys("Return a");
        }
        assertScrolls();
    }

    @Test
    void aPasteItsUndoAndItsRedo() {
        onFx(() -> editor.pasteHtml(LONG));
        assertScrolls();
        Desktop.keys("ctrl+z");
        assertFits();
        Desktop.keys("ctrl+y");
        assertScrolls();
        Desktop.keys("ctrl+a b");
        assertFits();
    }

    @Test
    void zoomAndTheWindowsSize() {
        load("<p>line</p>".repeat(10));
        Desktop.keys("a");
        onFx(() -> editor.setZoom(2));
        assertScrolls();
        onFx(() -> editor.setZoom(1));
        assertFits();
        try {
            Desktop.resize(stage, 800, 300);
            assertScrolls();
        } finally {
            Desktop.resize(stage, 900, 600);
        }
        assertFits();
    }

    @Test
    void aSmallerViewKeepsTheCaretOnlyIfItWasInView() {
        String caretIsInView = "MU.view.coordsAtPos(MU.view.state.selection.head).bottom <= innerHeight";
        load(LONG);
        Desktop.keys("ctrl+End");
        try {
            Desktop.resize(stage, 900, 500);
            await(() -> assertThat(number("innerHeight")).isLessThan(420));
            await(() -> assertThat(js(caretIsInView)).isEqualTo(true));
            js("scrollTo(0, 0)");
            await(() ->
                    assertThat(editor.getSelectionState().getCaretBounds().y()).isGreaterThan(600));
            Desktop.resize(stage, 900, 400);
            await(() -> assertThat(number("innerHeight")).isLessThan(320));
            Fx.awaitLayout(stage.getScene());
            assertThat(number("scrollY")).isZero();
        } finally {
            Desktop.resize(stage, 900, 600);
        }
    }

    @Test
    void theCaretStaysInViewWhenTheTextWrapsAnew() {
        load(("<p>" + "word ".repeat(100) + "</p>").repeat(20) + "<p>|</p>" + LONG);
        Desktop.keys("a");
        try {
            for (int width : new int[] {500, 900}) {
                Desktop.resize(stage, width, 600);
                await(() -> assertThat(number("innerWidth")).isBetween(width - 30.0, (double) width));
                await(() -> assertThat(number("MU.view.coordsAtPos(MU.view.state.selection.head).top"))
                        .isBetween(0.0, number("innerHeight")));
            }
        } finally {
            Desktop.resize(stage, 900, 600);
        }
    }

    @Test
    void sizingToContentSwitchedOnAndOff() {
        onFx(() -> editor.setSizeToContent(true));
        load(LONG);
        Fx.awaitLayout(stage.getScene());
        Desktop.keys("a");
        assertFits();
        onFx(() -> editor.setSizeToContent(false));
        Fx.awaitLayout(stage.getScene());
        assertScrolls();
    }

    @Test
    void contentThatIsTooWide() {
        load("<pre><code>" + "wide ".repeat(100) + "</code></pre>");
        Desktop.click(point("pre", 0.5, 0.5), 7);
        await(() ->
                assertThat(number("document.querySelector('pre').scrollLeft")).isPositive());

        load("<p>a</p>");
        js("document.body.style.minWidth = '3000px'");
        await(() -> assertThat(number(BAR_HEIGHT)).isPositive());
        turnWheel(7);
        await(() -> assertThat(number("scrollX")).isPositive());
    }

    /** An edit of WebKit's own that has nothing to change stops the scroll bars as a cancelled one does. */
    @Test
    void keysThatFindNothingToDelete() {
        for (String held : List.of("", "shift+", "ctrl+", "ctrl+shift+", "alt+", "alt+shift+", "super+")) {
            for (String key : List.of("BackSpace", "Delete", "Return")) {
                load("<p>|</p>");
                Desktop.keys(held + key);
                load(LONG);
                await(() -> assertThat(number(BAR_WIDTH)).as(held + key).isPositive());
            }
        }
    }

    @Test
    void aScriptMayStillRefuseALetterAndASpaceDoesNotScroll() {
        load(LONG);
        js("addEventListener('beforeinput', e => e.data == 'x' && (e.preventDefault(), e.stopPropagation()), true)");
        Desktop.keys("x space y");
        expect("<p> y|" + LONG.substring("<p>".length()));
        assertThat(number("scrollY")).isZero();
        load("<p>short</p>");
        assertFits();
    }
}
