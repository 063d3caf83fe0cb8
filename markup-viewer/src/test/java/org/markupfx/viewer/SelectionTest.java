package org.markupfx.viewer;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.util.stream.IntStream;
import javafx.collections.FXCollections;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.Snapshot;
import org.markupfx.core.Markdown;
import org.markupfx.core.internal.bridge.OperatingSystem;

class SelectionTest extends ViewerFixture {
    private static final String SAMPLE =
            "# Title\n\nOne **two** three 👍🏽 four\n\n3. apple\n4. pear\n\n| a | b |\n|---|---|\n| cat | dog |\n\n```\nx = 1\n```";

    @Test
    void aDragSelectsAcrossBlocksAndIsDrawn() {
        showMarkdown(SAMPLE);
        Desktop.drag(startOf("two"), endOf("cat"));
        assertThat(selected()).isEqualTo("two three 👍🏽 four\napple\npear\na\tb\ncat\t");
        Point2D inPear = fx(() -> viewer.screenToLocal(
                boundsOf("pear").getCenterX(), boundsOf("pear").getMinY() + 2));
        assertThat(fx(() -> new Snapshot(stage.getScene()))
                        .at(inPear.getX(), inPear.getY())
                        .blue())
                .isGreaterThan(30
                        + fx(() -> new Snapshot(stage.getScene()))
                                .at(inPear.getX(), inPear.getY())
                                .red());
        Desktop.drag(endOf("app"), startOf("tle"));
        assertThat(selected()).isEqualTo("tle\nOne two three 👍🏽 four\napp");
    }

    @Test
    void clicksSelectAWordAParagraphOrUpToThem() {
        showMarkdown(SAMPLE);
        Desktop.doubleClick(endOf("three"), () -> selected().equals("three"));
        Desktop.tripleClick(all("markup-page").get(0), middleOf("two"));
        assertThat(selected()).isEqualTo("One two three 👍🏽 four");
        Desktop.click(startOf("four"));
        assertThat(selected()).isEmpty();
        Desktop.send("keydown", "shift");
        Desktop.click(endOf("apple"));
        Desktop.send("keyup", "shift");
        assertThat(selected()).isEqualTo("four\napple");
    }

    @Test
    void keysSelectByCharacterWordLineAndDocument() {
        showMarkdown(SAMPLE);
        Desktop.keys("Down ctrl+Right Right ctrl+shift+Right ctrl+shift+Right");
        assertThat(selected()).isEqualTo("two three");
        Desktop.keys("Right Right shift+Right");
        assertThat(selected()).isEqualTo("👍🏽");
        Desktop.keys("shift+End shift+Down");
        assertThat(selected()).isEqualTo("👍🏽 four\napple");
        Desktop.click(startOf("dog"));
        Desktop.keys("Up shift+End");
        assertThat(selected()).isEqualTo("b");
        Desktop.keys("Home ctrl+shift+End");
        assertThat(selected()).isEqualTo("\tb\ncat\tdog\nx = 1");
        Desktop.keys("ctrl+a");
        assertThat(selected()).isEqualTo(fx(viewer::getText));
    }

    @Test
    void homeAndEndGoByWrappedLines() {
        showMarkdown(IntStream.range(0, 60).mapToObj(i -> "w" + i).collect(joining(" ")));
        Desktop.keys("Down End shift+Home");
        assertThat(selected()).matches("w\\d+( w\\d+){5,}").doesNotContain("w0 ", "w59");
    }

