package org.markupfx.bench;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.markdown.MarkdownRenderer;
import org.markupfx.core.Markdown;

/** How saving Markdown grows with the file, beside commonmark-java's own reading and writing, which keeps no spelling. */
final class MarkdownTimes {
    private MarkdownTimes() {}

    static String table(int rounds) {
        StringBuilder table = new StringBuilder(
                "| Paragraphs | Read | Save one changed word | Save a change in each | commonmark-java, read and write |\n|---|---:|---:|---:|---:|\n");
        row(2000, rounds);
        IntStream.of(1000, 10_000, 50_000).forEach(count -> table.append(row(count, rounds)));
        return table.toString();
    }

    private static String row(int count, int rounds) {
        String markdown = IntStream.range(0, count)
                        .mapToObj(i -> "Paragraph " + i + " has _one_ word, a [link][site] and\na second line.\n\n")
                        .collect(joining())
                + "[site]: https://example.org\n";
        String html = Markdown.toHtml(markdown);
        String one = html.replaceFirst("word", "change");
        String all = html.replace("word", "change");
        if (!Markdown.fromHtml(all, markdown).equals(markdown.replace("word", "change"))) {
            throw new IllegalStateException("More than the words was changed");
        }
        return String.format(
                Locale.ROOT,
                "| %,d | %,d | %,d | %,d | %,d |%n",
                count,
                median(rounds, () -> Markdown.toHtml(markdown)),
                median(rounds, () -> Markdown.fromHtml(one, markdown)),
                median(rounds, () -> Markdown.fromHtml(all, markdown)),
                median(
                        rounds,
                        () -> MarkdownRenderer.builder()
                                .build()
                                .render(Parser.builder().build().parse(markdown))));
    }

    private static long median(int rounds, Runnable work) {
        long[] millis = new long[rounds];
        for (int round = 0; round < rounds; round++) {
            long start = System.nanoTime();
            work.run();
            millis[round] = (System.nanoTime() - start) / 1_000_000;
        }
        Arrays.sort(millis);
        return millis[rounds / 2];
    }
}
