package org.markupfx.core;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.core.internal.bridge.Json;
import org.markupfx.core.internal.cleaner.CleanDocument;
import org.markupfx.core.internal.cleaner.HtmlCleaner;

class HtmlCleanerTest {
    /** {@code allowed} has "styles", "layout" and "embeds" where those are switched on. */
    record Case(
            String id, String mode, List<String> allowed, String input, String expected, List<DroppedContent> dropped) {
        @Override
        public String toString() {
            return id;
        }
    }

    static Stream<Case> cases() throws IOException {
        Path file = Path.of(System.getProperty("markupfx.root"), "src-test-resources", "cleaning.jsonl");
        return Files.readAllLines(file).stream().map(line -> Json.read(line, Case.class));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void cleans(Case example) {
        List<String> allowed = example.allowed() == null ? List.of() : example.allowed();
        DocumentFormat format = DocumentFormat.builder()
                .textStylesAllowed(allowed.contains("styles"))
                .layoutAllowed(allowed.contains("layout"))
                .embedsAllowed(allowed.contains("embeds"))
                .build();
        CleanDocument clean = (example.mode().equals("paste") ? HtmlCleaner.forPasting() : HtmlCleaner.forLoading())
                .withFormat(format.rules())
                .read(example.input());
        assertThat(clean.html()).as(example.id()).isEqualTo(example.expected());
        assertThat(clean.dropped().keySet()).as(example.id()).containsExactlyInAnyOrderElementsOf(example.dropped());
        CleanDocument again =
                HtmlCleaner.forLoading().withFormat(format.rules()).read(clean.html());
        assertThat(again.html()).isEqualTo(clean.html());
        assertThat(again.dropped()).as(example.id()).isEmpty();
        assertThat(format.clean(clean.prettyHtml())).isEqualTo(clean.html());
        assertThat(format.fromMarkdown(format.toMarkdown(clean.html())))
                .as(example.id())
                .isEqualTo(clean.html());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "javascript:x",
                " JaVa\tScRiPt:x",
                "\u0001javascript:x",
                "java&#10;script:x",
                "&#106;avascript&colon;x",
                "data:text/html,x",
                "vbscript:x",
                "file:///etc/passwd"
            })
    void dropsLinksThatAreNotOnTheList(String href) {
        HtmlCleaner cleaner = HtmlCleaner.forLoading()
                .withFormat(DocumentFormat.builder()
                        .linkSchemes(Set.of("javascript", "data", "vbscript"))
                        .build()
                        .rules());
        assertThat(cleaner.read("<a href=\"" + href + "\">text</a>").html()).isEqualTo("<p>text</p>");
    }

    static Stream<Arguments> oversized() {
        return Stream.of(
                limit("64 MB", () -> "x".repeat((64 << 20) + 1)),
                limit("200,000 blocks", () -> "<p>x".repeat(200_001)),
                limit("200,000 blocks", () -> "<div>x</div>".repeat(200_001)),
                limit("200,000 blocks", () -> "<p>x</p>".repeat(8_000_000)),
                limit("1,000,000 HTML elements", () -> "<b>x</b>".repeat(8_000_000)),
                limit("nesting 200", () -> "<blockquote>".repeat(201)),
                limit("nesting 200", () -> "<ul><li>".repeat(1_000_000)),
                limit("nesting 200", () -> "<span>".repeat(1_000_000)),
                limit("nesting 200", () -> "<table><td>".repeat(100_000)),
                limit("100,000 cells", () -> "<table><td colspan=1000 rowspan=1000>"),
                limit("100,000 cells", () -> "<table><td colspan=999999999>"),
                limit("1,000 columns", () -> "<table>" + "<td>".repeat(1001)),
                limit("100,000 cells", () -> "<table><td colspan=1000>" + "<tr>".repeat(101)));
    }

    private static Arguments limit(String name, Supplier<String> html) {
        return Arguments.of(name, html);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("oversized")
    @Tag("slow")
    void refusesByName(String limit, Supplier<String> html) {
        assertThatThrownBy(() -> PlainText.fromHtml(html.get()))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(limit);
    }

    @Test
    void takesWhatIsExactlyAtTheLimits() {
        assertThat(PlainText.fromHtml("<blockquote>".repeat(200) + "<p><a href=a><em><s><u><strong>x"))
                .isEqualTo("x");
        assertThat(PlainText.fromHtml("<p>x".repeat(200_000)).lines()).hasSize(200_000);
        assertThat(PlainText.fromHtml("<table>" + ("<tr>" + "<td>x".repeat(100)).repeat(1000))
                        .lines())
                .hasSize(1000);
    }

    /** Older versions of jsoup report some elements twice, and others not at all. */
    @Test
    @Tag("slow")
    void countsEachElementOfAPageOnce() {
        assertThat(PlainText.fromHtml("<body>" + "<hr>".repeat(199_999) + "<p>x</p></body></html>\n"))
                .endsWith("x");
        String most = "<body>" + "<b></b>".repeat(999_995) + "<b>x</b>";
        assertThat(PlainText.fromHtml(most + "</body></html>\n")).isEqualTo("x");
        assertThatThrownBy(() -> PlainText.fromHtml(most + "<b>")).hasMessageContaining("1,000,000 HTML elements");
    }

    /** Left to themselves, older versions of jsoup keep them all, in quadratic time. */
    @Test
    void repeatedBodyTagsAddOnlySoManyAttributes() {
        String tags = IntStream.range(0, 600).mapToObj(i -> "<body a" + i + ">").collect(Collectors.joining());
        String more = "<br>".repeat(20_000);
        assertThat(DocumentFormat.DEFAULT.clean("<br><body dir=rtl>" + tags + more))
                .contains("rtl");
        assertThat(DocumentFormat.DEFAULT.clean("<br>" + tags + "<body dir=rtl>" + more))
                .doesNotContain("rtl");
    }

    @Test
    void givesPlainTextWithLinesAndTabs() {
        assertThat(
                        PlainText.fromHtml(
                                "<h1>a&amp;b</h1><p></p><ul><li>c<br>d<img src=x alt=y></ul><table><tr><td>e<td><p>f<p>g</table><script>h</script>"))
                .isEqualTo("a&b\n\nc\nd\ne\tf g");
    }

    /** A comment that names a style sheet has the page read only once it is whole. */
    @Test
    void readingWhileParsingGivesTheSame() {
        List<String> parts = List.of(
                ("<p>|</p>|<p></p>|a| |\n|<b>|</b>|<a href=#x>|</a>|<a name=x>|<table>|</table>|<tr>|<td>|<li>|<ul>|</ul>|<h1>|</h1>|<div>|</div>"
                                + "|<hr>|<form>|</form>|<br>|<pre>|</pre>|<body dir=rtl>|</body>|<p>x</p>|<p>y</p>|<h2>z</h2>")
                        .split("\\|"));
        RandomDocuments.seeds(3000).forEach(seed -> {
            String html = new Random(seed)
                    .ints(40, 0, parts.size())
                    .mapToObj(parts::get)
                    .collect(joining("", "<p></p>", ""));
            assertThat(DocumentFormat.DEFAULT.clean(html))
                    .as(html)
                    .isEqualTo(DocumentFormat.DEFAULT.clean("<!--<style-->" + html));
        });
    }
}
