package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.internal.html.HtmlTag;

/** Files named as people and their programs name them. An image that is shown is also exported and copied. */
class FilePathsTest extends EditorFixture {
    @TempDir
    Path folder;

    private void assertShownExportedAndCopied(int width, List<String> sources) throws IOException {
        String html = sources.stream()
                .map(src -> HtmlTag.of("img").with("src", src).opening())
                .collect(Collectors.joining("", "<p>", "</p>"));
        onFx(() -> editor.setHtml(html));
        for (int i = 0; i < sources.size(); i++) {
            String image = "document.querySelectorAll('.markup-image img')[" + i + "]";
            String src = sources.get(i);
            await(() -> assertThat(number(image + ".naturalWidth")).as(src).isEqualTo(width));
        }
        assertThat(fx(editor::getHtml)).isEqualTo(html);
        Path page = folder.resolve("export.html");
        onFx(() -> {
            editor.exportHtml(page);
            editor.selectAll();
            editor.copy();
        });
        for (String written : List.of(
                Files.readString(page), fx(() -> Clipboard.getSystemClipboard().getHtml()))) {
            assertThat(Jsoup.parse(written).select("img").eachAttr("src"))
                    .hasSameSizeAs(sources)
                    .allMatch(src -> src.startsWith("data:image/png"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.png", "phötö 100%.png", "50%de.png", "a+b [1] {2} ^&'`;=$.png", "写真😀.png"})
    void everyWayToNameAFile(String name) throws IOException {
        Path file = png(Files.createDirectories(folder.resolve("my pictures")).resolve(name), 7, 5);
        onFx(() -> editor.setBaseDirectory(folder));
        assertShownExportedAndCopied(
                7,
                List.of(
                        "my pictures/" + name,
                        "my%20pictures\\" + name,
                        ".%5Cmy pictures%5C" + name,
                        file.toString(),
                        file.toString().replace('\\', '/'),
                        file.toUri().toString(),
                        file.toFile().toURI().toString(),
                        "file://" + file));
        assertThat(fx(editor::getLocalImages)).containsExactly(file);
    }

    @Test
    @EnabledOnOs(OS.WINDOWS)
    void aHashInAWindowsPathIsPartOfTheName() throws IOException {
        assertShownExportedAndCopied(
                7, List.of(png(folder.resolve("#1.png"), 7, 5).toString()));
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "WINEPREFIX", matches = ".*markupfx.*")
    void aDocumentOnAShareHasItsImages() throws IOException {
        Path share = Files.createTempDirectory(Path.of("\\\\server\\share"), "Bücher ");
        Path small = png(share.resolve("small.png"), 7, 5);
        png(share.resolve("large.png"), 1000, 700);
        onFx(() -> editor.setBaseDirectory(share));
        assertShownExportedAndCopied(
                7, List.of("small.png", small.toString(), small.toUri().toString()));
        // A large one is read by Java, which shows a smaller copy.
        onFx(() -> editor.setHtml("<p><img src=\"large.png\"></p>"));
        await(() -> assertThat(style(".markup-image img", "background-image")).contains("data:image"));
    }

    private void enter(MarkupAction dialog, String address) {
        load("<p>|a|</p>");
        onFx(() -> editor.perform(dialog));
        TextField field = find(".markup-popover .text-field");
        onFx(() -> field.setText(address));
        Desktop.keys("Return");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            C:\\My files\\#1 100%.pdf; file:///C:/My%20files/%231%20100%25.pdf
            "d:/é.pdf";                file:///d:/%C3%A9.pdf
            \\\\server\\share\\a b.pdf;  file://server/share/a%20b.pdf
            """)
    void aWindowsPathBecomesALinkWhereTheHostAllowsFiles(String typed, String href) {
        onFx(() -> editor.getLinkSchemes().add("file"));
        enter(MarkupAction.LINK, typed);
        expect("<p><a href=\"" + href + "\">a</a></p>");
    }

    @Test
    void aLinkToAFileAtTheCaretShowsItsName() {
        onFx(() -> editor.getLinkSchemes().add("file"));
        Desktop.keys("ctrl+k");
        Desktop.type("C:\\My files\\a b.pdf");
        Desktop.keys("Return");
        expect("<p><a href=\"file:///C:/My%20files/a%20b.pdf\">a b.pdf</a></p>");
    }

    @Test
    void aLoadedLinkToADriveCountsAsOneToAFile() {
        String linked = "<p><a href=\"C:\\a.pdf\">a</a></p>";
        load(linked);
        expect("<p>a</p>");
        onFx(() -> editor.getLinkSchemes().add("file"));
        load(linked);
        expect(linked);
    }

    @Test
    void otherwiseThePopoverSaysWhichFilesCanBeLinked() {
        enter(MarkupAction.LINK, "C:\\a.pdf");
        assertThat(fx(() -> EditorFixture.<Label>find(".problem").getText())).contains("document’s folder");
        Desktop.keys("Escape");
        enter(MarkupAction.LINK, "\\\\server\\share\\a.pdf");
        expect("<p><a href=\"\\\\server\\share\\a.pdf\">a</a></p>");
    }

    @Test
    @EnabledOnOs(OS.WINDOWS)
    void aPathUnderTheBaseDirectoryBecomesRelative() {
        onFx(() -> editor.setBaseDirectory(folder));
        enter(MarkupAction.LINK, folder.resolve("More\\a b.pdf").toString().replace("C:", "c:"));
        expect("<p><a href=\"More/a%20b.pdf\">a</a></p>");
        enter(MarkupAction.IMAGE, folder.resolve("100% #1.png").toString());
        expect("<p><img src=\"100%25%20%231.png\"></p>");
    }

    @Test
    void theImagePopoverTakesACopiedPathWithItsQuotes() {
        enter(MarkupAction.IMAGE, "\"C:\\a b.png\"");
        expect("<p><img src=\"file:///C:/a%20b.png\"></p>");
    }

    @Test
    void aRelativePathGetsSlashes() {
        enter(MarkupAction.IMAGE, "img\\a.png");
        expect("<p><img src=\"img/a.png\"></p>");
        enter(MarkupAction.LINK, "..\\a.md");
        expect("<p><a href=\"../a.md\">a</a></p>");
    }
}
