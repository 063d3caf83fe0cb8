package org.markupfx.core;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What Markdown mode saves. In the tables, ⏎ is a line end and · a space. */
class MarkdownModeTest {
    private static final DocumentFormat MODE =
            DocumentFormat.builder().markdownMode(true).build();

    private static String text(String shown) {
        return shown == null ? "" : shown.replace('⏎', '\n').replace('·', ' ');
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '\0', textBlock = """
            <p> a </p><p></p><h2></h2><p>b<br></p><p> </p>       ¦ a⏎⏎b
            <p>a <br> b</p>                                      ¦ a\\⏎b
            <p>a<br>id:: 1<br>b<br>c</p>                         ¦ a⏎id:: 1⏎b\\⏎c
            <table><tr><th>a<br>{.b}</table>                     ¦ | a<br>{.b} |⏎| --------- |
            <p>a<b>, b</b> <b>注意：</b>这 a<b>,</b>b</p>          ¦ a, **b** **注意**：这 a<strong>,</strong>b
            <p>{{&lt; a b="*c* [d](e)" &gt;}} {% f "_g_" %}</p>  ¦ {{< a b="*c* [d](e)" >}} {% f "_g_" %}
            <p>{{ `a` b[0](c) }} [[d*e*f]] CO~2~</p>             ¦ {{ `a` b[0](c) }} [[d*e*f]] CO\\~2\\~
            <p>{% a "&lt;b&gt;" %}</p>                           ¦ {% a "\\<b>" %}
            <p><b>Note: </b>a<i> b </i>c<s> </s>d</p>            ¦ **Note:** a *b* c d
            <p><b>a <i>b</i></b><i> c</i></p>                    ¦ **a *b*** *c*
            <p><b>a<br></b>b</p>                                 ¦ **a**\\⏎b
            <p><a href="a.md">a </a>b <code> c</code></p>        ¦ [a](a.md) b ` c`
            <p>https://a.org/b_c, www.a.org and b@a.org</p>      ¦ https://a.org/b_c, www.a.org and b@a.org
            <p><b>https://a.org</b></p>                          ¦ **https://a.org**
            <p><img src="a.png" alt=""></p>                      ¦ ![](a.png)
            <ul><li>a</li></ul><p></p><ul><li>b</li></ul>        ¦ - a⏎- b
            <ol><li>a</li></ol><p></p><ol><li>b</li></ol>        ¦ 1. a⏎⏎1) b
            <ul><li><p>a</p><p></p></li><li><p></p></li></ul>    ¦ - a⏎-
            <ul><li><p>a</p><ul><li><p></p></li></ul></li></ul>  ¦ - a⏎⏎  -
            <ul><li data-checked="true"><p></p><ul><li>a</ul></ul> ¦ - [x]·⏎  - a
            <blockquote><p></p></blockquote>                     ¦ >
            <table><tr><td>a<td data-colwidth="9">b<tr><th><p>c</p><p>d</p><td></table> ¦ | a      | b   |⏎| ------ | --- |⏎| c<br>d |     |
            <table><tr><th>a<tr><td align="right">b</table>      ¦ | a   |⏎| --: |⏎| b   |
            <table><tr><th><code>a<br>b</code></table>           ¦ | `a`<br>`b` |⏎| ---------- |
            <p>::: tip</p><p>a</p><p>:::</p><p>!!! note</p>      ¦ ::: tip⏎⏎a⏎⏎:::⏎⏎!!! note
            <p><u>a</u> H<sub>2</sub>O</p>                       ¦ <u>a</u> H<sub>2</sub>O
            """)
    void newTextIsWhatAPersonWouldType(String html, String expected) {
        assertThat(MODE.toMarkdown(html)).isEqualTo(text(expected) + "\n");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '¦', quoteCharacter = '\0', textBlock = """
            an empty paragraph stays   ¦ a⏎⏎<p></p>⏎⏎b ¦ >a< ¦ >a c< ¦ a c⏎⏎<p></p>⏎⏎b
            and can be deleted         ¦ a⏎⏎<p></p>⏎⏎b ¦ <p></p> ¦ ¦ a⏎⏎b
            tags and entities stay     ¦ &#32;<b>a </b>b<br> ¦ >b< ¦ >b c< ¦ &#32;<b>a </b>b c<br>
            an unlinked address stays  ¦ https<!-- -->://a.org b ¦ b< ¦ b c< ¦ https<!-- -->://a.org b c
            a table of HTML stays      ¦ <table><tr><td>a</td></tr></table> ¦ >a< ¦ >a b< ¦ <table><tr><td>a b</td></tr></table>
            a space at a line's end    ¦ a⏎b ¦ a b ¦ a  b ¦ a⏎b
            a split at a line's end    ¦ a⏎b⏎c ¦ a b ¦ a</p><p> b ¦ a⏎⏎b⏎c
            a split within bold        ¦ __a b__ ¦ a b ¦ a</strong></p><p><strong> b ¦ __a__⏎⏎__b__
            Chinese keeps its lines    ¦ 中文⏎**日本**⏎語 ¦ 文 ¦ 文字。 ¦ 中文字。⏎**日本**⏎語
            Latin at a Chinese line end ¦ 中文⏎日本語 ¦ 文 ¦ 文a ¦ 中文a⏎日本語
            a box is emptied           ¦ ::: tip⏎a⏎::: ¦ >a< ¦ >< ¦ ::: tip⏎:::
            an empty box is filled     ¦ !!! tip⏎⏎b ¦ <p></p> ¦ <p>a</p> ¦ !!! tip⏎    a⏎⏎b
            a box gets a title         ¦ :::tip⏎⏎_a_⏎⏎::::: ¦ "tip" ¦ "tip[T]" ¦ :::tip[T]⏎⏎_a_⏎⏎:::::
            a list in a box nests by 4 ¦ !!! tip⏎    - a⏎    - b ¦ </li><li><p>b</p></li> ¦ <ul><li>b</ul></li> ¦ !!! tip⏎    - a⏎        - b
            colons in a box are text   ¦ ::: tip⏎a⏎::: ¦ </p> ¦ </p><p>:::</p><p>b</p> ¦ ::: tip⏎a⏎⏎\\:::⏎⏎b⏎:::
            an empty task is filled    ¦ * [ ]⏎* [x] b ¦ <p></p> ¦ <p>a</p> ¦ * [ ] a⏎* [x] b
            bold leaves a whole field  ¦ id:: 1 *a* ¦ id:: 1 <em>a</em> ¦ <strong>id:: 1 <em>a</em></strong> ¦ id:: 1 *a*
            a value alone takes it     ¦ k:: a ¦ k:: a ¦ k:: <strong>a</strong> ¦ k:: **a**
            code in a pair is edited   ¦ {% highlight c %}⏎  a⏎{% endhighlight %} ¦ a⏎ ¦ a __b__⏎c⏎ ¦ {% highlight c %}⏎  a __b__⏎c⏎{% endhighlight %}
            such a pair is typed       ¦ a ¦ <p>a</p> ¦ <p>{% highlight c %}</p><p>b</p><p>{% endhighlight %}</p> ¦ {% highlight c %}⏎⏎b⏎⏎{% endhighlight %}
            and typed in one paragraph ¦ a ¦ >a< ¦ >{% highlight c %}<br>b<br>{% endhighlight %}< ¦ {% highlight c %}⏎b⏎{% endhighlight %}
            a closing tag is deleted   ¦ {% code %}⏎# a⏎  b⏎{% endcode %}⏎⏎c⏎⏎{% code %}⏎d⏎{% endcode %} ¦ b⏎{% endcode %} ¦ b ¦ {% code %}⏎# a⏎  b⏎⏎c⏎⏎{% code %}⏎d⏎{% endcode %}
            an opening tag is deleted  ¦ - {% code %}⏎  # a⏎    *b⏎  {% endcode %} ¦ {% code %}⏎# a ¦ # a ¦ - # a⏎    *b⏎  {% endcode %}
            source is emptied          ¦ a⏎⏎<!-- b -->⏎⏎c ¦ &lt;!-- b --&gt; ¦ <!----> ¦ a⏎⏎c
            HTML typed in a tag is text ¦ {{ a }} ¦ a ¦ &lt;b&gt; ¦ {{ \\<b> }}
            a field becomes text       ¦ a⏎id:: 1 ¦ id:: 1 ¦ id 1 ¦ a⏎id 1
            two lists meet             ¦ - a⏎⏎b⏎⏎- c ¦ <p>b</p> ¦ <p></p> ¦ - a⏎⏎- c
            all is deleted             ¦ a⏎ ¦ >a< ¦ > < ¦
            """)
    void anEditLeavesTheRest(String name, String markdown, String old, String now, String expected) {
        String html = MODE.fromMarkdown(text(markdown));
        assertThat(html).contains(text(old));
        assertThat(MODE.toMarkdown(html.replace(text(old), text(now)), text(markdown)))
                .isEqualTo(text(expected));
    }

    @Test
    void noVisibleCharacterIsLost() {
        RandomDocuments.seeds(600).forEach(seed -> {
            String html = MODE.clean(new RandomDocuments(seed).next());
            String markdown = MODE.toMarkdown(html);
            String read = MODE.fromMarkdown(markdown);
            assertThat(visible(read)).as("seed %d", seed).isEqualTo(visible(html));
            assertThat(MODE.toMarkdown(read, markdown)).as("seed %d", seed).isEqualTo(markdown);
        });
    }

    private static String visible(String html) {
        return html.replaceAll("<img src=(\"[^\"]*\")[^>]*>|<[^>]*>|\\s", "$1");
    }
}
