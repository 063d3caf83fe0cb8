package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Locale;
import javafx.scene.input.Clipboard;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.OtherProgramFixture;
import org.markupfx.control.support.Recorder;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.Patience;
import org.markupfx.core.Transfer;
import org.markupfx.core.internal.images.ImageData;

/** Real keys and drags against a second process. */
class ClipboardTest extends OtherProgramFixture {
    @ParameterizedTest
    @CsvSource({"ctrl+c, false", "ctrl+Insert, false", "ctrl+x, true", "shift+Delete, true"})
    void copiesHtmlAndText(String keys, boolean cuts) {
        program.copy("text", "before");
        load("<p>x|<em>é😀</em></p><p>&lt;b|y</p>");
        Desktop.keys(keys);
        Patience.until(
                "the other program to hear that it has lost the clipboard",
                () -> !program.clipboard("text").equals("before"));
        assertThat(program.clipboard("text")).isEqualTo("é😀\n<b");
        assertThat(Jsoup.parse(program.clipboard("html")).select("p > em").text())
                .isEqualTo("é😀");
        expect(cuts ? "<p>x|y</p>" : "<p>x|<em>é😀</em></p><p>&lt;b|y</p>");
    }

    @Test
    void copyingNothingLeavesTheClipboard() {
        program.copy("text", "before");
        Desktop.keys("ctrl+c ctrl+x");
        onFx(() -> editor.setShortcuts(MarkupAction.CUT));
        load("<p>|a|</p>");
        Desktop.keys("ctrl+x shift+Delete");
        assertThat(program.clipboard("text")).isEqualTo("before");
        expect("<p>a</p>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ctrl+v;       <p>|</p>;                   <p><strong>é😀</strong></p><p>b|</p>
            shift+Insert; <p>|</p>;                   <p><strong>é😀</strong></p><p>b|</p>
            ctrl+shift+v; <p><em>x|</em></p>;         '<p><em>xa &lt;b&gt; 😀</em></p><p><em> d|</em></p>'
            ctrl+v;       <pre><code>|</code></pre>;  '<pre><code>a &lt;b&gt; 😀\\n d|</code></pre>'
            """)
    void pastes(String keys, String start, String expected) {
        program.copy("html", "<b>é😀</b><p>b", "text", "a <b> 😀\r\n d");
        load(start);
        Desktop.keys(keys);
        expect(expected.replace("\\n", "\n"));
        Desktop.keys("ctrl+z");
        expect(start);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void htmlInUtf16FallsBackToTheText() {
        program.copy("html16", "<b>bold</b>", "text", "bold");
        assertThat(fx(() -> Clipboard.getSystemClipboard().getHtml()))
                .as("what JavaFX makes of it")
                .doesNotContain("bold");
        Desktop.keys("ctrl+v");
        expect("<p>bold</p>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            '<p>a| b  <em>c </em>|d</p>';  '<p> b  <em>c </em></p>'
            <ol><li><p>a</p></li><li><p>b|c</p><ul><li data-checked="true"><p>d</p></li></ul></li><li><p>e|f</p></li></ol>; <ol start="2"><li><p>c</p><ul><li data-checked="true"><p>d</p></li></ul></li><li><p>e</p></li></ol>
            <table><tr><td><p>a</p></td><th><p>|b</p></th></tr><tr><td><p>c</p></td><td><p>d|</p></td></tr></table>; <table><tr><th><p>b</p></th></tr><tr><td><p>d</p></td></tr></table>
            <table><tr><td><p>a|b|</p></td></tr></table>; <p>b</p>
            <h2 style="text-align: center">|a<br></h2><p></p><hr><pre><code class="language-c">b|</code></pre>; <h2 style="text-align: center">a<br></h2><p></p><hr><pre><code class="language-c">b</code></pre>
            """)
    void copyingBetweenDocumentsIsExact(String source, String expected) {
        load(source);
        Desktop.keys("ctrl+c");
        load("");
        Desktop.keys("ctrl+v");
        expect(expected);
    }

    @Test
    void localImagesTravelBetweenFolders() throws IOException {
        Path original = png(Files.createDirectory(folder.resolve("from")).resolve("a b.png"), 3, 2);
        onFx(() -> {
            editor.setLocalImagesAllowed(true);
            editor.setBaseDirectory(original.getParent());
        });
        load("<p>|<img src=\"a%20b.png\" alt=\"x\" width=\"9\">|</p>");
        Desktop.keys("ctrl+x ctrl+v");
        expect("<p><img src=\"a%20b.png\" alt=\"x\" width=\"9\"></p>");
        assertThat(original.getParent().toFile().list()).hasSize(1);

        onFx(() -> editor.setBaseDirectory(folder.resolve("to")));
        load("");
        Desktop.keys("ctrl+v");
        Path copy = fx(editor::getLocalImages).get(0);
        assertThat(copy).hasParent(folder.resolve("to")).hasSameBinaryContentAs(original);
        expect("<p><img src=\"" + copy.getFileName() + "\" alt=\"x\" width=\"9\"></p>");
    }

    @Test
    void aPastedBitmapIsEmbeddedByDefault() throws IOException {
        program.copy("image", png(folder.resolve("a.png"), 7, 5).toString());
        Desktop.send("key", "--delay", "0", "ctrl+v", "type", "--delay", "0", "typed ahead");
        await(() ->
                assertThat(editor.getHtml()).matches("<p><img src=\"data:image/png;base64,[^\"]+\">typed ahead</p>"));
        await(() -> assertThat(number("document.querySelector('.markup-image img').naturalWidth"))
                .isEqualTo(7));
        assertThat(fx(editor::getImageDirectory)).doesNotExist();
    }

    @Test
    void localImagesAreWrittenReportedAndNeverDeleted() throws IOException {
        Path chosen = png(folder.resolve("wrongly named.jpg"), 7, 5);
        onFx(() -> {
            editor.setLocalImagesAllowed(true);
            editor.insertLocalImage(chosen);
        });
        Path stored = fx(editor::getLocalImages).get(0);
        assertThat(stored).hasParent(fx(editor::getImageDirectory)).hasSameBinaryContentAs(chosen);
        if (!OS.WINDOWS.isCurrentOs()) {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(stored.getParent())))
                    .isEqualTo("rwx------");
        }
        assertThat(stored.getFileName().toString()).matches("[0-9a-f-]{36}\\.png");
        await(() -> assertThat(number("document.querySelector('.markup-image img').naturalWidth"))
                .isEqualTo(7));
        Desktop.keys("BackSpace");
        assertThat(stored).exists();
        Desktop.keys("ctrl+z");
        assertThat(heard.all("image")).containsExactly("added " + stored, "deleted " + stored, "added " + stored);
        Files.delete(stored);
        Files.delete(stored.getParent());
    }

    @Test
    void aBadFileOrFolderChangesNothing() throws IOException {
        Path text = Files.writeString(folder.resolve("notes.png"), "no image");
        Path image = png(folder.resolve("a.png"), 1, 1);
        load("<p>|a|</p>");
        onFx(() -> {
            editor.setLocalImagesAllowed(true);
            editor.setBaseDirectory(folder);
        });
        program.copy("files", image.toUri() + "\r\n" + text.toUri() + "\r\n");
        Desktop.keys("ctrl+v");
        onFx(() -> {
            editor.setBaseDirectory(text.resolve("below a file"));
            editor.insertLocalImage(image);
        });
        assertThat(heard.takeErrors())
                .satisfiesExactly(
                        first -> assertThat(first).contains("IMAGE", "notes.png", "not a PNG"),
                        second -> assertThat(second).contains("IMAGE", "below a file"));
        expect("<p>|a|</p>");
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    void theDelegateVetoesAndRewrites() {
        onFx(() -> editor.setDelegate(new Recorder() {
            @Override
            public Transfer markupWillPaste(MarkupEditorView view, Transfer transfer) {
                return transfer.getText().equals("no")
                        ? null
                        : Transfer.ofHtml("<em>" + transfer.getText() + "</em>", "");
            }

            @Override
            public Transfer markupWillDrop(MarkupEditorView view, Transfer transfer) {
                return Transfer.ofText(transfer.getText().toUpperCase(Locale.ROOT));
            }
        }));
        for (String text : List.of("no", "yes")) {
            program.copy("text", text);
            Desktop.keys("ctrl+v");
        }
        program.dragTo(point(1), "text", "drop");
        expect("<p><em>DROPyes</em></p>");
    }

    @Test
    void dropsLandAtThePointer() throws IOException {
        Object location = js("location.href");
        Path image = png(folder.resolve("é a.png"), 1, 1);
        String[][] drops = {
            {"text", "a <b>", "a &lt;b&gt;"},
            {"html", "<i>é</i>", "<em>é</em>"},
            {"url", "https://example.org/a\r\n", "<a href=\"https://example.org/a\">https://example.org/a</a>"},
            {
                "files",
                image.toUri() + "\r\n",
                "<img src=\"" + ImageData.read(image).dataUri("") + "\">"
            }
        };
        for (String[] drop : drops) {
            load("<p>|first</p><p>second line</p>");
            program.dragTo(point(11), drop[0], drop[1]);
            expect("<p>first</p><p>sec" + drop[2] + "ond line</p>");
        }
        assertThat(js("location.href")).isEqualTo(location);
        assertThat(count(".markup-drop-caret")).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            <ol><li><p>aa</p></li><li><p>|bbbb</p></li><li><p>|cc</p></li></ol>; 11; 3; <ol><li><p>bbbb</p></li><li><p>aa</p></li><li><p>cc</p></li></ol>
            <p>|aaaa</p><p>|b</p><h2>T</h2>; 3; 10; <p>b</p><p>aaaa</p><h2>T</h2>
            """)
    void draggedLinesKeepTheirStructure(String start, int from, int to, String expected) {
        load(start);
        Desktop.dragAndDrop(point(from), point(to), editor);
        expect(expected);
    }

    @Test
    void draggingASelectionOrAnImageMovesIt() throws IOException {
        program.copy("text", "kept");
        load("<p>|<em>move me</em>| stay</p><p>target</p>");
        Desktop.dragAndDrop(point(3), point(18), editor);
        expect("<p> stay</p><p>tar|<em>move me</em>|get</p>");
        onFx(editor::undo);
        expect("<p>|<em>move me</em>| stay</p><p>target</p>");

        png(folder.resolve("a.png"), 60, 40);
        onFx(() -> editor.setBaseDirectory(folder));
        load("<p><img src=\"a.png\" width=\"60\" height=\"40\"></p><p>|target</p>");
        Desktop.dragAndDrop(point(".markup-image", 0.5, 0.5), point(7), editor);
        expect("<p></p><p>tar<img src=\"a.png\" width=\"60\" height=\"40\">get</p>");
        assertThat(heard.all("image")).isEmpty();
        assertThat(program.clipboard("text")).isEqualTo("kept");
    }

    @Test
    void anAddressPastedOverASelectionLinksItUnlessPastedAsText() {
        program.copy("text", "https://example.org");
        load("<p>|a|</p>");
        Desktop.keys("ctrl+v");
        expect("<p><a href=\"https://example.org\">a</a></p>");
        Desktop.keys("ctrl+z ctrl+shift+v");
        expect("<p>https://example.org</p>");
    }
}
