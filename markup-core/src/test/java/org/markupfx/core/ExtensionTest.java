package org.markupfx.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.markupfx.core.RandomDocuments.OPEN;

import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.core.internal.cleaner.CleanDocument;
import org.markupfx.core.internal.cleaner.HtmlCleaner;
import org.markupfx.core.internal.html.ExtensionTags;
import org.markupfx.core.internal.html.HtmlOutput;

class ExtensionTest {
    private static CleanDocument read(DocumentFormat format, String html) {
        return HtmlCleaner.forLoading().withFormat(format.rules()).read(html);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "script",
                "style",
                "iframe",
                "object",
                "svg",
                "math",
                "img",
                "form",
                "template",
                "SPAN",
                "p",
                "b",
                "span x"
            })
    void anUnsafeOrTakenTagIsRefusedByName(String tag) {
        assertThatThrownBy(() -> Extension.mark("a", tag)).hasMessageContaining("<" + tag + ">");
        assertThatThrownBy(() -> Extension.blockAtom("a", tag)).hasMessageContaining("<" + tag + ">");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "onclick",
                "ONLOAD",
                "style",
                "src",
                "srcdoc",
                "href",
                "formaction",
                "xlink:href",
                "is",
                "class",
                "data-markupfx",
                "data-a b"
            })
    void anUnsafeAttributeIsRefusedByName(String attribute) {
        assertThatThrownBy(() -> Extension.mark("a", "span").attribute(attribute))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining('"' + attribute + '"');
    }

    @ParameterizedTest
    @ValueSource(strings = {"javascript:a()", " JAVA\tSCRIPT:a()", "data:text/html,a", "vbscript:a"})
    void anUnsafeAddressIsRefusedWhereverItComesFrom(String address) {
        assertThatThrownBy(() -> Extension.inlineAtom("a", "a").attribute("href", address))
                .hasMessageContaining(address);
        assertThatThrownBy(() -> ExtensionTags.opening(RandomDocuments.MENTION, Map.of("href", address)))
                .hasMessageContaining(address);
        CleanDocument document = read(OPEN, "<a class=mention href='" + address + "' onclick=a()>b</a>");
        assertThat(document.html()).isEqualTo("<p><a class=\"mention\" data-markupfx-atom=\"mention\">b</a></p>");
        assertThat(document.dropped()).containsOnlyKeys(DroppedContent.EXTENSIONS, DroppedContent.SCRIPTS);
    }

    @Test
    void valuesAndTextsStayText() {
        String hostile = "\"><script>a()</script>&amp;";
        Document page =
                Jsoup.parse(OPEN.clean("<span class=field data-name=\"" + HtmlOutput.escape(hostile) + "\"></span>"));
        assertThat(page.select("script")).isEmpty();
        assertThat(page.select("span").attr("data-name")).isEqualTo(hostile);
        assertThat(page.text()).isEqualTo("{{" + hostile + "}}");
    }

    @Test
    void aFormatThatLacksThemKeepsTheTextAndTells() {
        String saved = OPEN.clean("""
                <div data-markupfx=region id=a><aside class=callout><p><abbr>a</abbr> <span class=field data-name=b></span></aside>
                <div class=card>c</div></div>""");
        CleanDocument plain = read(DocumentFormat.DEFAULT, saved);
        assertThat(plain.html()).isEqualTo("<p>a {{b}}</p><p>c</p>");
        assertThat(plain.dropped()).isEqualTo(Map.of(DroppedContent.EXTENSIONS, 5));
        assertThat(OPEN.toText(saved)).isEqualTo(plain.text());
    }

    @Test
    void aValueThatIsNotAllowedIsLeftOutAndTold() {
        CleanDocument document = read(OPEN, "<aside class=callout data-kind=other>a</aside>");
        assertThat(document.html()).isEqualTo("<aside class=\"callout\" data-markupfx=\"callout\"><p>a</p></aside>");
        assertThat(document.dropped()).containsOnlyKeys(DroppedContent.EXTENSIONS);
    }

    @Test
    void aRegionStandsOnlyAtTheTopAndOnce() {
        String region = "<div data-markupfx=\"region\" id=\"a\">";
        CleanDocument document =
                read(OPEN, region + region.replace("\"a\"", "b") + "1</div></div>" + region + "2</div>");
        assertThat(document.html()).isEqualTo(region + "<p>1</p></div><p>2</p>");
        assertThat(document.dropped()).isEqualTo(Map.of(DroppedContent.EXTENSIONS, 2));
    }

    @Test
    void markdownStaysMarkdownAroundThem() {
        assertThat(OPEN.toMarkdown("<p><b>a</b> <abbr title=t>b <i>c</i></abbr> <font color=red>d</font></p>"))
                .isEqualTo(
                        "**a** <abbr class=\"term\" data-markupfx=\"term\" title=\"t\">b *c*</abbr> <span style=\"color: red\">d</span>\n");
    }

    @Test
    void anyDocumentIsCleanedOnceAndSurvivesMarkdown() {
        RandomDocuments.seeds(300).forEach(seed -> {
            String html = OPEN.clean(new RandomDocuments(seed, true).next());
            assertThat(read(OPEN, html).html()).as("seed %d", seed).isEqualTo(html);
            assertThat(read(OPEN, html).dropped()).as("seed %d", seed).isEmpty();
            assertThat(OPEN.clean(read(OPEN, html).prettyHtml()))
                    .as("seed %d", seed)
                    .isEqualTo(html);
            assertThat(OPEN.fromMarkdown(OPEN.toMarkdown(html)))
                    .as("seed %d", seed)
                    .isEqualTo(html);
        });
    }
}
