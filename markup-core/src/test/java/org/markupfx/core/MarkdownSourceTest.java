package org.markupfx.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Edited HTML, saved over the Markdown that it came from. In the tables, ⏎ is a line end and → a tab. */
class MarkdownSourceTest {
    private static String lines(String text) {
        return text.replace('⏎', '\n').replace('→', '\t');
    }

    private static String edited(String markdown, String old, String now) {
        String html = Markdown.toHtml(markdown);
        assertThat(html).contains(old);
        String changed = html.replaceFirst(Pattern.quote(old), Matcher.quoteReplacement(now));
        String saved = Markdown.fromHtml(changed, markdown);
        assertThat(Markdown.toHtml(saved)).isEqualTo(DocumentFormat.DEFAULT.clean(changed));
        return saved;
    }

    @Test
    void anyWordChangesAlone() {
        RandomDocuments.seeds(20)
                .mapToObj(RandomMarkdown::new)
                .map(RandomMarkdown::text)
                .forEach(markdown -> {
                    String html = Markdown.toHtml(markdown);
                    assertThat(Markdown.fromHtml(html, markdown)).isEqualTo(markdown);
                    List<MatchResult> words = Pattern.compile(
                                    "<[^>]*-atom[^>]*>[^<]*|<[^>]*>|&\\w+;|\\b(?!ref|faq)(\\p{L}{3,})")
                            .matcher(html)
                            .results()
                            .filter(word -> word.group(1) != null)
                            .toList();
                    assertThat(words).isNotEmpty();
                    words.forEach(word -> {
                        String typed = word.start() % 2 == 0 ? "Zebra" : "Zebra crossing";
                        String changed = html.substring(0, word.start()) + typed + html.substring(word.end());
                        assertThat(Markdown.fromHtml(changed, markdown).replace(typed, word.group()))
                                .as(word.group())
                                .isEqualTo(markdown);
                    });
                });
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '¦', quoteCharacter = '\0', textBlock = """
            bold in a wrapped paragraph ¦ a _b_⏎c d ¦ c d ¦ <strong>c</strong> d ¦ a _b_⏎**c** d
            emphasis as the file has it ¦ _a_ __b__⏎⏎c d ¦ c d ¦ <em>c</em> <strong>d</strong> ¦ _a_ __b__⏎⏎_c_ __d__
            emphasis within a word      ¦ _a_⏎⏎cd⏎e ¦ cd ¦ <em>c</em>d ¦ _a_⏎⏎*c*d⏎e
            a tag's format taken off    ¦ a <b>b</b>⏎c ¦ <strong>b</strong> ¦ b ¦ a b⏎c
            a word among odd tabs       ¦ -→→a b ¦ a b ¦ c b ¦ -→→c b
            typed punctuation           ¦ a [x]⏎b ¦ b ¦ *b* ¦ a [x]⏎\\*b\\*
            a shortcut reference        ¦ [foo]⏎a⏎⏎[foo]: /u ¦ foo ¦ bar ¦ [bar][foo]⏎a⏎⏎[foo]: /u
            a link's target             ¦ [a][r]⏎b⏎⏎[r]: /u ¦ /u ¦ /v ¦ [a](/v)⏎b⏎⏎[r]: /u
            a mail address's text       ¦ a⏎<b@c.org> ¦ >b@ ¦ >d@ ¦ a⏎[d@c.org](mailto:b@c.org)
            a heading's level           ¦ ## a _b_ ## ¦ <h2>a <em>b</em></h2> ¦ <h3>a <em>b</em></h3> ¦ ### a _b_ ##
            a tick                      ¦ * [ ]  a⏎* [X] b ¦ "false" ¦ "true" ¦ * [x] a⏎* [X] b
            a new item                  ¦ +   a⏎+   b ¦ </li> ¦ </li><li>c</li> ¦ +   a⏎+   c⏎+   b
            a new item in a loose list  ¦ * a⏎⏎* b ¦ </li> ¦ </li><li>c</li> ¦ * a⏎⏎* c⏎⏎* b
            numbers count on            ¦ 8) a⏎9) b⏎   c ¦ </li> ¦ </li><li>d</li> ¦ 8) a⏎9) d⏎10) b⏎    c
            one number stays            ¦ 1. a⏎1. b ¦ </li> ¦ </li><li>c</li> ¦ 1. a⏎1. c⏎1. b
            the first item goes         ¦ 3. a⏎4. _b_ ¦ <li><p>a</p></li> ¦ ¦ 3. _b_
            an item is indented         ¦ * a⏎* <i>b</i>⏎  c ¦ </li><li><p><em>b</em> c</p></li> ¦ <ul><li><p><em>b</em> c</p></li></ul></li> ¦ * a⏎  * <i>b</i>⏎    c
            an empty item is filled     ¦ *⏎* b ¦ <p></p> ¦ <p>a</p> ¦ * a⏎* b
            two lists meet              ¦ - a⏎⏎b⏎⏎- c ¦ <p>b</p> ¦ ¦ - a⏎⏎<!-- -->⏎⏎- c
            a definition's item goes    ¦ [a]⏎⏎> [a]: /u⏎> b ¦ <blockquote><p>b</p></blockquote> ¦ ¦ [a]⏎⏎[a]: /u
            text before the definitions ¦ [a]⏎⏎[a]: /u⏎ ¦ </p> ¦ </p><p>b</p> ¦ [a]⏎⏎b⏎⏎[a]: /u⏎
            a moved paragraph           ¦ <i>a</i>⏎b⏎⏎# c⏎⏎# d ¦ <p><em>a</em> b</p><h1>c</h1><h1>d</h1> ¦ <h1>c</h1><h1>d</h1><p><em>a</em> b</p> ¦ # c⏎⏎# d⏎⏎<i>a</i>⏎b
            a heading becomes text      ¦ # a⏎b ¦ <h1>a</h1> ¦ <p>a</p> ¦ a⏎⏎b
            a new paragraph in a quote  ¦ >a⏎b ¦ </p> ¦ </p><p>c</p> ¦ >a⏎b⏎>⏎> c
            after an open fence         ¦ ~~~⏎a ¦ </pre> ¦ </pre><p>b</p> ¦ ~~~⏎a⏎~~~⏎⏎b
            a line of indented code     ¦ x⏎⏎→a⏎→b ¦ b< ¦ b⏎c< ¦ x⏎⏎→a⏎→b⏎→c
            a fence's language          ¦ ~~~ js  title="a"⏎x⏎~~~ ¦ language-js ¦ language-ts ¦ ~~~ ts  title="a"⏎x⏎~~~
            a new row                   ¦ | aaa  | b |⏎|:-----|---|⏎|c|d| ¦ </table> ¦ <tr><td>e<td>f</table> ¦ | aaa  | b |⏎|:-----|---|⏎|c|d|⏎| e    | f |
            an empty cell is filled     ¦ a|b⏎-|-⏎|    |d| ¦ <p></p> ¦ <p>c</p> ¦ a|b⏎-|-⏎| c  |d|
            an alert's kind             ¦ >[!tip]⏎>a ¦ "tip" ¦ "note" ¦ >[!NOTE]⏎>a
            a split keeps both halves   ¦ \\(a\\) b⏎c. d &amp;⏎_e_ f ¦ c. d ¦ c.</p><p>d ¦ \\(a\\) b⏎c.⏎⏎d &amp;⏎_e_ f
            a join keeps both           ¦ a⏎&copy;⏎⏎[b][r]⏎c⏎⏎[r]: /u ¦ </p><p> ¦ ¦ a⏎&copy;[b][r]⏎c⏎⏎[r]: /u
            a split within a word       ¦ __abcd__ ¦ abcd ¦ ab</strong></p><p><strong>cd ¦ __ab__⏎⏎__cd__
            a split of indented text    ¦ a⏎⏎  b c⏎  d ¦ b c ¦ b</p><p>c ¦ a⏎⏎  b⏎⏎  c⏎  d
            words at a line's end       ¦ see⏎the cat ¦ see ¦ see the dog ¦ see the dog⏎the cat
            words after a fence's line  ¦ ::: tip⏎a⏎::: ¦ tip a ¦ tip b a ¦ ::: tip⏎b a⏎:::
            a line's last word goes     ¦ a b⏎c ¦ a b ¦ a ¦ a⏎c
            a link's text is replaced   ¦ [a b](<u> 't') ¦ a b ¦ c d ¦ [c d](<u> 't')
            a sentence moves            ¦ a⏎⏎# b⏎⏎One \\(x\\)⏎and more here. c ¦ a</p><h1>b</h1><p>One (x) and more here. c ¦ a One (x) and more here.</p><h1>b</h1><p>c ¦ a One \\(x\\)⏎and more here.⏎⏎# b⏎⏎c
            moved, and then edited      ¦ One \\(x\\)⏎and more here.⏎⏎# b⏎⏎# c ¦ <p>One (x) and more here.</p><h1>b</h1><h1>c</h1> ¦ <h1>b</h1><h1>c</h1><p>One (x) and more there.</p> ¦ # b⏎⏎# c⏎⏎One \\(x\\)⏎and more there.
            one escape stays alone      ¦ [@a] 2 * 3 b ¦ b< ¦ &lt;b&gt;< ¦ [@a] 2 * 3 \\<b>
            a package's version         ¦ a ¦ >a< ¦ >react@18.2.0< ¦ react@18.2.0
            an indented item's children ¦ * a⏎⏎* b⏎⏎    1) c⏎    1) d ¦ </li><li><p>b</p><ol><li><p>c</p></li><li><p>d</p></li></ol></li> ¦ <ul><li><p>b</p><ol><li>c<li>d</ol></ul></li> ¦ * a⏎⏎    * b⏎⏎        1) c⏎        1) d
            tabs, with code             ¦ - a⏎→- b⏎→  ```⏎→  →x⏎→  ``` ¦ →x ¦ →x⏎    y ¦ - a⏎→- b⏎→  ```⏎→  →x⏎→      y⏎→  ```
            tabs among spaces, moved    ¦ - a⏎    - b⏎⏎# c⏎⏎* long words⏎→* and more here⏎⏎# d⏎⏎# e ¦ <ul><li><p>long words</p><ul><li><p>and more here</p></li></ul></li></ul><h1>d</h1><h1>e</h1> ¦ <h1>d</h1><h1>e</h1><ul><li>long words<ul><li>and more here</ul></ul> ¦ - a⏎    - b⏎⏎# c⏎⏎# d⏎⏎# e⏎⏎* long words⏎→* and more here
            spaces among tabs, moved    ¦ - a⏎→- b⏎⏎# c⏎⏎* f⏎    * g⏎⏎# d⏎⏎# e ¦ <ul><li><p>f</p><ul><li><p>g</p></li></ul></li></ul><h1>d</h1><h1>e</h1> ¦ <h1>d</h1><h1>e</h1><ul><li>f<ul><li>g</ul></ul> ¦ - a⏎→- b⏎⏎# c⏎⏎# d⏎⏎# e⏎⏎* f⏎    * g
            tabs, a level deeper        ¦ - a⏎→- b⏎→- c⏎→  d ¦ </li><li><p>c d</p></li> ¦ <ul><li>c d</ul></li> ¦ - a⏎→- b⏎→→- c⏎→→  d
            an aligned cell is cleared  ¦ |a|⏎|-:|⏎|b| ¦ <p style="text-align: right">b ¦ <p style="text-align: right"> ¦ |a|⏎|-:|⏎||
            an aligned cell is filled   ¦ |a|b|⏎|-|-:|⏎|c| | ¦ "></p> ¦ ">d</p> ¦ |a|b|⏎|-|-:|⏎|c| d |
            blank at front matter's top ¦ ---⏎a: b⏎⏎c: d⏎---⏎⏎e ¦ >a: ¦ >⏎a: ¦ ---⏎⏎a: b⏎⏎c: d⏎---⏎⏎e
            below many definitions      ¦ [a]: 1⏎[b]: 1⏎[c]: 1⏎[d]: 1⏎[e]: 1⏎[f]: 1⏎[g]: 1⏎[h]: 1⏎#  i ¦ >i< ¦ >i j< ¦ [a]: 1⏎[b]: 1⏎[c]: 1⏎[d]: 1⏎[e]: 1⏎[f]: 1⏎[g]: 1⏎[h]: 1⏎#  i j
            new blocks of each kind     ¦ A⏎=⏎⏎+ a⏎⏎***⏎⏎~~~⏎~~~⏎ ¦ </pre> ¦ </pre><h1>Next</h1><ul><li>b</ul><hr><pre>c</pre> ¦ A⏎=⏎⏎+ a⏎⏎***⏎⏎~~~⏎~~~⏎⏎Next⏎====⏎⏎+ b⏎⏎***⏎⏎~~~⏎c⏎~~~⏎
            """)
    void anEditRewritesLittle(String name, String markdown, String old, String now, String expected) {
        assertThat(edited(lines(markdown), lines(old), now == null ? "" : lines(now)))
                .isEqualTo(lines(expected));
    }

