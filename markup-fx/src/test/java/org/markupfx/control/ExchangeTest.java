package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import javafx.scene.input.Clipboard;
import javafx.scene.input.TransferMode;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.OtherProgramFixture;
import org.markupfx.control.support.Pictures;
import org.markupfx.core.internal.cleaner.HtmlCleaner;
import org.markupfx.core.internal.clipboard.ClipboardHtml;
import org.markupfx.core.internal.images.ImageData;

/** The flavours that browsers and office programs offer and take, as bin/test-programs finds them. */
class ExchangeTest extends OtherProgramFixture {
    private static final String WRITER =
            "<html><head><meta name=\"generator\" content=\"LibreOffice 7.4\"/></head><body>%s\n</body>\n</html>";

    @ParameterizedTest
    @ValueSource(strings = {"http://127.0.0.1:9/a.png", "blob:http://127.0.0.1/1", "file:///a.png"})
    void copyImagePastesTheImage(String source) throws IOException {
        Path image = png(folder.resolve("a.png"), 7, 5);
        load("");
        program.copy("html", "<meta charset=utf-8><img src=\"" + source + "\" alt=\"A\"/>", "image", image.toString());
        Desktop.keys("ctrl+v");
        expect("<p><img src=\"" + ImageData.read(image).dataUri("") + "\" alt=\"A\"></p>");
    }

    @Test
    void htmlOfAnImageWithoutItsBitmapReadsNoFile() throws IOException {
        Path image = png(Path.of("target", "private.png").toAbsolutePath(), 7, 5);
        String temporary = System.setProperty("java.io.tmpdir", folder.toString());
        try {
            program.copy("html", "<img src=\"" + image.toUri() + "\" alt=\"A\">");
            Desktop.keys("ctrl+v");
        } finally {
            System.setProperty("java.io.tmpdir", temporary);
        }
        expect("<p>A</p>");
    }

    @Test
    void aCopyLooksRightElsewhereAndComesBackExactly() throws IOException {
        String image = "<img src=\""
                + ImageData.read(png(folder.resolve("a.png"), 1, 1)).dataUri("") + "\">";
        String document = "<ul><li data-checked=\"true\"><p>a  \"b\" &amp;</p></li></ul><p></p><ol start=\"3\"><li><p>c"
                + image + "</p><ul><li><p>d</p></li></ul></li></ol>"
                + "<table><tr><td rowspan=\"2\"><p>e</p></td><td><p>f</p></td></tr><tr><td><p>g</p></td></tr></table><pre><code>h\n i</code></pre>";
        load(document);
        Desktop.keys("ctrl+a ctrl+c");
        String html = fx(() -> Clipboard.getSystemClipboard().getHtml());
        String text = fx(() -> Clipboard.getSystemClipboard().getString());
        assertThat(text).isEqualTo("- [x] a  \"b\" &\n\n3. c\n   - d\ne\tf\n\tg\nh\n i");
        Element shown = Jsoup.parse(html).body();
        assertThat(shown.selectFirst("li").wholeText()).isEqualTo("☑ a \u00a0\"b\" &");
        assertThat(shown.select("> p > br")).hasSize(1);
        assertThat(shown.select("td").eachAttr("style")).hasSize(3).allMatch(style -> style.contains("border: 1px"));
        assertThat(html).containsOnlyOnce("base64");

        // As Windows hands it on, through a program that keeps only these two flavours.
        program.copy(
                "html", "<!--StartFragment-->" + html.replace("\n", "\r\n") + "<!--EndFragment-->\0", "text", text);
        await(() -> assertThat(Clipboard.getSystemClipboard().getHtml()).contains("StartFragment"));
        load("");
        Desktop.keys("ctrl+v");
        expect(document);
    }

    @Test
    void aHugeCopyGoesWithoutStyles() {
        ClipboardHtml huge = new ClipboardHtml("<p>" + "word ".repeat(500_000) + "</p>", 0, 0);
        String written = ClipboardHtml.writeForAll(
                HtmlCleaner.forLoading().read(huge.html()).blocks(), 0, 0);
        assertThat(written.length()).isLessThan(huge.html().length() + 200);
        assertThat(huge.equals(ClipboardHtml.read(written))).isTrue();
    }

    @Test
    void wordsFromAnItemAreCopiedWithoutItsBullet() {
        load("<ol><li><p>a |b| c</p></li></ol>");
        Desktop.keys("ctrl+c");
        assertThat(fx(() -> Clipboard.getSystemClipboard().getString())).isEqualTo("b");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '^', textBlock = """
            <table><tr><td align="right"><b>3</b></td></tr></table> ^ 3\\n    ^ <p>a <strong>3</strong>|z</p>
            '<p>\\nPlain \\n</p>'                                   ^ 'Plain ' ^ <p>a Plain |z</p>
            <p>10&nbsp;kg</p>                                       ^ 10 kg    ^ <p>a 10&nbsp;kg|z</p>
            '<p>b\\t<i>c</i>  d</p><p>\\te</p>'   ^ 'b\\tc  d\\n\\te' ^ '<p>a b\\t<em>c</em>  d</p><p>\\te|z</p>'
            """)
    void officeSnippetsRunOnWithTheSentence(String html, String text, String expected) {
        program.copy("html", WRITER.formatted(html.translateEscapes()), "text", text.translateEscapes());
        load("<p>a |z</p>");
        Desktop.keys("ctrl+v");
        expect(expected.translateEscapes());
    }

