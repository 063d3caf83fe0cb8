package org.markupfx.core.internal.markdown;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.core.RandomMarkdown;
import org.markupfx.core.RealMarkdown;
import org.markupfx.core.Sampling;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.cleaner.HtmlCleaner;
import org.markupfx.core.internal.html.FormatRules;
import org.markupfx.core.internal.html.HtmlWriter;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Blocks;
import org.markupfx.core.internal.text.TextWriter;

class MarkdownStreamTest {
    private static final FormatRules DIALECTS =
            new FormatRules(List.of(), false, false, false, false, true, true, Set.of("https"));

    private static List<Block> whole(String markdown, FormatRules rules) {
        return HtmlCleaner.forLoading()
                .withFormat(rules)
                .read(MarkdownReader.render(markdown, rules))
                .blocks();
    }

    private static List<Block> inPieces(String markdown, int longest, FormatRules rules) {
        Random random = new Random(markdown.length());
        MarkdownStream stream = new MarkdownStream("", rules);
        for (int at = 0; at < markdown.length(); ) {
            int end = Math.min(markdown.length(), at + 1 + random.nextInt(longest));
            stream.append(markdown.substring(at, end));
            at = end;
        }
        assertThat(stream.text()).isEqualTo(markdown);
        return stream.append("");
    }