    @Test
    void eachLineKeepsItsEnd() {
        assertThat(edited("\ufeffa\r\nb\n\r\nc\r\n", "<p>c</p>", "<p>d</p><p>e</p>"))
                .isEqualTo("\ufeffa\r\nb\n\r\nd\r\n\r\ne\r\n");
    }

    @Test
    void aNewParagraphIsWrappedAsTheOthersAre() {
        String wrapped = "word ".repeat(11) + "word\nend\n";
        assertThat(edited(wrapped, "</p>", "</p><p>" + "more ".repeat(13) + "text</p>"))
                .isEqualTo(wrapped + "\n" + "more ".repeat(11) + "more\nmore text\n");
    }

    @Test
    void aMarkerLineMattersMoreThanASpace() {
        String box = "::: tip\na\n:::\n";
        assertThat(Markdown.fromHtml("<p>::: tip a b  :::</p>", box)).isEqualTo("::: tip\na b\n:::\n");
        assertThat(Markdown.fromHtml("<p>::: tip a</p><p> :::</p>", box)).isEqualTo("::: tip\na\n\n:::\n");
    }

    @Test
    void frontMatterStaysFrontMatter() {
        String html = Markdown.toHtml("---\na: b\n---\n").replace("a: b", "\na: b\n");
        assertThat(Markdown.fromHtml(html, "---\na: b\n---\n")).isEqualTo("---\na: b\n---\n");
    }

