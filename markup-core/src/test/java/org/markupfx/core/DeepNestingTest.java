package org.markupfx.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.core.internal.cleaner.HtmlCleaner;
import org.markupfx.core.internal.clipboard.ClipboardHtml;
import org.markupfx.core.internal.clipboard.CopiedText;
import org.markupfx.core.internal.clipboard.RichText;

/** However a document nests, it opens and saves, or is refused by the limit's name. The stack never overflows. */
class DeepNestingTest {
    private static final String DETAILS = "<details><summary>s</summary>";

    /** {@code most} is the number of levels that the limits allow. */
    record Nest(String start, String end, int most) {
        String times(int levels) {
            return start.repeat(levels) + "x" + end.repeat(levels);
        }
    }

    static Stream<Nest> limited() {
        return Stream.of(
                new Nest("> ", "", 200),
                new Nest("- ", "", 100),
                new Nest("[^a]: ", "", 200),
                new Nest(DETAILS + "\n\n", "\n\n</details>", 200),
                new Nest("<details>\n\n<summary>s</summary>\n\n", "\n\n</details>", 200),
                new Nest(DETAILS, "</details>", 200),
                new Nest("<blockquote>", "</blockquote>", 200),
                new Nest("<table><tr><td>", "</td></tr></table>", 66),
                new Nest("a<b>", "</b>", 397));
    }

    @ParameterizedTest
    @MethodSource("limited")
    @Tag("slow")
    void markdownOverTheLimitIsRefusedByName(Nest nest) {
        for (int levels : new int[] {nest.most + 1, 5_000}) {
            assertRefused(() -> Markdown.toHtml(nest.times(levels)));
            assertRefused(() -> Markdown.fromHtml("<p>y</p>", nest.times(levels)));
        }
    }

    @ParameterizedTest
    @MethodSource("limited")
    void markdownAtTheLimitOpensAndSaves(Nest nest) throws Throwable {
        assertOpensAndSaves(nest.times(nest.most));
    }

    /** These stay text or source where they are too deep, or are not understood. */
    static Stream<Nest> unlimited() {
        return Stream.of(
                new Nest("*a _b ", " c_ d*", 5_000),
                new Nest("~~a ", " b~~", 5_000),
                new Nest("[", "](u)", 1_000),
                new Nest("![*a ", " b*](u)", 1_000),
                new Nest("<details>", "</details>", 5_000),
                new Nest("<div>", "", 5_000));
    }

    @ParameterizedTest
    @MethodSource("unlimited")
    void otherMarkdownOpensAndSavesAtAnyDepth(Nest nest) throws Throwable {
        assertThat(onNewThread(() -> Markdown.toHtml(nest.times(nest.most)))).contains("x");
        assertThat(onNewThread(() -> Markdown.fromHtml("<p>y</p>", nest.times(nest.most))))
                .isEqualTo("y");
    }

    @Test
    void detailsInQuotesInDetailsAreCountedTogether() {
        String starts = IntStream.range(0, 50)
                .mapToObj(level -> ("> ".repeat(level) + DETAILS + "\n" + "> ".repeat(level) + "\n").repeat(100))
                .collect(Collectors.joining());
        String ends = IntStream.range(0, 50)
                .mapToObj(level ->
                        ("> ".repeat(49 - level) + "\n" + "> ".repeat(49 - level) + "</details>\n").repeat(100))
                .collect(Collectors.joining());
        assertRefused(() -> Markdown.toHtml(starts + ends));
    }

    /** In quadratic time, this would run for hours. */
    @Test
    @Tag("slow")
    void summariesInSummariesAreRefused() {
        assertRefused(() -> Markdown.toHtml(new Nest("<details><summary>", "</summary></details>", 0).times(200_000)));
    }

    /** The heap has no room for so many elements, and none of them closes. Those after a table's start go before it. */
    @ParameterizedTest
    @ValueSource(strings = {"", "<table>"})
    @Tag("slow")
    void elementsThatNeverCloseAreRefusedEarly(String start) {
        assertRefused(() -> PlainText.fromHtml(start + "<q>".repeat(20_000_000)));
    }

    @Test
    void htmlAtTheLimitGoesThroughEveryWriter() throws Throwable {
        String html = "<blockquote>".repeat(100) + "<ul><li>".repeat(50) + "<span>".repeat(198) + "x";
        DocumentFormat format = DocumentFormat.DEFAULT;
        assertThat(onNewThread(() -> Stream.of(
                                format.toText(html),
                                format.fromMarkdown(format.toMarkdown(html)),
                                format.toMail(html, null, Map.of()).getHtml(),
                                format.toMail(html, null, Map.of()).getText(),
                                ClipboardHtml.writeForAll(
                                        HtmlCleaner.forLoading().read(html).blocks(), 0, 0),
                                CopiedText.write(HtmlCleaner.forPasting().read(html + "</span>".repeat(198) + "<li>y")))
                        .toList()))
                .allMatch(written -> written.matches("(?s).*\\bx\\b.*"));
        assertRefused(() -> format.clean(html + "<span>"));
    }

    @Test
    void richTextWithALongChainOfStylesIsLeftToThePlainText() throws Throwable {
        String styles = IntStream.range(1, 30_000)
                .mapToObj(i -> "{\\s" + i + "\\sbasedon" + (i - 1) + " a" + i + ";}")
                .collect(Collectors.joining());
        String rtf = "{\\rtf1{\\stylesheet{\\s0 a;}" + styles + "}\\s29999 x}";
        assertThat(onNewThread(() -> RichText.toHtml(rtf, "x"))).isEmpty();
    }

    private static void assertOpensAndSaves(String markdown) throws Throwable {
        String html = onNewThread(() -> Markdown.toHtml(markdown));
        String edited = html.replace("x<", "y<");
        assertThat(edited).isNotEqualTo(html);
        assertThat(onNewThread(() -> Markdown.fromHtml(html, markdown))).isEqualTo(markdown);
        assertThat(onNewThread(() -> Markdown.toHtml(Markdown.fromHtml(edited, markdown))))
                .isEqualTo(edited);
    }

    private static void assertRefused(Callable<?> conversion) {
        assertThatThrownBy(() -> onNewThread(conversion))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("nesting 200 deep");
    }

    /** The main thread can have a larger stack than the others. */
    private static <T> T onNewThread(Callable<T> work) throws Throwable {
        FutureTask<T> task = new FutureTask<>(work);
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get();
        } catch (ExecutionException e) {
            throw e.getCause();
        }
    }
}
