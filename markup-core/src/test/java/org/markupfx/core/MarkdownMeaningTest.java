package org.markupfx.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What Markdown says beyond format version 1, by way of HTML and with no source to copy from. ⏎ is a line end. */
class MarkdownMeaningTest {
    private static final DocumentFormat FORMULAS =
            DocumentFormat.builder().formulasAllowed(true).build();

    private static Element read(String markdown, DocumentFormat format) {
        return Jsoup.parse(format.fromMarkdown(markdown.replace('⏎', '\n'))).body();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '\0', textBlock = """
            ---⏎title: Trip⏎⏎tags: [a]⏎---⏎⏎Text              ¦ pre.markup-front-matter > .language-yaml
            +++⏎title = "Trip"⏎+++⏎⏎Text                      ¦ pre.markup-front-matter > .language-toml
            ---⏎---⏎⏎Text                                     ¦ pre.markup-front-matter
            ---⏎⏎title: no⏎⏎---⏎⏎Text                         ¦ hr + p + hr
            A claim.[^1]⏎⏎[^1]: Source                        ¦ p:has(a[href=#fn-1]) + .markup-footnote#fn-1
            a[^n]\\(b) c![^n][^n]⏎⏎[^n]: One⏎⏎    - two        ¦ .markup-footnote > ul
            \\[^1\\] and [^2]⏎⏎[^1]: a                         ¦ p:not(:has(a)) + .markup-footnote
            > [!WARNING]⏎> Hot                                ¦ .markup-alert[data-kind=warning] > p
            > [!NOTE]⏎>⏎> a                                  ¦ blockquote:not(.markup-alert)
            > [!WARNING] Hot                                  ¦ blockquote:not(.markup-alert)
            $$⏎a \\\\ b⏎- c⏎$$                                  ¦ pre.markup-formula
            > $$⏎> a⏎> $$                                     ¦ blockquote > pre.markup-formula
            $$⏎⏎a⏎⏎$$                                         ¦ p + p + p
            \\*a\\* $a \\\\ b_1*c_2*d$ and $$\\{x\\}$$            ¦ p:not(:has(em))
            $5, *not* 6$ and $\\<b>$                        ¦ p > em:only-child
            {{ \\<svg onload=a}} b> [[\\<b>]]                          ¦ p:not(:has(*))
            $5 and $6, $a/$b                                  ¦ p:not(:has(span))
            <details>⏎<summary>More</summary>⏎⏎*a*⏎⏎</details> ¦ details:not([open]) > summary + p > em
            <details open>⏎<summary>a</summary>⏎</details>    ¦ details[open] > summary
            <kbd>Ctrl</kbd>+<kbd>C</kbd>                      ¦ kbd + kbd
            <kbd>a</kbd><kbd>b</kbd>                          ¦ kbd + code.markup-source
            ```rust,ignore⏎a⏎```                              ¦ code.language-rust
            ```js title="a.js"⏎a⏎```                          ¦ code.language-js
            ```{r setup}⏎a⏎```                                ¦ code:not([class])
            <!-- toc -->                                      ¦ pre.markup-source
            <a name="x"></a>                                  ¦ p > .markup-source:only-child
            <iframe src="a.html"></iframe>                    ¦ pre.markup-source
            a <img src="a.png" width="50%">                   ¦ p > .markup-source
            <div align="center">⏎⏎**a**⏎⏎</div>               ¦ pre + p + pre
            a <span style="color: red">b</span>               ¦ .markup-source + .markup-source
            List<String> and <name>                           ¦ .markup-source + .markup-source
            [doc](file:///a.pdf), [n](obsidian://open)        ¦ .markup-source + .markup-source
            <irc://a>, ftp://b and [](c)                      ¦ .markup-source + .markup-source
            \\*a\\* [[My _page_|b]], {{ a._b_ }} {% if a<b %}    ¦ p:not(:has(*))
            """)
    void survivesByWayOfHtml(String markdown, String shape) {
        for (DocumentFormat format : List.of(DocumentFormat.DEFAULT, FORMULAS)) {
            String html = format.fromMarkdown(markdown.replace('⏎', '\n'));
            assertThat(Jsoup.parse(html).select(shape)).as(html).isNotEmpty();
            assertThat(format.clean(html)).isEqualTo(html);
            assertThat(format.toMarkdown(html).replace('\n', '⏎').replace("\\[^2\\]", "[^2]"))
                    .isEqualTo(markdown + "⏎");
        }
    }

