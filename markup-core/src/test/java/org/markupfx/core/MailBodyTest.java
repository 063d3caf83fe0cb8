package org.markupfx.core;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.markupfx.core.internal.images.ImageData;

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
                .endsWith("background-color: red");
        assertThat(page.select("td").last().attr("style")).doesNotContain("border");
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
}
