package org.markupfx.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How Markdown mode reads other dialects. ⏎ is a line end. */
class MarkdownDialectsTest {
    private static final DocumentFormat MODE =
            DocumentFormat.builder().markdownMode(true).build();

    private static String read(String markdown) {
        return MODE.fromMarkdown(markdown.replace('⏎', '\n'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '\0', textBlock = """
            ::: tip Title⏎Body⏎:::⏎After                 ¦ .markup-box[data-fence=:::][data-info$=tip Title]:has(p) + p
            :::tip⏎- a⏎:::                               ¦ .markup-box > ul
            :::: a⏎::: b⏎c⏎:::⏎::::                      ¦ .markup-box > .markup-box > p
            ::: {.a}⏎::: {.b}⏎c⏎:::⏎d⏎:::                ¦ .markup-box > .markup-box + p
            ::: a⏎```⏎:::⏎```⏎b⏎:::                      ¦ .markup-box > pre + p
            - a⏎  ::: tip⏎  b⏎  :::                      ¦ li > p + .markup-box
            ::: some.module⏎⏎Text                        ¦ pre.markup-source + p
            !!! note "Title"⏎    a⏎⏎    - b⏎⏎After       ¦ .markup-box[data-fence=!!!]:has(ul) + p
            ???+ tip inline end⏎⏎    a                   ¦ .markup-box > p
            === "One"⏎⏎    a⏎⏎=== "Two"⏎⏎    b           ¦ .markup-box + .markup-box
            !!! What a day, really.                      ¦ body > p
            - a⏎- b⏎{: .c}⏎d⏎⏎> e⏎{: .f}                 ¦ ul + p:has(br) + blockquote + p
            | a |⏎|-|⏎| b |⏎{{< /c >}}                   ¦ table:not(:contains(c)) + p:contains(c)
            | a |⏎|-|⏎{% for %}⏎| b |⏎{% endfor %}       ¦ table:contains(b) + p:contains(endfor)
            a⏎{% highlight c %}⏎*b*⏎⏎# c⏎{% endhighlight %}⏎d ¦ p + pre.markup-source:contains(*b*):contains(endh) + p
            - a⏎⏎  {{< code >}}⏎  b⏎  {{< /code >}}⏎- c  ¦ li:not(:last-child) > p + pre.markup-source
            {{< figure⏎  src="a"⏎>}}⏎⏎b                   ¦ pre.markup-source:contains(>}}) + p
            {{< code a >}}⏎⏎b⏎⏎{{< code >}}⏎c⏎{{< /code >}} ¦ p + p + pre.markup-source
            a {% b c="<b>d</b> *e*" %} f                 ¦ p:not(:has(strong, em)) > .markup-source:contains(*e*)
            {% highlight c %}⏎*a*                        ¦ p > em
            - [ ]⏎- [x]⏎  - a                            ¦ li[data-checked=false] + li[data-checked=true] > p:empty
            > [!NOTE]                                    ¦ .markup-alert > p:empty
            """)
    void boxes(String markdown, String shape) {
        String html = read(markdown);
        assertThat(Jsoup.parse(html).select(shape)).as(html).isNotEmpty();
        assertThat(DocumentFormat.DEFAULT.clean(html)).isEqualTo(html);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '\0', textBlock = """
            a⏎b⏎{: .note}                     ¦ a b⏎{: .note}
            - a⏎  id:: 17⏎  tags:: b⏎  c⏎  d  ¦ a⏎id:: 17⏎tags:: b⏎c d
            *[A]: One⏎*[B]: Two               ¦ *[A]: One⏎*[B]: Two
            Term⏎: a long⏎  text⏎: other      ¦ Term⏎: a long text⏎: other
            {{% note %}}⏎a⏎b⏎{{% /note %}}    ¦ {{% note %}}⏎a b⏎{{% /note %}}
            {{< figure⏎  a=1⏎  b=2 >}}⏎c⏎d    ¦ {{< figure⏎a=1⏎b=2 >}}⏎c d
            a {{ b }}⏎c std::vector⏎d         ¦ a {{ b }} c std::vector d
            中文，⏎**日本**⏎の⏎Java⏎语言      ¦ 中文，日本の Java 语言
            한국어⏎문장                       ¦ 한국어 문장
            """)
    void lines(String markdown, String text) {
        assertThat(Jsoup.parse(read(markdown)).body().wholeText().replace('\n', '⏎'))
                .isEqualTo(text);
    }

    @Test
    void deepNestingIsRefusedByName() {
        assertThatThrownBy(() -> read("::: a⏎".repeat(20_000) + ":::⏎".repeat(20_000)))
                .hasMessageContaining("nesting 200");
        assertThat(read("::: a.module⏎".repeat(1000) + "::: tip⏎a⏎:::")).containsOnlyOnce("md:box");
    }

    @Test
    void withoutTheModeTheyAreText() {
        assertThat(Markdown.toHtml("::: tip\n中\n文\n:::")).isEqualTo("<p>::: tip 中 文 :::</p>");
        assertThat(MODE.toBuilder().build().isMarkdownMode()).isTrue();
    }
}
