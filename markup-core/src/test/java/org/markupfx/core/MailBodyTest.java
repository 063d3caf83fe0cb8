package org.markupfx.core;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markupfx.core.internal.images.ImageData;
import org.markupfx.core.internal.images.RasterInfo;

class MailBodyTest {
    @Test
    void angleBracketsInAttributesAreEscaped() {
        String html = "<p>\"a\" <a href=\"#b\" title=\"<i>&quot;\">c</a> &lt;d&gt;</p>";
        assertThat(DocumentFormat.DEFAULT.toMail(html, null, Map.of()).getHtml())
                .contains(">\"a\" <a href=\"#b\" title=\"&lt;i&gt;&quot;\">c</a> &lt;d&gt;</p>");
    }

    @Test
    void footnotesAndAlertsSayWhatTheyAre() {
        MailBody mail = DocumentFormat.DEFAULT.toMail(Markdown.toHtml("> [!TIP]\n> a[^1]\n\n[^1]: b"), null, Map.of());
        assertThat(mail.getText()).isEqualTo("> TIP:\n> a[1]\n\n[1] b\n");
        assertThat(Jsoup.parse(mail.getHtml()).text()).isEqualTo("TIP: a[1] [1] b");
    }

    @TempDir
    Path folder;

    private static MailBody mail(String html) {
        return RandomDocuments.OPEN.toMail(html, null, Map.of());
    }

    @Test
    void theTextShowsTheStructure() {
        assertThat(mail("""
                <h1>Plan</h1><p>See <a href=https://example.org/a><b>this</b> page</a>, <a href=mailto:a@example.org>a@example.org</a></p><p></p>
                <ol start=9><li>one<ul><li data-checked=true>done</ul><li>two<br>lines</ol>
                <blockquote><p>said</p><blockquote>before</blockquote></blockquote><pre>a\n  b</pre><hr>
                <table><tr><td>a<td><img src=c.png alt=chart></table><p><span class=field data-name=name></span>""").getText()).isEqualTo("""
                        Plan

                        See this page <https://example.org/a>, a@example.org


                        9. one
                           - [x] done
                        10. two
                            lines

                        > said
                        >
                        > > before

                            a
                              b

                        ----------

                        a | [chart]

                        {{name}}
                        """);
    }

    @Test
    void theHtmlNeedsNoStyleSheet() {
        Document page = Jsoup.parse(mail("""
                <div data-markupfx=region id=a data-locked=true><p></p><p align=center>a<br></p><blockquote>q</blockquote><pre>c</pre>
                <ul><li data-checked=true>t</ul><table><tr><td bgcolor=red data-colwidth=80>b</table>
                <table class=bordered-table-none><tr><td>n</table></div>""").getHtml());
        assertThat(page.select("style, [^data-], [id]")).isEmpty();
        assertThat(page.select("div > p"))
                .extracting(line -> line.select("br").size())
                .containsExactly(1, 2);
        assertThat(page.select("li").text()).isEqualTo("☑ t");
        assertThat(page.select("blockquote").attr("style")).contains("border-left");
        assertThat(page.select("pre").attr("style")).contains("monospace");
        assertThat(page.select("td").first().attr("style"))
                .contains("border: 1px", "width: 80px")
                .endsWith("background-color: red; color: #000000");
        assertThat(page.select("td").last().attr("style")).doesNotContain("border");
    }

    private MailBody mailWith(byte[] image, String html) throws IOException {
        Files.write(folder.resolve("a"), image);
        return DocumentFormat.DEFAULT.toMail(html, folder, Map.of());
    }

