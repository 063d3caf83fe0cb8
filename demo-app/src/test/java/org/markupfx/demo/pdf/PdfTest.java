package org.markupfx.demo.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.markupfx.control.support.Fx.onFx;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionGoTo;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionURI;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageDestination;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.markupfx.control.support.EditorFixture;

/** From a real editor's export to the text and pixels of the PDF. It needs no fonts but DejaVu's. */
class PdfTest extends EditorFixture {
    private static final int RED = 0xff0000;
    private static final double MARGIN = 56.7;
    private static final double RIGHT_EDGE = 595.3 - MARGIN;

    @TempDir
    Path folder;

    private boolean hasLayout;

    private String export(String html) throws IOException {
        Path file = folder.resolve("export.html");
        onFx(() -> {
            editor.setTextStylesAllowed(true);
            editor.setFormulasAllowed(true);
            editor.setLayoutAllowed(hasLayout);
            editor.setEmbedsAllowed(hasLayout);
            editor.setHtml(html);
            editor.exportHtml(file);
        });
        return Files.readString(file);
    }

    private Pages pages(String html) throws IOException {
        return Pages.of(Pdf.fromExport(export(html), Locale.UK));
    }

    private static Pages pagesWithoutEditor(String body) throws IOException {
        return Pages.of(Pdf.fromExport(body, Locale.UK));
    }

