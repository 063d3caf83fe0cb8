package org.markupfx.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.markupfx.core.internal.bridge.Formula;
import org.markupfx.core.internal.cleaner.HtmlCleaner;
import org.markupfx.core.internal.clipboard.ClipboardHtml;
import org.markupfx.core.internal.clipboard.CopiedText;
import org.markupfx.core.internal.css.CssColor;
import org.markupfx.core.internal.export.ExportWriter;
import org.markupfx.core.internal.html.BlockTags;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Blocks;
import org.markupfx.core.internal.model.CellFormat;
import org.markupfx.core.internal.model.Direction;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.Layout;
import org.markupfx.core.internal.model.ParagraphFormat;
import org.markupfx.core.internal.model.TextStyle;

/** The typed model, and the writers that start from it. */
class WritersTest {
    private static final DocumentFormat FORMAT = RandomDocuments.OPEN.toBuilder()
            .layoutAllowed(true)
            .embedsAllowed(true)
            .formulasAllowed(true)
            .markdownMode(true)
            .build();

    /** Each kind of block and of inline, with a word of its own. */
    private static final String EVERY_KIND = FORMAT.fromMarkdown("""
            ---
            w1: 1
            ---

            w2 $w3$ <w4> [^w5] <span class="field" data-name="w6"></span>\\
            ![](a.png)

                w7

            <!-- w8 -->

            $$
            w9
            $$

            ___

            - w10

            | w11 |
            |-|

            > w12

            > [!TIP]
            > w13

            <details><summary>w14</summary></details>

            [^w5]: w15

            <div data-markupfx="region" id="a"><aside class="callout">w16</aside><div class="card">w17</div></div>

            ::: tip
            w18
            :::

            <div class="markup-page-break"></div>

            <figure><video src="a.mp4"></video><figcaption><a id="here"></a>w19</figcaption></figure>
            """);

    private static List<Block> read(String html) {
        return HtmlCleaner.forLoading().withFormat(FORMAT.rules()).read(html).blocks();
    }

    private static Stream<Class<?>> kindsOf(Class<?> type) {
        return type.isSealed()
                ? Stream.of(type.getPermittedSubclasses()).flatMap(WritersTest::kindsOf)
                : Stream.of(type);
    }

    @Test
    void theSampleHasEveryKind() {
        Set<Class<?>> found = new HashSet<>();
        Blocks.forEach(read(EVERY_KIND), block -> {
            found.add(block.getClass());
            if (block instanceof Block.Paragraph paragraph) {
                paragraph.content().forEach(inline -> found.add(inline.getClass()));
            }
        });
        assertThat(found)
                .containsExactlyInAnyOrderElementsOf(Stream.of(Block.class, Inline.class)
                        .flatMap(WritersTest::kindsOf)
                        .toList());
    }

    @Test
    void everyWriterKeepsTheWordsOfEveryKindInOrder() {
        List<Block> blocks = read(EVERY_KIND);
        MailBody mail = FORMAT.toMail(EVERY_KIND, null, Map.of());
        String[] words =
                IntStream.rangeClosed(1, 19).mapToObj(number -> "w" + number).toArray(String[]::new);
        assertThat(List.of(
                        FORMAT.toText(EVERY_KIND),
                        FORMAT.toMarkdown(EVERY_KIND),
                        mail.getHtml(),
                        mail.getText(),
                        ClipboardHtml.writeForAll(blocks, 0, 0).replaceFirst("<meta name[^>]*>", ""),
                        CopiedText.write(HtmlCleaner.forLoading()
                                .withFormat(FORMAT.rules())
                                .read(EVERY_KIND)),
                        ExportWriter.write(blocks, formulas -> null).html()))
                .allSatisfy(written -> assertThat(written).containsSubsequence(words));
        assertThat(read(FORMAT.fromMarkdown(FORMAT.toMarkdown(EVERY_KIND)))).isEqualTo(blocks);
    }

    @Test
    void aCopiedNoteHasItsLabelInPlainText() {
        String html = Markdown.toHtml("a[^1]\n\n[^1]: note");
        assertThat(CopiedText.write(HtmlCleaner.forLoading().read(html))).isEqualTo("a[1]\n[1] note");
    }