    @Test
    void aFirstRuleDoesNotBecomeFrontMatter() {
        String saved = edited("---\n\na: b\n\n- c\n\nd\n\n---\n", "<p>d</p>", "<p>d</p><p>e</p>");
        assertThat(saved).isEqualTo("---\n\na: b\n\n- c\n\nd\n\ne\n\n---\n");
        assertThat(edited("---\na\n\nb\n\n---\n", "<p>a</p>", "<p>a: c</p>")).isEqualTo("___\na: c\n\nb\n\n---\n");
    }

    @Test
    void aLinkBesideAFootnoteKeepsItsColour() {
        DocumentFormat colours =
                DocumentFormat.builder().textStylesAllowed(true).build();
        String red = "<span style=\"color: #ff0000\">%s</span>";
        String markdown = red.formatted("a[^1]") + "[" + red.formatted("b") + "](c.md)\n\n[^1]: d\n";
        assertThat(colours.toMarkdown(colours.fromMarkdown(markdown))).isEqualTo(markdown);
    }

    @Test
    void anEmptiedDocumentIsEmpty() {
        assertThat(Markdown.fromHtml("<p></p>", "[a]\n\n[a]: /u\n")).isEmpty();
    }

    @Test
    void anyEditReadsBackAndLeavesTheOtherBlocksAlone() {
        RandomDocuments.seeds(400).forEach(seed -> {
            RandomMarkdown file = new RandomMarkdown(seed);
            Random random = new Random(seed * 31);
            Document page = Jsoup.parseBodyFragment(Markdown.toHtml(file.text()));
            page.outputSettings().prettyPrint(false);
            List<Element> blocks = List.copyOf(page.body().children());
            List<String> untouched = new ArrayList<>(file.parts());
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                // Front matter and the footnote stay, as other blocks mean something else without them.
                int index = 1 + random.nextInt(blocks.size() - 2);
                untouched.set(index, "");
                editWithin(blocks.get(index), random);
            }
            String html = DocumentFormat.DEFAULT.clean(page.body().html());
            String saved = Markdown.fromHtml(html, file.text());
            assertThat(withPlainEmptyCells(Markdown.toHtml(saved)))
                    .as("seed %d", seed)
                    .isEqualTo(withPlainEmptyCells(html));
            assertThat(saved)
                    .as("seed %d", seed)
                    .containsSubsequence(
                            untouched.stream().filter(part -> !part.isEmpty()).toList());
        });
    }

    /** An empty cell takes its column's alignment, which does not show. */
    private static String withPlainEmptyCells(String html) {
        return html.replaceAll("(<t[dh]><p) style=\"text-align: \\w+\"(></p></t[dh]>)", "$1$2");
    }

    private static void editWithin(Element block, Random random) {
        List<Element> parts = block.select("*").not("[data-markupfx-atom], [data-markupfx] > code, tbody");
        Element part = parts.get(random.nextInt(parts.size()));
        String other = new RandomDocuments(random.nextLong()).next();
        if (part.parent() == null) {
            return;
        }
        switch (random.nextInt(6)) {
            case 0 -> part.remove();
            case 1 -> part.after(part.clone());
            case 2 -> part.before(part.is("p, ul, ol, blockquote") ? other : "");
            case 3 -> part.wrap(part.is("p, ul, ol, pre, table") ? "<blockquote>" : "<em>");
            default -> {
                for (TextNode text : part.textNodes()) {
                    int at = random.nextInt(text.getWholeText().length() + 1);
                    String typed = Jsoup.parse(other).text().replaceAll("[^ -~]", "\\$");
                    text.text(text.getWholeText().substring(0, at)
                            + typed.substring(0, Math.min(typed.length(), 6))
                            + text.getWholeText().substring(at));
                }
            }
        }
    }

    @Test
    void blocksThatChangePlacesKeepTheirBytes() {
        List<String> blocks = List.of("Title\n===", "+   one\n\n+   _two_", ">tight\nlazy", "##   Closed ##");
        for (int shift = 1; shift < blocks.size(); shift++) {
            List<String> moved = new ArrayList<>(blocks);
            Collections.swap(moved, 0, shift);
            String wanted = String.join("\n\n", moved) + "\n";
            assertThat(Markdown.fromHtml(Markdown.toHtml(wanted), String.join("\n\n", blocks) + "\n"))
                    .isEqualTo(wanted);
        }
    }
}