    @Test
    void formulasAreReadOnlyWhereTheyAreAllowed() {
        String markdown = "$a_1$, $5 and $6, 公式$$b$$是";
        assertThat(read(markdown, FORMULAS).select(".markup-formula").eachText())
                .containsExactly("$a_1$", "$$b$$");
        assertThat(Markdown.toHtml(markdown)).isEqualTo("<p>" + markdown + "</p>");
        assertThat(FORMULAS.toMarkdown("<p>$a$</p>")).isEqualTo("\\$a\\$\n");
        assertThat(Markdown.fromHtml(Markdown.toHtml("\\$a\\$ and \\$5"))).isEqualTo("\\$a$ and $5\n");
        assertThat(Markdown.fromHtml(FORMULAS.fromMarkdown(markdown))).isEqualTo(markdown + "\n");
    }

    @Test
    void anotherProgramsCalloutKeepsItsTitleLine() {
        assertThat(Markdown.fromHtml(Markdown.toHtml("> [!faq]- Why\n> Because")))
                .isEqualTo("> [!faq]- Why\n>\n> Because\n");
    }

    @Test
    void detailsFollowEachOtherAndNest() {
        String details = "<details><summary>a</summary>⏎⏎%s⏎</details>";
        String markdown = details.formatted(details.formatted("b")) + "⏎" + details.formatted("c");
        assertThat(read(markdown, DocumentFormat.DEFAULT).select("body > details, details > details"))
                .hasSize(3);
    }

    @Test
    void sourceIsInert() {
        String hostile = """
                <script>a()</script>

                <img src=x onerror=a()> [b](javascript:a()) <javascript:a()> ![c](javascript:a()) <a href="javascript:a()">d</a>

                <details ontoggle=a() open><summary>e</summary></details>

                <pre data-markupfx="md:source" onclick=a()><code><img src=x onerror=a()></code></pre>

                [^"><script>]: f

                ```"><script>
                ```
                """;
        Element page = read(hostile, FORMULAS);
        assertThat(page.select("script, img, a, [^on]")).isEmpty();
        assertThat(page.text()).contains("<script>a()</script>", "[b](javascript:a\\(\\))");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '\0', textBlock = """
            a <x> b         ¦ &lt;x&gt;        ¦ **y**                       ¦ a **y** b
            a <x> b         ¦ >a <             ¦ ><                          ¦ <x> b
            a <!-- x --> b  ¦ >a <             ¦ ><                          ¦ <span></span><!-- x --> b
            <!-- x -->      ¦ &lt;!-- x --&gt; ¦ &lt;img src=a&gt;⏎⏎_b_      ¦ <img src=a>⏎⏎_b_
            a[^1]⏎⏎[^1]: b  ¦ id="fn-1" data-label="1" ¦ data-label="2"      ¦ a[^1]⏎⏎[^2]: b
            ---⏎a: b⏎---    ¦ <pre             ¦ <p>c</p><pre                ¦ c⏎⏎```yaml⏎a: b⏎```
            $$⏎a⏎$$         ¦ >a<              ¦ >a⏎⏎b<                      ¦ ```math⏎a⏎⏎b⏎```
            """)
    void whatAnEditMakesOfThemIsSavedAsPlainMarkdown(String markdown, String old, String now, String expected) {
        String html = Markdown.toHtml(markdown.replace('⏎', '\n')).replace(old, now.replace('⏎', '\n'));
        assertThat(Markdown.fromHtml(html).replace('\n', '⏎')).isEqualTo(expected + "⏎");
    }

    @Test
    void anOpenCommentSwallowsNothing() {
        String html = Markdown.toHtml("<!-- a -->\n\nb").replace("--&gt;", "");
        assertThat(Markdown.toHtml(Markdown.fromHtml(html, "<!-- a -->\n\nb"))).isEqualTo(html);
    }

    @Test
    void otherHtmlIsReadAsItWas() {
        assertThat(DocumentFormat.DEFAULT.clean("<details><summary>a</summary><kbd>b</kbd></details>"))
                .isEqualTo("<p><strong>a</strong></p><p><code>b</code></p>");
    }
}