    private static byte[] red(String format, int width, int height) throws IOException {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.RED);
        graphics.fillRect(0, 0, width, height);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(image, format, out);
        return out.toByteArray();
    }

    private static String image(String type, byte[] bytes, String attributes) {
        return "<img src='data:image/%s;base64,%s' %s>"
                .formatted(type, Base64.getEncoder().encodeToString(bytes), attributes);
    }

    private static String formula(String tex) {
        return "<pre class=markup-formula data-markupfx=md:formula><code>" + tex + "</code></pre>";
    }

    @Test
    void textKeepsItsFontSizeColourAndPlace() throws IOException {
        Pages pages = pages("""
                <h1 style='text-align: center'>H</h1>
                <p>p <span style='font-family: Georgia'>g</span> <code>c</code> <span style='font-size: 40px'>s</span>
                <span style='color: #ff0000'>██</span> <span style='background-color: #00ff00'>Ελλάδα Россия</span>
                <ul><li data-checked=true>done<li data-checked=false>open</ul>
                <ol start=7><li>seventh<ol><li>second<ol><li>third</ol></ol></ol>
                <blockquote class=markup-alert data-markupfx=md:alert data-kind=tip><p>alert</blockquote>""");
        assertThat(pages.text())
                .contains("Ελλάδα Россия", "7.", "a.", "i.", "Tip")
                .containsSubsequence("done", "open")
                .containsSubsequence("☑", "☐");
        assertThat(pages.letter("H").getX() + pages.letter("H").getWidth() / 2).isCloseTo(297.6f, within(1f));
        assertThat(pages.letter("s").getYScale()).isCloseTo(30f, within(0.1f));
        assertThat(pages.letter("g").getFont().getName()).containsPattern("Serif|Georgia|Times");
        assertThat(pages.letter("c").getFont().getName()).containsPattern("Mono|Menlo|Consolas");
        assertThat(pages.area(0, RED).width).isBetween(12, 20);
        assertThat(pages.area(0, 0x00ff00).width).isBetween(60, 100);
        assertThat(pages.pdf().problems()).isEmpty();
    }

    @Test
    void thePaperFollowsTheCountry() throws IOException {
        assertThat(Pages.of(Pdf.fromExport("<p>a", Locale.US)).pictures().get(0).getWidth())
                .isEqualTo(612);
        assertThat(pagesWithoutEditor("<p>a").pictures().get(0).getWidth()).isEqualTo(595);
    }

    @Test
    void aTableKeepsItsWidthsAndFillsAndRepeatsItsHeader() throws IOException {
        Pages pages = pages("<table><tr><th data-colwidth=300>Head<th data-colwidth=900>Other"
                + "<tr><td rowspan=2 style='background-color: #000080'><span style='color: #00ff00'>█</span>█<td>a<tr><td>b"
                + "<tr><td colspan=2>across".repeat(40) + "</table>");
        assertThat(pages.texts()).hasSize(2).allMatch(text -> text.contains("Head Other"));
        Rectangle fill = pages.area(0, 0x000080);
        assertThat(fill.width).isCloseTo(120, within(3));
        assertThat(fill.height).isCloseTo(52, within(3));
        // Text with no colour of its own is white on a dark fill.
        Rectangle green = pages.area(0, 0x00ff00);
        assertThat(pages.pictures().get(0).getRGB(green.x + green.width + 4, (int) green.getCenterY()))
                .isEqualTo(-1);
    }

    @Test
    void nothingIsCutOffAtTheEdge() throws IOException {
        Pages pages = pages("<p>https://example.org/" + "q".repeat(300) + "<pre>" + "q".repeat(300)
                + "</pre><table><tr>" + "<td>qqqqqqqqqq".repeat(30) + "</table>" + "<ul><li>q".repeat(25));
        assertThat(pages.letters().stream().filter(letter -> letter.getUnicode().equals("q")))
                .hasSize(925)
                .allMatch(letter -> letter.getX() >= MARGIN && letter.getEndX() <= RIGHT_EDGE);
    }

    @Test
    void longListNumbersStayOnThePage() throws IOException {
        Pages pages = pages("""
                <ol start=99><li>a<li>b<li>c</ol><p>between
                <ol><li>d<ol><li>e<ol start=3888><li>f</ol><p>g<ol start=99999><li>h</ol></ol></ol><p>between
                <ol start=12345><li><p dir=rtl>ש</ol>""");
        assertThat(pages.text()).contains("101.", "mmmdccclxxxviii.", "99999.", "12345");
        assertThat(pages.letters()).allMatch(letter -> letter.getX() >= MARGIN && letter.getEndX() <= RIGHT_EDGE);
    }

    /** DejaVu's signs for them are blank, but those of Noto Serif are not. */
    @Test
    void directionMarksAndJoinersAreNotDrawn() throws IOException {
        Pages pages = pagesWithoutEditor("<p>A 热岛 क and جزيرة<p>b\u200ec\u200dd\u200ce\u200f"
                + "<p style='text-align: justify'>" + "f\u200eg ".repeat(60));
        assertThat(pages.text()).contains("bcde").doesNotContainPattern("\\p{Cf}");
    }

    /** The paragraphs grow by a narrow letter, so that a line ends at each place around the reference. */
    @Test
    void noLineStartsWithAFootnoteReferenceOrASpace() throws IOException {
        String reference = "<a class=markup-footnote-ref href=#fn-1>[1]</a>";
        StringBuilder html = new StringBuilder();
        for (int i = 0; i < 70; i++) {
            html.append("<p>" + "mmmm ".repeat(6) + "i".repeat(i) + " <em>end</em>." + reference + reference + " next");
        }
        Pages pages = pagesWithoutEditor(html.toString());
        assertThat(pages.letters().stream()
                        .filter(letter -> letter.getX() < MARGIN + 2)
                        .map(TextPosition::getUnicode))
                .contains("e", "n")
                .doesNotContain("[", " ", ".");
        assertThat(pages.letter(".").getX()).isCloseTo(pages.letter("d").getEndX(), within(0.5f));
    }

    @Test
    void aTableBreaksNoNumber() throws IOException {
        String number = "1,234,567.80";
        Pages widened = pages("<table><tr><td rowspan=2>a" + "<td>b".repeat(7) + "<tr>" + "<td>c".repeat(6) + "<td>"
                + number + "</table>");
        assertThat(widened.text()).contains(number);
        assertThat(widened.letter("a").getYScale()).as("at full size").isCloseTo(11.25f, within(0.1f));
        for (String cell :
                List.of("<td>%s", "<th>%s", "<td><code>%s</code>", "<td><span style='font-size: 20px'>%s</span>")) {
            Pages shrunk = pages("<table><tr>" + cell.formatted(number).repeat(8) + "</table>");
            assertThat(shrunk.text().split("\\s+"))
                    .as(cell)
                    .filteredOn(number::equals)
                    .hasSize(8);
        }
    }

    @Test
    void picturesKeepTheirSizeOrShrinkToThePage() throws IOException {
        Rectangle sized =
                pages(image("png", red("png", 2000, 1000), "width=200")).area(0, RED);
        assertThat(sized.width).isCloseTo(150, within(2));
        assertThat(sized.height).isCloseTo(75, within(2));
        Rectangle wide = pages(image("png", red("png", 2000, 1000), "")).area(0, RED);
        assertThat(wide.width).isCloseTo(480, within(2));
        assertThat(wide.height).isCloseTo(240, within(2));
        Pages tall = pages("<p>line".repeat(10) + "<p>" + image("png", red("png", 300, 3000), ""));
        assertThat(tall.area(0, RED).isEmpty()).isTrue();
        assertThat(tall.area(1, RED).height).isCloseTo(630, within(2));
        assertThat(tall.area(1, RED).width).isCloseTo(63, within(2));
    }

    @Test
    void aPhotographIsTurnedUpright() throws IOException {
        byte[] jpeg = red("jpeg", 200, 100);
        ByteArrayOutputStream turned = new ByteArrayOutputStream();
        turned.write(HexFormat.of()
                .parseHex("ffd8ffe100224578696600004d4d002a00000008000101120003000000010006000000000000"));
        turned.write(jpeg, 2, jpeg.length - 2);
        Pages pages = pagesWithoutEditor(image("jpeg", turned.toByteArray(), ""));
        Rectangle area = pages.area(0, pages.pictures().get(0).getRGB(80, 80) & 0xffffff);
        assertThat(area.width).isCloseTo(75, within(2));
        assertThat(area.height).isCloseTo(150, within(2));
    }

    /** The server never answers, so a request would otherwise hang the test. */
    @Test
    @Timeout(120)
    void whatIsLeftOutIsReportedAndNothingIsFetched() throws IOException {
        try (ServerSocketChannel server = ServerSocketChannel.open()) {
            server.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
                    .configureBlocking(false);
            String address = "http://localhost:" + server.socket().getLocalPort() + "/a.png";
            String svg =
                    "<svg xmlns='http://www.w3.org/2000/svg' width='40' height='40'><image href='%s' width='9' height='9'/><rect width='40' height='40' fill='red'/></svg>";
            Pages pages = pagesWithoutEditor("<p>a\u0378b <img src='" + address + "' alt=Chart>"
                    + image("png", new byte[] {1, 2}, "")
                    + image("svg+xml", svg.formatted(address).getBytes(UTF_8), ""));
            assertThat(pages.pdf().problems())
                    .satisfiesExactly(
                            characters -> assertThat(characters).endsWith("(U+0378)"),
                            pictures -> assertThat(pictures).endsWith(":\n" + address + "\nPicture 2"));
            assertThat(pages.text()).contains("\ufffd", "Chart");
            assertThat(pages.area(0, RED).width).isCloseTo(30, within(2));
            assertThat(Tex.draw("\\includegraphics{" + address + "}", false, ""))
                    .isEmpty();
            assertThat(server.accept()).isNull();
        }
    }

    @Test
    void emojiAreInColourAndCanBeCopied() throws IOException {
        Pages pages = pages("<h1>🇩🇪</h1><p>👍🏽 1️⃣ ©");
        assertThat(pages.text()).contains("🇩🇪", "👍🏽", "1️⃣");
        assertThat(pages.area(0, 0xffcd05).width).as("the flag's gold").isBetween(20, 26);
        assertThat(pages.letter("©").getFont().isEmbedded()).isTrue();
        assertThat(pages.pdf().problems()).isEmpty();
    }

    /** Which of the two depends on the installed fonts. */
    @Test
    void otherScriptsAreDrawnOrReported() throws IOException {
        for (String letter : List.of("中", "ひ", "한", "क")) {
            Pages pages = pagesWithoutEditor("<p>" + letter);
            boolean isReported = String.join("", pages.pdf().problems()).contains(letter);
            assertThat(pages.text()).contains(isReported ? "\ufffd" : letter);
        }
    }

    @Test
    void textThatNoFontCanEmbedIsDrawnAsOutlines() {
        assertThat(new Outlines().find("mm", Font.PLAIN).orElseThrow().width()).isBetween(1.5, 2.1);
        assertThat(new Outlines().find("\u0378", Font.PLAIN)).isEmpty();
    }

    @Test
    void arabicIsJoinedAndHebrewRunsFromTheRight() throws IOException {
        assertThat(new RightToLeftText().shapeText("سَلَام لا")).isEqualTo("\ufeb3\u064e\ufefc\u064eم \ufefb");
        assertThat(new RightToLeftText().shapeText("پژ گچ")).isEqualTo("\ufb58\ufb8b \ufb94\ufb7b");
        Pages pages = pages("<p>a אב <b>ג</b> 5 ד z<p dir=rtl>ש <b>x</b> y ת");
        assertThat(Stream.of("a", "ד", "5", "ג", "ב", "א", "z")
                        .map(pages::letter)
                        .toList())
                .isSortedAccordingTo(Comparator.comparing(TextPosition::getX))
                .allMatch(letter -> Math.abs(letter.getY() - pages.letter("a").getY()) < 1);
        assertThat(Stream.of("ת", "x", "y", "ש")
                        .map(letter -> pages.letter(letter).getX())
                        .toList())
                .isSorted();
        assertThat((double) pages.letter("ש").getEndX()).isCloseTo(RIGHT_EDGE, within(2.0));
    }

    @Test
    void formulasAreDrawnWithTheEditorsNumbers() throws IOException {
        Pages pages = pages(formula("\\begin{align}a&amp;=1\\\\b&amp;=2\\label{b}\\end{align}")
                + formula("\\newcommand{\\mine}{x}\\mine")
                + formula("\\newcommand{\\mine}{\\rule{10em}{2em}}\\textcolor{red}{\\mine}\\tag{A}")
                + formula("\\ce{H2O}"));
        assertThat(pages.text()).contains("(1)", "(2)", "(A)", "\\ce{H2O}");
        assertThat(pages.area(0, RED).width).isCloseTo(129, within(3));
        assertThat(pages.area(0, RED).getCenterX()).isCloseTo(297.6, within(3.0));
        assertThat(pages.pdf().problems())
                .containsExactly("These formulas could not be drawn, and are shown as TeX:\n\\ce{H2O}");
    }

    @Test
    void texThatTheLibraryWouldGarbleIsRespelledOrRefused() {
        assertThat(Tex.draw("\\lvert \\bm{x} \\rvert \\in \\R", false, "")).isPresent();
        assertThat(Tex.draw("\\text{😀}", false, "")).isEmpty();
        assertThat(widthOf("\\begin{cases}1&x\\end{cases}"))
                .isGreaterThan(widthOf("\\begin{cases}1x\\end{cases}") + 0.5);
    }

    private static double widthOf(String tex) {
        return Tex.draw(tex, true, "").orElseThrow().width();
    }

    @Test
    void aReferenceIsDrawnAsItsEquationsNumber() throws IOException {
        String equation = formula("\\begin{equation}a\\tag{12}\\label{a}\\end{equation}");
        assertThat(pixels(equation + formula("\\eqref{a}")))
                .isEqualTo(pixels(equation + formula("\\text{(12)}")))
                .isNotEqualTo(pixels(equation + formula("\\eqref{b}")));
    }

    private int pixels(String html) throws IOException {
        return Arrays.hashCode(pages(html).pictures().get(0).getRGB(0, 0, 595, 200, null, 0, 595));
    }

    @Test
    void linksLeadToAddressesAndFootnotes() throws IOException {
        Pages pages = pages("<p><a href='https://example.org/é|b?c=%20'>out</a>"
                + "<a class=markup-footnote-ref data-markupfx-atom=md:footnote-ref href=#fn-1>[1]</a>"
                + "<p>line".repeat(40)
                + "<div class=markup-footnote data-markupfx=md:footnote id=fn-1 data-label=1><p>The note</div>");
        assertThat(pages.texts().get(1)).contains("[1]", "The note");
        try (PDDocument pdf = Loader.loadPDF(pages.pdf().bytes())) {
            assertThat(pdf.getPage(0).getAnnotations().stream().map(link -> ((PDAnnotationLink) link).getAction()))
                    .satisfiesExactly(
                            out -> assertThat(((PDActionURI) out).getURI())
                                    .isEqualTo("https://example.org/%C3%A9%7Cb?c=%20"),
                            note -> assertThat(((PDPageDestination) ((PDActionGoTo) note).getDestination())
                                            .retrievePageNumber())
                                    .isEqualTo(1));
        }
    }

    private Pages laidOut(String html) throws IOException {
        hasLayout = true;
        return pages(html);
    }

    @Test
    void aPictureFloatsAtItsShareOfThePage() throws IOException {
        Pages pages = laidOut("<p>" + image("png", red("png", 40, 20), "style='float: left; width: 50%'") + "Q</p>");
        Rectangle picture = pages.area(0, RED);
        assertThat(picture.getWidth()).isCloseTo((RIGHT_EDGE - MARGIN) / 2, within(3.0));
        assertThat(picture.getHeight()).isCloseTo(picture.getWidth() / 2, within(2.0));
        assertThat((double) pages.letter("Q").getX()).isCloseTo(picture.getMaxX(), within(3.0));
        assertThat((double) pages.letter("Q").getY()).isLessThan(picture.getCenterY());
    }

    @Test
    void aCaptionStaysUnderItsPicture() throws IOException {
        Pages pages = laidOut("<figure style='float: right; margin: 0; width: 25%'>"
                + image("png", red("png", 40, 20), "style='width: 100%'")
                + "<figcaption>C</figcaption></figure><p>Q</p>");
        Rectangle picture = pages.area(0, RED);
        assertThat(picture.getMaxX()).isCloseTo(RIGHT_EDGE, within(3.0));
        assertThat((double) pages.letter("C").getX()).isCloseTo(picture.getX(), within(2.0));
        assertThat((double) pages.letter("C").getY()).isCloseTo(picture.getMaxY() + 12, within(6.0));
        assertThat((double) pages.letter("Q").getY()).isLessThan(picture.getMaxY());
    }

    @Test
    void linesListLettersAndPageBreaks() throws IOException {
        Pages pages = laidOut("""
                <div>P</div><div>Q</div><div><br></div><div>R</div><ol type=I start=4><li>x</li></ol>
                <p style='page-break-before: always'><video src='https://example.org/a.mp4'></video></p>""");
        double line = pages.letter("Q").getY() - pages.letter("P").getY();
        assertThat(line).isCloseTo(15 * 1.55 * 0.75, within(0.5));
        assertThat((double) pages.letter("R").getY() - pages.letter("Q").getY()).isCloseTo(2 * line, within(0.5));
        assertThat(pages.texts())
                .satisfiesExactly(
                        first -> assertThat(first).contains("IV."),
                        second -> assertThat(second).contains("https://example.org/a.mp4"));
    }

    @Test
    void aTableKeepsItsWidthPlaceAndShares() throws IOException {
        Pages pages = laidOut("""
                <table class=bordered-table-cell style='margin-left: auto; width: 50%'><tr><td><p>a</p></td>
                <td style='background-color: #ff0000; width: 25%'><p>b</p></td></tr></table>""");
        assertThat(pages.area(0, RED).getWidth()).isCloseTo((RIGHT_EDGE - MARGIN) / 8, within(4.0));
        assertThat(pages.area(0, RED).getMaxX()).isCloseTo(RIGHT_EDGE, within(3.0));
    }

    @Test
    void aMailThatIsWiderAndLongerThanThePageIsAllThere() throws IOException {
        Pages pages = laidOut(
                "<table width=900 cellpadding=0><tr><td><table width=880><tr><td width=500>" + "<p>line</p>".repeat(80)
                        + "</td><td width=380 align=right valign=top>Q</td></tr></table></td></tr></table>");
        assertThat(pages.texts().get(0)).contains("line", "Q");
        assertThat(pages.text().split("line", -1)).hasSize(81);
        assertThat((double) pages.letter("Q").getEndX()).isCloseTo(RIGHT_EDGE - 5, within(6.0));
    }

    @Test
    void thePageHasTheDocumentsColourAndFont() throws IOException {
        Pages pages = laidOut("<body style='background: #ff0000; font: 20px monospace'><p>Q</p></body>");
        assertThat(pages.area(0, RED).getWidth()).isCloseTo(595, within(2.0));
        assertThat(pages.letter("Q").getFont().getName()).contains("Mono");
        assertThat((double) pages.letter("Q").getFontSizeInPt()).isCloseTo(15, within(0.5));
    }

    @Test
    void nothingLiesUnderAFloatOrOffThePage() throws IOException {
        String picture = "<p>" + image("png", red("png", 40, 20), "style='float: left; width: 40%'") + "a</p>";
        for (String block : List.of("<table><tr><td><p>Q</p></td></tr></table>", "<ol><li>Q</li></ol>")) {
            Pages pages = laidOut(picture + block);
            assertThat((double) pages.letter("Q").getY())
                    .isGreaterThan(pages.area(0, RED).getMaxY());
        }
        assertThat((double) laidOut("<p style='text-indent: -60px'>Q</p>")
                        .letter("Q")
                        .getX())
                .isCloseTo(MARGIN, within(2.0));
    }

    @Test
    void boxesAreAsWideAsTheirPicturesAndWords() throws IOException {
        Pages figure = laidOut("<figure style='float: left'>" + image("png", red("png", 80, 40), "")
                + "<figcaption>c</figcaption></figure><p>a</p>");
        assertThat(figure.area(0, RED).getWidth()).isCloseTo(60, within(2.0));
        assertThat(laidOut("<table border=1 cellpadding=2><tr><td width=20>Aliases</td><td width=100%>"
                                + "word ".repeat(60) + "</td></tr></table>")
                        .text())
                .contains("Aliases");
    }
}