    @Test
    void oneOfOurOwnCellsPastesAsItsValue() {
        String table = "<table><tr><td><p>a</p></td><td><p>b</p></td></tr></table>";
        load(table + "<p>xy</p>");
        js(
                "MU.view.dispatch(MU.view.state.tr.setSelection(MU.prosemirror.state.Selection.fromJSON(MU.view.state.doc, {type: 'cell', anchor: 2, head: 2})))");
        Desktop.keys("ctrl+c ctrl+End Left ctrl+v");
        expect(table + "<p>xa|y</p>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '^', textBlock = """
            '1\\t2\\r\\n3\\t"x\\n""y"\\r\\n' ^ <tr><th><p>a</p></th><th><p>1</p></th><td><p>2</p></td></tr><tr><td><p>c</p></td><td><p>3</p></td><td><p>x</p><p>"y</p></td></tr>
            '\\tx\\n\\ty'                    ^ '<tr><th><p>a</p></th><th><p>b\\tx</p><p>\\ty</p></th></tr><tr><td><p>c</p></td><td><p>d</p></td></tr>'
            """)
    void tabSeparatedTextFillsCells(String text, String rows) {
        String start =
                "<table><tr><th><p>a</p></th><th><p>b|</p></th></tr><tr><td><p>c</p></td><td><p>d</p></td></tr></table>";
        program.copy("text", text.translateEscapes());
        load(start);
        Desktop.keys("ctrl+v");
        expect("<table>" + rows.translateEscapes() + "</table>");
        Desktop.keys("ctrl+z");
        expect(start);
    }

    @Test
    void draggedEmojiArriveWhole() {
        String text = "Good news 😀😀😀😀 the launch is on Friday";
        program.dragTo(point(1), "text", text);
        expect("<p>" + text + "</p>");
        load("");
        program.dragTo(point(1), "html", text.replace("news", "<b>news</b>"), "text", text);
        expect("<p>" + text.replace("news", "<strong>news</strong>") + "</p>");
        load("");
        program.dragTo(point(1), "html", "a <b>b</b> 😀", "text", "a b 😀");
        expect("<p>a <strong>b</strong> 😀</p>");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aDragThatCannotBeRepairedIsRefused() {
        String text = "Good news 😀😀 on Friday";
        program.dragTo(point(1), "text/plain", text, "text/plain;charset=utf-8", text);
        await(() -> assertThat(heard.errors).isNotEmpty());
        assertThat(heard.takeErrors()).singleElement().asString().contains("CLIPBOARD", "Copy and paste");
        expect("<p></p>");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aDragFromAnEditorInAnotherProcessArrivesExactly() {
        String html = ClipboardHtml.writeForAll(
                HtmlCleaner.forLoading().read("<p>a  <em>😀</em></p>").blocks(), 0, 1);
        program.dragTo(
                point(1),
                "html16",
                html,
                "text/plain;charset=utf-8",
                "a  😀 b",
                "application/x-markupfx-html",
                html,
                "application/x-markupfx-text",
                "a  😀 b");
        expect("<p>a  <em>😀</em></p>");
    }

    @Test
    void chromiumsLinksAndImagesAreDroppedAsSuch() throws IOException {
        String address = "http://127.0.0.1:9/a";
        program.dragTo(point(1), "html16", "<a>", "text", address, "_NETSCAPE_URL", address + "\nA 😀");
        expect("<p><a href=\"" + address + "\">A 😀</a></p>");
        load("");
        Path image = png(folder.resolve("a.png"), 7, 5);
        program.dragTo(point(1), "html16", "<img>", "text", address, "application/octet-stream", image.toString());
        expect("<p><img src=\"" + ImageData.read(image).dataUri("") + "\"></p>");
    }

    @Test
    void theHostsOwnDropTargetsGetStrings() {
        List<String> got = new ArrayList<>();
        onFx(() -> {
            other.setOnDragOver(over -> over.acceptTransferModes(TransferMode.COPY));
            other.setOnDragDropped(drop -> got.addAll(List.of(
                    drop.getDragboard().getString(),
                    Jsoup.parse(drop.getDragboard().getHtml()).select("em").text())));
        });
        load("<p>|<em>move 😀</em>|</p>");
        Desktop.dragAndDrop(point(3), Desktop.center(other), other);
        await(() -> assertThat(got).containsExactly("move 😀", "move 😀"));
    }

    @Test
    void webPIsPastedDroppedAndShownAndStaysWebP() throws IOException {
        byte[] bytes = Pictures.redWebP();
        Path file = Files.write(folder.resolve("a [1].webp"), bytes);
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", request -> {
            request.sendResponseHeaders(200, bytes.length);
            request.getResponseBody().write(bytes);
            request.close();
        });
        server.start();
        try {
            onFx(() -> editor.setBaseDirectory(folder));
            String linked = "<img src=\"a [1].webp\"><img src=\"http://127.0.0.1:"
                    + server.getAddress().getPort() + "/a\">";
            load("<p>" + linked + "|</p>");
            program.copy("files", file.toUri() + "\r\n");
            Desktop.keys("ctrl+v");
            program.dragTo(point(1), "files", file.toUri() + "\r\n");
            String embedded =
                    "<img src=\"data:image/webp;base64," + Base64.getEncoder().encodeToString(bytes) + "\">";
            await(() -> assertThat(editor.getHtml().replace(embedded, "")).isEqualTo("<p>" + linked + "</p>"));
            await(() -> assertThat(
                            js(
                                    "[...document.querySelectorAll('.markup-image:not(.markup-image-missing) img')].map(image => image.naturalWidth).join()"))
                    .isEqualTo("6,6,6,6"));
        } finally {
            server.stop(0);
        }
    }
}