    private static List<String> sizesIn(MailBody mail) {
        return Jsoup.parse(mail.getHtml()).select("img").stream()
                .map(image -> image.attr("width") + "x" + image.attr("height"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "<img src=a>, 600x400",
        "<img src=a width=300>, 300x200",
        "<img src=a height=100>, 150x100",
        "<img src=a height=1000>, 600x400",
        "<img src=a width=900 height=300>, 600x200",
        "<img src=a width=30 height=30>, 30x30",
        "<table><tr><td><img src=a><td>text<td><img src=a width=90></table>, 300x200 90x60",
        "<img src=http://127.0.0.1/a width=900 height=600>, 600x400",
        "<img src=http://127.0.0.1/a width=900>, 600x",
        "<img src=http://127.0.0.1/a height=50>, x50",
        "<img src=http://127.0.0.1/a>, x"
    })
    void imagesHaveSizesThatFitAMail(String html, String sizes) throws IOException {
        assertThat(sizesIn(mailWith(TestPhotos.jpeg(1200, 800, 1, ByteOrder.BIG_ENDIAN), html)))
                .containsExactly(sizes.split(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "webp, png, 80, 40",
        "animated, png, 80, 40",
        "bmp, png, 80, 40",
        "turned, jpeg, 40, 80",
        "cmyk, jpeg, 80, 40"
    })
    void whatMailProgramsDrawWronglyIsConverted(String kind, String format, int width, int height) throws IOException {
        ByteArrayOutputStream bmp = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(80, 40, BufferedImage.TYPE_INT_RGB), "bmp", bmp);
        Map<String, byte[]> files = Map.of(
                "webp", TestPhotos.webp(80, 40),
                "animated", TestPhotos.animatedWebp(80, 40, 2, 2, 10, 10),
                "bmp", bmp.toByteArray(),
                "turned", TestPhotos.jpeg(80, 40, 6, ByteOrder.BIG_ENDIAN),
                "cmyk", TestPhotos.cmyk(80, 40, TestPhotos.Inks.YCCK));
        MailBody mail = mailWith(files.get(kind), "<img src=a>");
        MailBody.Image part = mail.getImages().get(0);
        assertThat(part.getMediaType()).isEqualTo("image/" + format);
        assertThat(RasterInfo.of(part.getBytes())).contains(new RasterInfo(format, width, height, 1, false));
        assertThat(sizesIn(mail)).containsExactly(width + "x" + height);
        assertThat(mail.getMissingImages()).isEmpty();
    }

    @Test
    @Tag("slow")
    void aVeryLargeImageThatIsConvertedLosesPixels() throws IOException {
        MailBody mail = mailWith(TestPhotos.webp(5000, 5000), "<img src=a>");
        BufferedImage sent =
                ImageIO.read(new ByteArrayInputStream(mail.getImages().get(0).getBytes()));
        assertThat(sent.getWidth()).isEqualTo(4000);
        assertThat(sent.getRGB(3999, 3999)).isEqualTo(0xffff0000);
    }

    @Test
    void aDrawingIsDescribedAttachedAndReported() throws IOException {
        byte[] svg = "<svg xmlns='http://www.w3.org/2000/svg'/>".getBytes(StandardCharsets.UTF_8);
        MailBody mail = mailWith(svg, "<img src=a alt='A <plan>'> <a href=#b><img src=a title=Map></a> <img src=a>");
        Element body = Jsoup.parse(mail.getHtml()).body();
        String part = "cid:" + mail.getImages().get(0).getContentId();
        assertThat(body.text()).isEqualTo("[A <plan>] [Map] [image]");
        assertThat(body.select("img")).isEmpty();
        assertThat(body.select("a").eachAttr("href")).containsExactly(part, "#b", part);
        assertThat(mail.getImages().get(0).getBytes()).isEqualTo(svg);
        assertThat(mail.getMissingImages()).containsExactly("a");

        Path png = Files.write(
                folder.resolve("b"), ImageData.ofPixels(1, 1, new int[1]).bytes());
        mail = DocumentFormat.DEFAULT.toMail(
                "<img src=a>", folder, Map.of("a", png.toUri().toURL()));
        assertThat(sizesIn(mail)).containsExactly("1x1");
        assertThat(mail.getMissingImages()).isEmpty();
    }

    @Test
    void localImagesBecomePartsAndNoOtherFileDoes() throws IOException {
        ImageData pixel = ImageData.ofPixels(1, 1, new int[] {-1});
        Path images = Files.createDirectory(folder.resolve("images"));
        Files.write(images.resolve("a.png"), pixel.bytes());
        Path outside = Files.write(folder.resolve("private.png"), pixel.bytes());
        String html = Stream.of(
                        "a.png",
                        "a.png",
                        pixel.dataUri(""),
                        "cid:logo@example.org",
                        "../private.png",
                        outside.toUri(),
                        "cid:gone")
                .map(src -> "<img src='" + src + "'>")
                .collect(joining());
        MailBody mail = DocumentFormat.DEFAULT.toMail(
                html, images, Map.of("cid:logo@example.org", outside.toUri().toURL()));

        List<String> sources = Jsoup.parse(mail.getHtml()).select("img").eachAttr("src");
        assertThat(mail.getImages())
                .allMatch(image ->
                        image.getMediaType().equals("image/png") && Arrays.equals(image.getBytes(), pixel.bytes()))
                .extracting(image -> "cid:" + image.getContentId())
                .containsExactly(sources.get(1), sources.get(2), "cid:logo@example.org")
                .startsWith(sources.get(0));
        assertThat(mail.getMissingImages())
                .containsExactly("../private.png", outside.toUri().toString(), "cid:gone");
    }

    @Test
    void layoutGoesIntoAMail() {
        MailBody mail = RandomDocuments.ALL.toMail("""
                <body style='background: #ffeecc; font-family: Georgia'><div>one</div><div>two</div>
                <ol type=A start=2><li>b</li></ol><p style='margin-left: 40px'><img src=a.png style='float: right; width: 30%'>c</p>
                <table width=600 align=center cellpadding=8><tr><td valign=bottom>d</td></tr></table>
                <p><video src=https://example.org/a.mp4></video></p>""", null, Map.of());
        Document html = Jsoup.parse(mail.getHtml());
        assertThat(html.expectFirst("div").attr("style")).contains("background-color: #ffeecc", "Georgia");
        assertThat(html.expectFirst("ol").attr("style")).contains("upper-alpha");
        assertThat(html.expectFirst("p:has(img)").attr("style")).contains("margin-left: 40px");
        assertThat(html.expectFirst("img").attr("style")).contains("float: right", "width: 30%");
        assertThat(html.expectFirst("table").attr("style")).contains("width: 600px", "margin-left: auto");
        assertThat(html.expectFirst("td").attr("style"))
                .contains("padding: 8px", "vertical-align: bottom")
                .doesNotContain("solid");
        assertThat(html.select("video")).isEmpty();
        assertThat(html.expectFirst("a").attr("href")).isEqualTo("https://example.org/a.mp4");
        assertThat(mail.getText()).startsWith("one\ntwo\n").contains("B. b", "https://example.org/a.mp4");
    }
}
