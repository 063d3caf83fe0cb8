package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.nio.file.Path;
import javafx.geometry.Point2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.core.Markdown;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.Selection;

class MouseTest extends EditorFixture {
    private static final String TABLE =
            "<table><tr><td><p>a</p></td><td><p>b</p></td></tr><tr><td><p>c</p></td><td><p>d</p></td></tr></table>";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "<p>a long line</p>;<p>a long linex</p>",
                "<pre><code>a</code></pre>;<pre><code>a</code></pre><p>x</p>",
                TABLE + ";" + TABLE + "<p>x</p>"
            })
    void aClickBelowTheLastLinePutsTheCaretAtTheEnd(String start, String expected) {
        load(start);
        onFx(other::requestFocus);
        Desktop.click(point("body", 0.05, 0.5 + start.length() % 7 * 0.05));
        Desktop.keys("x");
        expect(expected);
        assertThat(heard.events).containsSubsequence("focus lost", "focus took").contains("clicked");
    }

    @Test
    void aClickOnTheSelectionPlacesTheCaret() {
        load("<p>|one two three|</p>");
        Desktop.click(point(6));
        expect("<p>one t|wo three</p>");
        Desktop.doubleClick(point(11), () -> !fx(editor::getSelectedText).isEmpty());
        expect("<p>one two |three|</p>");
    }

    @Test
    void ticksATask() {
        load("<ul><li data-checked=\"false\"><p>a|</p></li></ul>");
        Desktop.click(point("li", 0, 0.5).add(-14, 0));
        expect("<ul><li data-checked=\"true\"><p>a|</p></li></ul>");
        onFx(editor::undo);
        Desktop.click(point("li", 0.5, 0.5));
        expect("<ul><li data-checked=\"false\"><p>a|</p></li></ul>");
    }

    @Test
    void selectsCellsToMerge() {
        load(TABLE);
        Desktop.drag(point("td", 0.5, 0.5), point("tr + tr td", 0.5, 0.5));
        await(() -> assertThat(
                        editor.getSelectionState().getTable().orElseThrow().canMergeCells())
                .isTrue());
        assertThat(fx(editor::getSelectedText)).isEqualTo("a\nc");
        onFx(editor::mergeCells);
        expect(
                "<table><tr><td rowspan=\"2\"><p>a</p><p>c</p></td><td><p>b</p></td></tr><tr><td><p>d</p></td></tr></table>");
    }

    @Test
    void draggedTextScrollsWhileThePointerRestsAtTheEdge() {
        load("<p>|move me|</p>" + "<p>line</p>".repeat(60));
        Point2D edge = fx(() -> page(editor).localToScreen(300, page(editor).getHeight() - 4));
        Desktop.dragAndDrop(point(3), edge, () -> {
            if (number("scrollY") == 0) {
                return false;
            }
            await(() -> assertThat(number("scrollY + innerHeight")).isEqualTo(number("document.body.scrollHeight")));
            return true;
        });
        expect("<p></p>" + "<p>line</p>".repeat(59) + "<p>linemove me</p>");
    }

    @Test
    void aDraggedReferenceKeepsItsFootnote() {
        onFx(() -> {
            editor.setMarkdown("one[^a] two\n\n[^a]: Note.\n\nEnd");
            editor.select(1, 5);
        });
        Desktop.dragAndDrop(point(2), point(9), editor);
        await(() -> assertThat(editor.getMarkdown()).endsWith("twoone[^a]\n\n[^a]: Note.\n\nEnd"));
    }

    @Test
    void aClickAtEitherEndOfAWrappedLineStaysOnIt() {
        load("<p>" + "word ".repeat(50) + "</p>");
        Desktop.keys("Down");
        await(() -> assertThat(editor.getSelection().head()).isGreaterThan(1));
        int start = fx(editor::getSelection).head();
        onFx(() -> editor.select(1, 1));
        Desktop.click(point("p", 0, 0.5).add(1, 0));
        Desktop.keys("Home shift+Right");
        await(() -> assertThat(editor.getSelection()).isEqualTo(new Selection(start, start + 1)));
        Desktop.click(point("p", 1, 0.15).add(-1, 0));
        Desktop.keys("Home");
        await(() -> assertThat(editor.getSelection().head()).isOne());
    }

    @Test
    void aReferenceIsNotDroppedIntoItsNote() {
        load(Markdown.toHtml("one[^1] two\n\n[^1]: Note."));
        String start = fx(editor::getHtml);
        onFx(() -> editor.select(1, 5));
        Desktop.dragAndDrop(point(2), point(".markup-footnote p", 0.5, 0.5), editor);
        expect(start);
        Desktop.dragAndDrop(point(2), point(".markup-footnote", 0.5, 1).add(0, 80), editor);
        await(() -> assertThat(editor.getText()).isEqualTo(" twoone[1]\nNote."));
    }

    @Test
    void aDoubleClickLeavesAnImageSelected() throws IOException {
        png(folder.resolve("a.png"), 200, 100);
        onFx(() -> editor.setBaseDirectory(folder));
        load("<p>a|</p><p><img src=\"a.png\"></p>");
        await(() -> assertThat(number("document.querySelector('.markup-image').offsetWidth"))
                .isEqualTo(200));
        js("addEventListener('dblclick', () => (window.wasDouble = true), { once: true }); wasDouble = false");
        Desktop.doubleClick(
                point(".markup-image", 0.5, 0.5), () -> js("wasDouble").equals(true));
        Desktop.keys("x");
        expect("<p>a</p><p>x|</p>");
    }

    @Test
    void aClickBelowTheNotesGoesToTheLast() {
        load("<p>a|</p>");
        onFx(() -> editor.perform(MarkupAction.FOOTNOTE));
        Desktop.keys("b ctrl+Home");
        Desktop.click(point(".markup-footnote", 0.5, 1).add(0, 80));
        Desktop.keys("c");
        await(() -> assertThat(editor.getHtml()).endsWith("<p>bc</p></div>"));
    }

    @Test
    void resizesAnImageByItsCorners() throws IOException {
        png(folder.resolve("a b.png"), 200, 100);
        onFx(() -> editor.setBaseDirectory(folder));
        load("<p><img src=\"a b.png\"></p>");
        await(() -> assertThat(number("document.querySelector('.markup-image img').naturalWidth"))
                .isEqualTo(200));
        Desktop.click(point(".markup-image", 0.5, 0.5));
        assertThat(fx(editor::getSelectionState).getImage()).isPresent();
        Point2D corner = point(".bottom-right", 0.5, 0.5);
        Desktop.drag(corner, corner.add(100, 5));
        expect("<p>|<img src=\"a b.png\" width=\"300\" height=\"150\">|</p>");
        corner = point(".top-left", 0.5, 0.5);
        Desktop.drag(corner, corner.add(0, 50));
        expect("<p><img src=\"a b.png\" width=\"200\" height=\"100\"></p>");
        onFx(editor::undo);
        expect("<p><img src=\"a b.png\" width=\"300\" height=\"150\"></p>");
    }

    @Test
    void anImageThatCannotLoadShowsAPlaceholder() {
        load("<p><img src=\"missing.png\" alt=\"A map\"></p>");
        await(() ->
                assertThat(count(".markup-image-missing[data-label='A map']")).isOne());
        assertThat(number("document.querySelector('.markup-image').offsetWidth"))
                .isGreaterThan(40);
        expect("<p><img src=\"missing.png\" alt=\"A map\"></p>");
    }

    @Test
    void linksNeedTheShortcutKeyUnlessReadOnly() {
        load("<p><a href=\"mailto:a@example.org\">a long link to click</a></p>");
        Object location = js("location.href");
        Desktop.click(point("a", 0.1, 0.5));
        assertThat(heard.all("link")).isEmpty();
        Desktop.run("keydown", "ctrl");
        Desktop.click(point("a", 0.5, 0.5));
        Desktop.send("keyup", "ctrl");
        assertThat(heard.all("link")).containsExactly("mailto:a@example.org");
        onFx(() -> editor.setEditable(false));
        Desktop.click(point("a", 0.9, 0.5));
        assertThat(heard.all("link")).hasSize(2);
        assertThat(js("location.href")).isEqualTo(location);
    }

    @Test
    void aLinkToAHeadingScrollsThere() {
        load("<p><a href=\"#far-away\">link</a></p>" + "<p>x</p>".repeat(80) + "<h2>Far away</h2>"
                + "<p>x</p>".repeat(80));
        onFx(() -> editor.setEditable(false));
        Desktop.click(point("a", 0.5, 0.5));
        assertThat(number("document.querySelector('h2').getBoundingClientRect().top"))
                .isBetween(0.0, 40.0);
    }

    @Test
    void codeIsHighlightedAndScrollsSideways() {
        String code = "<pre><code class=\"language-java\">return  \"" + "long ".repeat(80) + "\";\n</code></pre>";
        load(code);
        await(() -> assertThat(count(".hljs-keyword")).isOne());
        assertThat(style(".hljs-keyword", "color")).isNotEqualTo(style("pre", "color"));
        assertThat(number("document.querySelector('pre').scrollWidth")).isGreaterThan(2000);
        assertThat(number("document.documentElement.scrollWidth")).isLessThan(900);
        expect(code);
    }
}