    @Test
    void markdownIsMergedAsTheWorkedExamplesSay() {
        assertThat(Markdown.fromHtml(
                        "<h1>Title</h1><p>A <b>big</b> dog.</p><p><b>The end</b></p>",
                        "Title\n=====\n\nA __big__ cat.\n"))
                .isEqualTo("Title\n=====\n\nA __big__ dog.\n\n__The end__\n");
        assertThat(Markdown.fromHtml("<p>A <b>big</b> old cat &amp; mouse</p>", "A __big__ cat &amp; mouse\n"))
                .isEqualTo("A __big__ old cat &amp; mouse\n");
    }

    @Test
    void valuesAreTyped() {
        Block.Table table = (Block.Table)
                read("<table class=bordered-table-outer><td colspan=2 data-colwidth=40,60 bgcolor=#f00><p align=right dir=rtl><font face='A B,serif' size=5>a")
                        .get(0);
        Block.Cell cell = table.rows().get(0).get(0);
        Block.Paragraph paragraph = (Block.Paragraph) cell.blocks().get(0);
        TextStyle style = paragraph.content().get(0).marks().style();
        assertThat(table.format().border()).isEqualTo(TableBorder.OUTER);
        assertThat(cell.format()).isEqualTo(new CellFormat(List.of(40, 60), new CssColor("#ff0000"), Layout.NONE));
        assertThat(paragraph.format().get(ParagraphFormat.ALIGNMENT)).isEqualTo(Alignment.RIGHT);
        assertThat(paragraph.format().get(ParagraphFormat.DIRECTION)).isEqualTo(Direction.RTL);
        assertThat(style.family().names()).containsExactly("A B", "serif");
        assertThat(style.size().pixels()).isEqualTo(24);
    }

    @ParameterizedTest
    @EnumSource(TableBorder.class)
    void eachBorderIsReadAsItIsWritten(TableBorder border) {
        String html = "<table class=\"" + BlockTags.styleClass(border) + "\"><tr><td><p>a</p></td></tr></table>";
        assertThat(((Block.Table) read(html).get(0)).format().border()).isEqualTo(border);
        assertThat(FORMAT.clean(html)).isEqualTo(html);
    }

    @Test
    void anExportDrawsEachFormulaInItsOwnPlace() {
        List<Block> blocks = read(FORMAT.fromMarkdown(
                "> $a<b$\n\n```math\nbad\n```\n\n$$\nc\n$$\n\n```math\nd\n```\n\n```math x\ne\n```"));
        List<Formula> asked = new ArrayList<>();
        ExportWriter.Body body = ExportWriter.write(blocks, formulas -> {
            asked.addAll(formulas);
            return List.of("<math>1</math>", "", "<math>3</math>", "<math>4</math>");
        });
        assertThat(asked)
                .containsExactly(
                        new Formula("$a<b$", false),
                        new Formula("bad", true),
                        new Formula("c", true),
                        new Formula("d", true));
        assertThat(body.html())
                .containsSubsequence(
                        "<math>1</math><code hidden>$a&lt;b$</code>",
                        "<pre><code class=\"language-math\">bad</code>",
                        "<math>3</math><code hidden>c</code>",
                        "<math>4</math><code class=\"language-math\" hidden>d</code>");
        assertThat(body.hasDrawnFormulas()).isTrue();
        assertThat(read(body.html())).isEqualTo(blocks);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <p><span class=comment data-id=' width="1" height="2">'>a</span> "md:formula">b</p> | false
            <p><img src=a.png width=1 height=2></p>                                              | true
            """)
    void anExportStylesOnlyRealImages(String html, boolean hasImage) {
        ExportWriter.Body body = ExportWriter.write(read(html), formulas -> {
            assertThat(formulas).isEmpty();
            return List.of();
        });
        assertThat(body.css().contains("aspect-ratio: 1 / 2")).isEqualTo(hasImage);
        assertThat(body.html()).isEqualTo(FORMAT.clean(html));
    }
}