    @Test
    void theKeysOfAMac() {
        MarkupViewer mac = fx(() -> new MarkupViewer(OperatingSystem.MAC));
        onFx(() -> mac.setMarkdown("one two three\n\nfour"));
        show(() -> new StackPane(mac));
        onFx(() -> mac.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.RIGHT, true, false, true, false)));
        assertThat(fx(mac::getSelectedText)).isEqualTo("one");
        onFx(() -> mac.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.RIGHT, true, false, false, true)));
        assertThat(fx(mac::getSelectedText)).isEqualTo("one two three");
        onFx(() -> mac.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.A, false, false, false, true)));
        assertThat(fx(mac::getSelectedText)).isEqualTo("one two three\nfour");
    }

    @Test
    void aCopyHasTheEditorsFormsAndPastesIntoIt() {
        MarkupEditorView editor = fx(() -> new MarkupEditorView("<p>[]</p>"));
        onFx(() -> viewer.setMarkdown(SAMPLE));
        onFx(() -> viewer.setMinHeight(Region.USE_PREF_SIZE));
        show(() -> new VBox(viewer, editor));
        Desktop.resize(stage, 500, 600);
        await(() -> assertThat(editor.whenReady().toCompletableFuture()).isDone());
        Desktop.drag(startOf("two"), endOf("three"));
        Desktop.keys("ctrl+c");
        onFx(() -> {
            editor.select(2, 2);
            editor.paste();
        });
        assertThat(fx(editor::getHtml)).isEqualTo("<p>[<strong>two</strong> three]</p>");

        Desktop.drag(startOf("pear"), endOf("x ="));
        Desktop.keys("ctrl+c");
        assertThat(clipboardText()).isEqualTo("4. pear\na\tb\ncat\tdog\nx =");
        onFx(viewer::copyAsMarkdown);
        assertThat(clipboardText()).startsWith("4. pear\n\n| a").endsWith("```\nx =\n```");

        onFx(() -> {
            viewer.selectAll();
            viewer.copy();
            editor.setHtml("");
            editor.paste();
        });
        assertThat(fx(editor::getHtml)).isEqualTo(Markdown.toHtml(SAMPLE));
    }

    @Test
    void aCopyTakesItsFootnotesAlong() {
        showMarkdown("A claim.[^a] More\n\nOther\n\n[^a]: The source");
        Desktop.drag(startOf("claim"), endOf("More"));
        onFx(viewer::copy);
        assertThat(clipboardText()).isEqualTo("claim.[a] More\n[a] The source");
    }

    @Test
    void theMenuCopiesTheSelectionOrALink() {
        showMarkdown("See [this](https://example.org/a) now");
        Desktop.click(middleOf("this"), 3);
        Desktop.click(menuItem("Copy Link Address"));
        assertThat(clipboardText()).isEqualTo("https://example.org/a");
        Desktop.keys("ctrl+a");
        Desktop.click(middleOf("now"), 3);
        Desktop.click(menuItem("Copy as Markdown"));
        assertThat(clipboardText()).isEqualTo("See [this](https://example.org/a) now");
    }

    private static Node menuItem(String label) {
        return fx(() -> Window.getWindows().stream()
                .filter(ContextMenu.class::isInstance)
                .flatMap(menu -> textsIn(menu.getScene().getRoot()).stream())
                .filter(text -> text.getText().equals(label))
                .findFirst()
                .orElseThrow());
    }

    @Test
    void aDragBeyondTheEdgeScrollsOnPastWhereItBegan() {
        showMarkdown(paragraphs(400));
        Desktop.move(startOf("p1x"));
        Desktop.send("mousedown", "1");
        Desktop.move(fx(() ->
                new Point2D(onScreen(viewer).getCenterX(), onScreen(viewer).getMaxY() + 150)));
        await(() -> assertThat(selected()).contains("p60x"));
        Desktop.move(Desktop.center(viewer));
        Desktop.send("mouseup", "1");
        assertThat(boundsOf("p1x")).as("no longer built").isNull();
        String atRelease = selected();
        assertThat(atRelease).startsWith("p1x is short.\nParagraph p2x");
        Desktop.move(Desktop.center(viewer).add(0, 80));
        assertThat(selected()).isEqualTo(atRelease);
    }

    @Test
    void inAListAClickSelectsTheCellAndADragTheText() {
        MarkupViewer other = fx(MarkupViewer::new);
        ListView<MarkupViewer> list = fx(() -> new ListView<>(FXCollections.observableArrayList(viewer, other)));
        onFx(() -> {
            viewer.setMarkdown("first message");
            other.setMarkdown("second message");
        });
        show(() -> list);
        Desktop.click(middleOf("first"));
        Desktop.keys("Down");
        assertThat(fx(() -> list.getSelectionModel().getSelectedIndex())).isEqualTo(1);
        Desktop.drag(startOf("first"), endOf("first"));
        Desktop.keys("ctrl+c");
        assertThat(clipboardText()).isEqualTo("first");
        Bounds second = boundsOf(other, "second");
        Desktop.drag(
                new Point2D(second.getMinX() + 1, second.getCenterY()),
                new Point2D(second.getMaxX(), second.getCenterY()));
        assertThat(fx(other::getSelectedText)).isEqualTo("second");
        assertThat(selected()).isEmpty();
    }

    @Test
    void aWideLineScrollsToTheCaretAndByTheWheel() {
        showMarkdown("```\nstart " + "x".repeat(200) + " end\n```");
        assertThat(isInView("end")).isFalse();
        Desktop.keys("End");
        assertThat(isInView("end")).isTrue();
        Desktop.move(middleOf("end"));
        Desktop.send("click", "--repeat", "60", "--delay", "1", "6");
        assertThat(isInView("start")).isTrue();
    }
}
