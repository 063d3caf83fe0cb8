package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;
import static org.markupfx.control.support.Printout.colourOfFirstLetter;
import static org.markupfx.control.support.Printout.lookAlike;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.print.Printer;
import javafx.print.PrinterJob;
import javafx.scene.web.WebView;
import javax.print.DocFlavor;
import javax.print.MultiDocPrintService;
import javax.print.PrintService;
import javax.print.PrintServiceLookup;
import javax.print.StreamPrintServiceFactory;
import javax.print.attribute.AttributeSet;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.core.DocumentRegion;
import org.markupfx.core.FindDirection;
import org.markupfx.core.HtmlFiles;
import org.markupfx.core.ImageServer;
import org.markupfx.core.RandomDocuments;
import org.markupfx.core.RangeMark;
import org.markupfx.core.RegionButton;
import org.markupfx.core.TestPhotos;
import org.markupfx.core.internal.images.ImageData;

class OutputTest extends EditorFixture {
    @TempDir
    Path folder;

    @Test
    void exportsOnePageWithStylesAndImages() throws IOException {
        Path image = png(folder.resolve("a.png"), 2, 2);
        load(
                "<h1>A &lt;title&gt;</h1><p><img src=\"a.png\"></p><table><tr><td data-colwidth=\"70\"><p>b</p></td></tr></table>");
        onFx(() -> {
            editor.setBaseDirectory(folder);
            editor.getUserStylesheets().add(PageSource.ofText("h1 { color: teal } /* </style><script> */"));
            editor.search("title", FindDirection.FORWARD);
            editor.exportHtml(folder.resolve("out.html"));
        });
        Document page = Jsoup.parse(folder.resolve("out.html"));
        assertThat(page.title()).isEqualTo("A <title>");
        assertThat(page.select("style").html()).contains("--markup-font-family", "color: teal");
        assertThat(page.select("img").attr("src"))
                .isEqualTo(ImageData.read(image).dataUri(""));
        assertThat(page.select("td").attr("style")).isEqualTo("width: 70px");
        assertThat(page.select("script, link, span")).isEmpty();
    }