    private static void assertEndsAsTheWhole(String markdown, int longest, FormatRules rules) {
        assertThat(HtmlWriter.write(inPieces(markdown, longest, rules)))
                .isEqualTo(HtmlWriter.write(whole(markdown, rules)));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "→", quoteCharacter = '¦', textBlock = """
            A **bold wo              → <p>A <strong>bold wo</strong></p>
            A **bold*                → <p>A <strong>bold</strong></p>
            A ***both* and           → <p>A <strong><em>both</em> and</strong></p>
            A **                     → <p>A</p>
            Run `ls *.t              → <p>Run <code>ls *.t</code></p>
            ~~gone                   → <p><del>gone</del></p>
            See [the page](https://e → <p>See</p>
            See ![a](b.pn            → <p>See</p>
            2 * 3, 2*3, *.txt, a_b   → <p>2 * 3, 2*3, *.txt, a_b</p>
            In [0, n) if a<b and c   → <p>In [0, n) if a&lt;b and c</p>
            About ~5 of [1] them!    → <p>About ~5 of [1] them!</p>
            Text\\n-                 → <p>Text</p>
            Text\\n\\n| a | b |\\n|- → <p>Text</p>
            ```\\n**a\\n``           → <pre><code>**a</code></pre>
            """)
    void halfWrittenSyntaxIsClosedOrHeldBack(String start, String html) {
        assertThat(new MarkdownStream("", FormatRules.DEFAULT).append(start.replace("\\n", "\n")))
                .isEqualTo(HtmlCleaner.forLoading().read(html).blocks());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# A **big** title\n\nSome *slanted*, __bold__, ***both***, **a *b* c**, **d *e***, ~~gone~~ and `co*de` words.\n",
                "Steps:\n1. **One**: do it\n2. [Two](https://example.org/a_(b) \"t\")\n   - nested\n   - [x] done\n   - [ ] open\n10. Ten\n",
                "Text\n- a\n- `b`\n\n---\n\n***\n\n## Next\n> quoted **and\n> bold**\n>\n> - item\n",
                "Before\n\n| Name | `n` |\n|:--|--:|\n| **a** | 1 |\n| 2 | [b](c) |\n\nAfter\n",
                "```java\nint a = b * c; // `x`\n\n**not bold\n```\n\n~~~\nmore\n~~~\n- item\n  ```\n  code\n  ```\n",
                "> [!NOTE]\n> Mind &amp; this \\* star, <b>tag</b>, <kbd>K</kbd>, <https://example.org> ![pic](a.png) 😀.\n",
                "<details>\n<summary>More</summary>\n\nHidden **text**\n\n```\ncode\n```\n\n</details>\n\nEnd\n",
                "---\ntitle: Trip\n---\n\n$$\na + b\n$$\n\nA claim.[^1] More\n\n[^1]: The *note*.\n",
                "::: tip\nFeed the **dog**\n:::\n\n<p align=\"center\">Centred</p>\n\n中文**粗体**文字\r\n\r\n- a\r\n- b\r\n"
            })
    void noCharacterIsShownAndThenTakenAway(String markdown) {
        String all = textOf(whole(markdown, DIALECTS));
        MarkdownStream stream = new MarkdownStream("", DIALECTS);
        String shown = "";
        for (char next : markdown.toCharArray()) {
            String now = textOf(stream.append(String.valueOf(next)));
            assertThat(now).as(stream.text()).startsWith(shown);
            assertThat(all).as(stream.text()).startsWith(now);
            shown = now;
        }
        assertThat(stream.append("")).isEqualTo(whole(markdown, DIALECTS));
    }

    private static String textOf(List<Block> blocks) {
        return TextWriter.write(blocks).replaceAll("\\s", "");
    }

    private static String lines(IntFunction<String> line) {
        return IntStream.range(0, 300).mapToObj(line).collect(joining());
    }

    static Stream<String> longBlocks() {
        return Stream.of(
                lines(i -> "Paragraph " + i + "\n\n"),
                lines(i -> "# Title\nline " + i + "\n"),
                "Intro\n" + lines(i -> (i + 1) + ". item\n     - inner\n"),
                lines(i -> "* loose " + i + "\r\n\r\n"),
                "\ufeff ~~~~ js\n" + lines(i -> i % 3 == 0 ? "\n" : "  line " + i + "\n"),
                "```\r\n" + lines(i -> "line " + i + "\r\n"),
                "Intro\n\n| a | b |\n|:-|-:|\n" + lines(i -> "| row " + i + " | x |\n"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("longBlocks")
    void aLongBlockIsReadInPartsThatJoinUp(String markdown) {
        for (int longest : new int[] {3, 2000}) {
            assertEndsAsTheWhole(markdown, longest, FormatRules.DEFAULT);
            assertEndsAsTheWhole(markdown + "```\n~~~~\n\nThe end\n", longest, FormatRules.DEFAULT);
        }
    }

    @Test
    void whatIsSettledIsNotReadAgain() {
        longBlocks()
                .filter(text -> !text.contains("line 2\n\n") && !text.startsWith("```"))
                .forEach(markdown -> {
                    MarkdownStream stream = new MarkdownStream(markdown, FormatRules.DEFAULT);
                    List<Block> before = leavesOf(stream.append(""));
                    assertThat(leavesOf(stream.append("more")).get(200)).isSameAs(before.get(200));
                });
    }

    private static List<Block> leavesOf(List<Block> blocks) {
        List<Block> leaves = new ArrayList<>();
        Blocks.forEach(blocks, leaves::add);
        return leaves.stream().filter(Blocks::isLeaf).toList();
    }

    @Test
    void aLateDefinitionReachesTheTextBeforeIt() {
        assertEndsAsTheWhole(
                "See [this][a] and that.[^note]\n\nMore\n\nYet more\n\n[a]:\n  https://example.org \"A title\"\n[^note]: Here\n",
                2,
                FormatRules.DEFAULT);
    }

    @Test
    void randomFilesEndAsTheyReadWhole() {
        for (int seed = 0; seed < Sampling.count(200); seed++) {
            assertEndsAsTheWhole(
                    new RandomMarkdown(seed).text() + "\n\nThe end\n",
                    12,
                    seed % 2 == 0 ? DIALECTS : FormatRules.DEFAULT);
        }
    }

    @Test
    void realFilesEndAsTheyReadWhole() throws IOException {
        for (Path file : Sampling.of(RealMarkdown.files())) {
            String markdown = Files.readString(file) + "\n\nThe end\n";
            // Each definition has all before it read again, which for some of these files is slow.
            if (markdown.length() < 20_000) {
                assertEndsAsTheWhole(markdown, 200, FormatRules.DEFAULT);
            }
        }
    }

    @Test
    void noStartOfASpecExampleThrows() throws IOException {
        assertThat(Sampling.of(RealMarkdown.specExamples()))
                .isNotEmpty()
                .allSatisfy(example ->
                        assertThat(inPieces(example.group(1), 1, DIALECTS)).isNotEmpty());
    }

    @Test
    void aPieceThatBreaksALimitIsNotAdded() {
        MarkdownStream stream = new MarkdownStream("One\n\nTwo", FormatRules.DEFAULT);
        assertThatThrownBy(() -> stream.append("\n\nThree\n\n" + "> ".repeat(250) + "deep\n"))
                .isInstanceOf(Limit.Exceeded.class);
        assertThat(TextWriter.write(stream.append(" more"))).isEqualTo("One\nTwo more");
    }
}
