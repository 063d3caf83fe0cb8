package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.Fx;
import org.markupfx.core.Markdown;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.ToolbarContents;

class WritingAidsTest extends EditorFixture {
    private static final String GRIP = ".markup-block-handle";

    private void switchOn(WritingAid aid) {
        onFx(() -> editor.getWritingAids().add(aid));
    }

    private void pointAt(String selector) {
        Desktop.move(point(selector, 0.3, 0.5));
        Desktop.move(point(selector, 0.2, 0.5));
        Fx.awaitLayout(stage.getScene());
    }

    private Point2D gripOf(String selector) {
        pointAt(selector);
        await(() -> assertThat(count(GRIP)).isOne());
        return point(GRIP, 0.5, 0.5);
    }

    @Test
    void numberedLevelsDifferOnlyWhenAskedFor(@TempDir Path folder) throws IOException {
        load("<ol><li><p>a</p>".repeat(4));
        assertThat(style("ol ol", "list-style-type")).isEqualTo("decimal");
        switchOn(WritingAid.NUMBERING_BY_LEVEL);
        assertThat(IntStream.rangeClosed(1, 4).mapToObj(depth -> style("ol ".repeat(depth), "list-style-type")))
                .containsExactly("decimal", "lower-alpha", "lower-roman", "decimal");
        onFx(() -> editor.exportHtml(folder.resolve("page.html")));
        assertThat(Files.readString(folder.resolve("page.html"))).contains("lower-alpha");
    }

    @Test
    void aBlockIsDraggedPastAListAsOneUndoStep() {
        String start = "<h1>a</h1><ul><li><p>b</p></li><li><p>c</p></li></ul><p>d</p>";
        switchOn(WritingAid.BLOCK_HANDLE);
        load(start);
        Desktop.drag(gripOf("h1"), point("li:last-child", 0.1, 0.8));
        expect("<ul><li><p>b</p></li><li><p>c</p></li></ul><h1>|a</h1><p>d</p>");
        Desktop.keys("ctrl+z");
        expect(start);
    }

    @Test
    void anItemGoesToAnotherListAndARowStaysInItsTable() {
        String table = "<table><tr><td><p>%s</p></td></tr><tr><td><p>%s</p></td></tr></table>";
        switchOn(WritingAid.BLOCK_HANDLE);
        load("<ul><li><p>a</p></li></ul>" + table.formatted("x", "y") + "<ol><li><p>b</p></li></ol>");
        Desktop.drag(gripOf("ul li"), point("ol li", 0.1, 0.9));
        Desktop.drag(gripOf("tr"), point("ol li", 0.1, 0.9));
        Desktop.drag(gripOf("tr"), point("tr:last-child", 0.1, 0.9));
        expect(table.formatted("y", "x") + "<ol><li><p>b</p></li><li><p>a</p></li></ol>");
    }

    @Test
    void aBlockThatIsDroppedOnItsNoteStaysInTheBody() {
        switchOn(WritingAid.BLOCK_HANDLE);
        load(Markdown.toHtml("# a[^1]\n\nb\n\n[^1]: note"));
        Desktop.drag(gripOf("h1"), point(".markup-footnote p", 0.1, 0.8));
        await(() -> assertThat(editor.getText()).isEqualTo("b\na[1]\nnote"));
    }

    @Test
    void escapeEndsADrag() {
        switchOn(WritingAid.BLOCK_HANDLE);
        load("<h1>a</h1><p>b</p>");
        Desktop.move(gripOf("h1"));
        Desktop.send("mousedown", "1");
        Desktop.move(point("p", 0.1, 0.9));
        assertThat(count(".markup-drop-line")).isOne();
        Desktop.keys("Escape");
        Desktop.send("mouseup", "1");
        expect("<h1>a</h1><p>b</p>");
    }

    @Test
    void aDragScrollsALongDocument() {
        switchOn(WritingAid.BLOCK_HANDLE);
        load("<h1>a</h1>" + "<p>b</p>".repeat(400));
        Desktop.move(gripOf("h1"));
        Desktop.send("mousedown", "1");
        Desktop.move(point("p", 0.1, 0.9));
        Desktop.move(fx(() -> page(editor).localToScreen(100, page(editor).getHeight() + 30)));
        await(() -> assertThat(number("scrollY")).isGreaterThan(2000));
        Desktop.send("mouseup", "1");
        assertThat(fx(editor::getHtml)).startsWith("<p>b</p>".repeat(50)).containsOnlyOnce("<h1>a</h1>");
    }

    @Test
    void thereIsNoHandleUnlessItIsAskedForAndCouldMoveSomething() {
        load("<h1>a</h1><p>b</p>");
        pointAt("h1");
        assertThat(count(GRIP)).isZero();
        switchOn(WritingAid.BLOCK_HANDLE);
        gripOf("p");
        onFx(() -> editor.setEditable(false));
        pointAt("h1");
        assertThat(count(GRIP)).isZero();
    }

    private static List<String> addressesShown() {
        return fx(() -> lookup(".link-card .address").queryAllAs(Label.class).stream()
                .map(Label::getText)
                .toList());
    }

    @Test
    void theCaretInALinkShowsItsAddressAndKeepsTheKeys() {
        load("<p>|a <a href=\"https://example.org\">link</a></p>");
        Desktop.keys("Right Right Right");
        // WebKit announces a moved caret late, and this call catches up with it.
        assertThat(fx(editor::getSelection).from()).isEqualTo(4);
        assertThat(addressesShown()).isEmpty();
        switchOn(WritingAid.LINK_CARD);
        Desktop.keys("Right");
        await(() -> assertThat(addressesShown()).containsExactly("https://example.org"));
        Desktop.keys("Escape");
        assertThat(addressesShown()).isEmpty();
        Desktop.keys("Home Right Right Right");
        Desktop.click(EditorFixture.<Node>find(".link-card .action-open-link"));
        assertThat(heard.all("link")).containsExactly("https://example.org");
        Desktop.type("x");
        expect("<p>a <a href=\"https://example.org\">lx|ink</a></p>");
        assertThat(addressesShown()).isEmpty();
    }

    @Test
    void theCardOfTheLinkUnderThePointerEditsAndRemovesThatOne() {
        switchOn(WritingAid.LINK_CARD);
        load("<p>|one</p><p><a href=\"#a\">link</a></p>");
        Desktop.move(point("a", 0.5, 0.5));
        Desktop.click(EditorFixture.<Node>find(".link-card .action-link"));
        find(".link-popover");
        Desktop.type("#b");
        Desktop.keys("Return");
        expect("<p>one</p><p><a href=\"#b\">link</a></p>");
        Desktop.click(point(2));
        Desktop.move(point("a", 0.5, 0.5));
        Desktop.click(EditorFixture.<Node>find(".link-card .action-remove-link"));
        expect("<p>one</p><p>link</p>");
    }

    @Test
    void theCardHasNoButtonForWhatIsLeftOutAndGoesWithThePointer() {
        switchOn(WritingAid.LINK_CARD);
        onFx(() -> editor.setToolbarContents(
                ToolbarContents.builder().without(MarkupAction.LINK).build()));
        load("<p>|one</p><p><a href=\"#a\">link</a></p>");
        Desktop.move(point("a", 0.5, 0.5));
        find(".link-card .action-open-link");
        assertThat(lookup(".link-card .action-link").queryAll()).isEmpty();
        Desktop.move(point(2));
        await(() -> assertThat(addressesShown()).isEmpty());
    }
}