    /** A browser's view of it, in a page with a paragraph of its own. Gives what the script does. */
    private String inOtherPage(String html, String script) {
        WebView browser = fx(WebView::new);
        onFx(() -> {
            root.setTop(browser);
            browser.getEngine().loadContent("<!DOCTYPE html><body><p id=own></p>" + html + "<i id=end></i>");
        });
        await(() -> assertThat(
                        browser.getEngine().executeScript("!!document.getElementById('end') && innerWidth > 500"))
                .isEqualTo(true));
        return fx(() -> (String) browser.getEngine()
                .executeScript("const of = s => document.querySelector(s), css = (s, p) => getComputedStyle(of(s), p); "
                        + script));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sheet", "fragment", "page"})
    void looksInAnotherPageAsItDoesHere(String way) {
        allow(RandomDocuments.OPEN);
        load(
                "<p>a</p><p></p><ul><li data-checked=true>b</ul><table><tr><td data-colwidth=70 style='background-color: navy'>c<td data-colwidth=200>d</table>");
        String html = fx(() -> switch (way) {
            case "sheet" ->
                "<style>" + editor.exportCss() + "</style><div class=markup-editor>" + editor.getHtml() + "</div>";
            case "fragment" -> editor.exportFragment();
            default -> editor.exportPage();
        });
        assertThat(inOtherPage(html, """
    [of('ul').previousElementSibling.offsetHeight > 10, of('li').textContent.includes('☑') || css('li', '::before').display == 'block',
     css('td').borderTopWidth, css('td p').color, Math.round(of('td').offsetWidth / 10), Math.round(of('table').offsetWidth / 10)].join()""")).isEqualTo("true,true,1px,rgb(255, 255, 255),7,27");
    }

    @Test
    void aSavedPagesTableHasItsRowHeight(@TempDir Path saved) throws IOException {
        Path file = saved.resolve("a.html");
        HtmlFiles.write(
                file, "<table><tr style=\"height: 50px\"><th style=\"padding: 12px\"><p>a</p></th></tr></table>");
        assertThat(inOtherPage(
                        Files.readString(file),
                        "[of('tr').offsetHeight, css('th').verticalAlign, css('th').textAlign].join()"))
                .isEqualTo("50,top,start");
    }

    @Test
    void theStyleSheetLeavesTheRestOfAPageAlone() {
        onFx(() -> editor.getUserStylesheets()
                .add(PageSource.ofText(
                        "@media screen { p:is(p, q), body { color: teal } } p:before { content: '</style>' }")));
        assertThat(
                        inOtherPage(
                                "<style>" + fx(editor::exportCss) + "</style><div class=markup-editor><p>a</p></div>",
                                "[css('#own').color, of('#own').offsetHeight, css('body').marginTop, css('div p').color, css('div p', '::before').content].join()"))
                .isEqualTo("rgb(0, 0, 0),0,8px,rgb(0, 128, 128),\"</style>\"");
    }

    @Test
    void printsPageBreaksAndNoGuides() {
        allow(RandomDocuments.ALL);
        load(
                "<table width=300><tr><td>a</table><div style='page-break-after: always'></div><p>b<a name=c></a></p><p style='page-break-before: always'>d</p>");
        String inTable = print();
        assertThat(inTable.split("%%Page:")).hasSize(1 + 3);
        assertThat(lookAlike(inTable, print(() -> editor.select(12, 12))))
                .as("the printout is unchanged")
                .isTrue();
    }

    @Test
    void printsThePagesColourAndAParagraphs() {
        allow(RandomDocuments.ALL);
        load("<body bgcolor=navy text=white><p>a</p><p style='background: blue'>b</p></body>");
        String printed = print();
        assertThat(colours(printed)).contains("0.0 0.0 0.5019608  SC", "0.0 0.0 1.0  SC");
        assertThat(colourOfFirstLetter(printed)).isEqualTo("1.0 SG");
    }

    @Test
    void printsAPhotosOriginalEvenFarFromTheView(@TempDir Path photos) throws IOException {
        Files.write(photos.resolve("a.jpg"), TestPhotos.jpeg(1200, 600, 1, ByteOrder.BIG_ENDIAN));
        Files.write(photos.resolve("b.jpg"), TestPhotos.jpeg(1100, 600, 6, ByteOrder.BIG_ENDIAN));
        onFx(() -> editor.setBaseDirectory(photos));
        load("<p>line</p>".repeat(60) + "<p><img src=\"a.jpg\" width=\"100\"><img src=\"b.jpg\" width=\"100\"></p>");
        assertThat(sizesOfImages(print())).contains("1200 600", "600 1100");
        assertThat(count("img[src^='file:']")).isZero();
    }

    @Test
    void printWaitsForDownloadsAndMakesEachOnce() throws IOException {
        try (ImageServer server = new ImageServer()) {
            Semaphore mayAnswer = new Semaphore(0);
            StringBuilder html = new StringBuilder("<p>line</p>".repeat(60));
            for (int[] photo : new int[][] {{1200, 600, 1}, {1100, 600, 6}, {90, 60, 1}}) {
                byte[] jpeg = TestPhotos.jpeg(photo[0], photo[1], photo[2], ByteOrder.BIG_ENDIAN);
                String url = server.on("/" + photo[0], ImageServer.after(mayAnswer, ImageServer.file(jpeg)));
                html.append("<p><img src=\"" + url + "\" width=\"100\"></p>");
            }
            load(html + "<p><img src=\"" + server.on("/gone", ImageServer.whole(404, new byte[0])) + "\"></p>");
            // This runs only once print has begun to wait.
            assertThat(sizesOfImages(print(() -> Platform.runLater(() -> mayAnswer.release(10)))))
                    .contains("1200 600", "600 1100", "90 60");
            assertThat(server.requests()).hasSize(4);
        }
    }

    private static List<String> sizesOfImages(String postScript) {
        return Pattern.compile("(?m)^(\\d+ \\d+) 8\\[")
                .matcher(postScript)
                .results()
                .map(image -> image.group(1))
                .toList();
    }

    @Test
    void printsShapedTextThatWasNeverOnTheScreen() {
        allow(RandomDocuments.ALL);
        String start = "<p></p>".repeat(400) + "<p><span style='color: red'>";
        load(start + "ଛାତ୍ରମାନେ</span></p><p></p>");
        assertThat(count(".markup-shaped")).isZero();
        String printed = print();
        assertThat(colourOfFirstLetter(printed)).isEqualTo("1.0 0.0 0.0  SC");
        // The stand-ins themselves, which is what a printer that lacks the made font would draw.
        load(start + "\u1401\u1402\u1403\u1404</span></p><p></p>");
        assertThat(lookAlike(print(), printed)).isFalse();
    }

    @Test
    void printsNoMarks() {
        load("<p>one two</p>");
        String plain = print(other::requestFocus);
        onFx(() -> {
            editor.getUserStylesheets().add(PageSource.ofText(".comment { color: green }"));
            editor.setRangeMarks("comments", List.of(RangeMark.of(1, 4, "comment")));
            editor.getTextCheckers().add(text -> List.of(RangeMark.of(4, 7, "markup-misspelled")));
        });
        await(() -> assertThat(count(".markup-marked")).isEqualTo(2));
        assertThat(lookAlike(print(), plain)).as("the printout is unchanged").isTrue();
        assertThat(count(".markup-marked")).isEqualTo(2);
    }

    @Test
    void printsAllOfALongDocumentWithoutDecorations() {
        load("<h1>|word</h1>" + "<p>word</p>".repeat(320));
        String plain = print();
        assertThat(plain.split("%%Page:")).hasSizeGreaterThan(10);
        onFx(() -> {
            editor.setTheme(EditorTheme.DARK);
            editor.search("word", FindDirection.FORWARD);
        });
        assertThat(colours(print())).isNotEmpty().isEqualTo(colours(plain));
        assertThat(count(".markup-spacer")).isPositive();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({"caret, 2, 2", "text, 1, 3", "image, 5, 6", "cells, 11, 17"})
    void printsTheSameWhateverIsSelected(String what, int anchor, int head) throws IOException {
        png(folder.resolve("a.png"), 20, 20);
        onFx(() -> editor.setBaseDirectory(folder));
        load("<p>word<img src=\"a.png\"></p><table><tr><td><p>b</p></td><td><p>c</p></td></tr></table>");
        await(() ->
                assertThat(number("document.querySelector('img').naturalWidth")).isPositive());
        String plain = print(other::requestFocus);
        // The caret blinks, and is sure to show only just after it has moved.
        String selected = print(() -> {
            editor.requestFocus();
            editor.select(anchor, head);
        });
        assertThat(lookAlike(selected, plain))
                .as("the printout is unchanged by the " + what)
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"<p>ward</p>", "<p>&nbsp;word</p>", "<p><font color=red>word</font></p>", "<p><u>word</u></p>"})
    void printsAnotherLetterPlaceColourOrLineDifferently(String html) {
        allow(RandomDocuments.OPEN);
        load("<p>word</p>");
        String plain = print(other::requestFocus);
        load(html);
        assertThat(lookAlike(print(other::requestFocus), plain)).isFalse();
    }

    @Test
    void printsExtensionsAndOwnColoursButNoButtons() {
        allow(RandomDocuments.OPEN);
        onFx(() -> {
            editor.getUserStylesheets().add(PageSource.ofText(".field { color: #00f }"));
            editor.addRegion(
                    DocumentRegion.editable("a"), "<font color=red>word</font><span class=field data-name=b></span>");
        });
        String plain = print(other::requestFocus);
        assertThat(colours(plain)).contains("1.0 0.0 0.0  SC", "0.0 0.0 1.0  SC");
        onFx(() -> {
            editor.setTheme(EditorTheme.DARK);
            editor.getRegionButtons().put("a", List.of(new RegionButton("b", "Button")));
        });
        assertThat(lookAlike(print(), plain)).as("the printout is unchanged").isTrue();
    }

    @ParameterizedTest
    @EnumSource(names = {"LIGHT", "DARK"})
    void printsAFillAndWhiteTextOnIt(EditorTheme theme) {
        allow(RandomDocuments.OPEN);
        onFx(() -> editor.setTheme(theme));
        load("<table><tr><td style=\"background-color: blue\">word</table>");
        String printed = print(other::requestFocus);
        assertThat(colours(printed)).contains("0.0 0.0 1.0  SC");
        assertThat(colourOfFirstLetter(printed)).isEqualTo("1.0 SG");
    }

    @Test
    void printsReferencesToAnEquationFarFromTheView() {
        String numbered =
                "a\n\n".repeat(320) + "$$\n\\begin{equation}x\\label{x}\\end{equation}\n$$\n\n" + "b\n\n".repeat(320);
        String referring = firstPageOf("$\\eqref{x}$\n\n" + numbered);
        assertThat(lookAlike(referring, firstPageOf("$\\text{(1)}$\n\n" + numbered)))
                .as("it is printed as (1)")
                .isTrue();
        assertThat(lookAlike(referring, firstPageOf("$\\text{(2)}$\n\n" + numbered)))
                .as("it is printed as (2)")
                .isFalse();
    }

    private String firstPageOf(String markdown) {
        onFx(() -> {
            editor.setFormulasAllowed(true);
            editor.setMarkdown(markdown);
        });
        await(() -> assertThat(count("math")).isPositive());
        return print(other::requestFocus).split("%%Page: 2 ")[0];
    }

    @Test
    void typingGoesOnAfterPrinting() {
        load("<p>a|c</p>");
        print();
        Desktop.keys("b");
        expect("<p>ab|c</p>");
    }

    private static Set<String> colours(String postScript) {
        return postScript.lines().filter(line -> line.endsWith(" SC")).collect(Collectors.toSet());
    }

    private static final ByteArrayOutputStream SPOOL = new ByteArrayOutputStream();

    private String print() {
        return print(() -> {});
    }

    private String print(Runnable justBefore) {
        SPOOL.reset();
        onFx(() -> {
            PrinterJob job = PrinterJob.createPrinterJob(Printer.getAllPrinters().stream()
                    .filter(printer -> printer.getName().equals("Postscript output"))
                    .findFirst()
                    .orElseThrow());
            justBefore.run();
            editor.print(job);
            assertThat(job.endJob()).isTrue();
        });
        await(() -> assertThat(SPOOL.toString(StandardCharsets.ISO_8859_1)
                        .stripTrailing()
                        .endsWith("%%EOF"))
                .as("the job has been spooled")
                .isTrue());
        return SPOOL.toString(StandardCharsets.ISO_8859_1);
    }

    @Test
    void printsEmojiInColour() {
        load("<p>💙</p>");
        String blue = print(other::requestFocus);
        assertThat(lookAlike(print(other::requestFocus), blue))
                .as("the same again")
                .isTrue();
        load("<p>💚</p>");
        assertThat(lookAlike(print(other::requestFocus), blue))
                .as("green is as blue")
                .isFalse();
    }

    /** A printer that writes PostScript to memory. */
    @BeforeAll
    static void installPrinter() {
        PrintService printer = StreamPrintServiceFactory.lookupStreamPrintServiceFactories(
                DocFlavor.SERVICE_FORMATTED.PAGEABLE, "application/postscript")[0]
                .getPrintService(SPOOL);
        PrintServiceLookup.registerServiceProvider(new PrintServiceLookup() {
            @Override
            public PrintService[] getPrintServices() {
                return new PrintService[] {printer};
            }

            @Override
            public PrintService[] getPrintServices(DocFlavor flavor, AttributeSet attributes) {
                return getPrintServices();
            }

            @Override
            public MultiDocPrintService[] getMultiDocPrintServices(DocFlavor[] flavors, AttributeSet attributes) {
                return new MultiDocPrintService[0];
            }

            @Override
            public PrintService getDefaultPrintService() {
                return printer;
            }
        });
    }
}
