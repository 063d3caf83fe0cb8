package org.markupfx.viewer.internal.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.core.RandomDocuments;
import org.markupfx.core.internal.cleaner.HtmlCleaner;
import org.markupfx.core.internal.html.FormatRules;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.text.TextWriter;

class DocumentTest {
    private static final FormatRules RULES =
            new FormatRules(RandomDocuments.ALL.getExtensions(), true, true, true, true, true, false, Set.of("https"));

    private static List<Block> read(String html) {
        return HtmlCleaner.forLoading().withFormat(RULES).read(html).content();
    }

    private static Document of(String html) {
        Document document = new Document();
        document.replace(read(html), true);
        return document;
    }

    private static List<String> outlineOf(Document document) {
        List<String> outline = new ArrayList<>();
        document.root()
                .forEach(part -> outline.add(part.start() + " "
                        + (part instanceof Branch branch ? branch.look() : ((Leaf) part).content())));
        return outline;
    }

    @Test
    void partsThatAreKeptAreThoseThatWouldBeMade() {
        RandomDocuments.seeds(300).forEach(seed -> {
            RandomDocuments random = RandomDocuments.withLayout(seed);
            String shared = random.next();
            Document changed = of(random.next() + shared);
            String html = random.next() + shared + (seed % 2 == 0 ? "" : random.next());
            changed.extend(read(html));
            assertThat(outlineOf(changed)).as(html).isEqualTo(outlineOf(of(html)));
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "word ",
                "x",
                "😀",
                "a<br>",
                "<b>a</b>b",
                "<br>",
                "<img src=a alt='one two three'>",
                "<a id=x></a>y"
            })
    void thePiecesOfALongParagraphHaveAllOfIt(String part) {
        String html = "<p>a" + part.repeat(4500) + "</p>";
        Document document = of(html);
        assertThat(document.root().leaves())
                .hasSizeGreaterThan(1)
                .allSatisfy(
                        leaf -> assertThat(leaf.text()).hasSizeLessThan(4100).doesNotStartWith("\ude00"));
        assertThat(document.text())
                .isEqualTo(Leaf.textOf(((Block.Paragraph) read(html).get(0)).content()));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "→", textBlock = """
            <ul><li><p>a[b]c</p></li><li><p>d</p></li></ul> → <p>b</p>
            <ol><li><p>a</p></li><li><p>b[c</p></li><li><p>d]e</p></li></ol> → <ol start="2"><li><p>c</p></li><li><p>d</p></li></ol>
            <blockquote><p>a[b</p></blockquote><hr><h2>c]d</h2> → <blockquote><p>b</p></blockquote><hr><h2>c</h2>
            <pre><code class="language-c">a[b]c</code></pre> → <pre><code class="language-c">b</code></pre>
            <table><tr><td>a</td><td>[b</td><td>c]</td></tr></table> → <table><tr><td><p>b</p></td><td><p>c</p></td></tr></table>
            """)
    void anExcerptHasTheBlocksOfItsRange(String marked, String expected) {
        String text = of(marked).text();
        Range range = new Range(text.indexOf('['), text.indexOf(']') - 1);
        assertThat(Excerpt.of(of(marked.replaceAll("[\\[\\]]", "")).root(), range)
                        .blocks())
                .isEqualTo(read(expected));
    }

    @Test
    void anyExcerptHasJustTheSelectedLetters() {
        RandomDocuments.seeds(300).forEach(seed -> {
            Document document = of(new RandomDocuments(seed).next().replaceAll("<img[^>]*>", ""));
            Random random = new Random(seed);
            TextSteps steps = new TextSteps(document);
            document.root().forEach(part -> document.uncover(part.start()));
            Range range = Range.between(
                    steps.settled(random.nextInt(document.length() + 1), false),
                    steps.settled(random.nextInt(document.length() + 1), false));
            assertThat(TextWriter.write(Excerpt.of(document.root(), range).blocks())
                            .replaceAll("\\s", ""))
                    .isEqualTo(
                            document.text().substring(range.from(), range.to()).replaceAll("\\s", ""));
        });
    }
}
