package org.markupfx.bench;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** A test document, as HTML and as its lines of text. The word "middle" is in it once, and "needle" once near the end. */
record Content(String name, Kind kind, List<String> lines) {
    enum Kind {
        PARAGRAPHS,
        LIST,
        TABLE,
        CODE
    }

    static Content of(Kind kind, int count) {
        List<String> lines = IntStream.range(0, count)
                .mapToObj(i -> line(kind, i, i == count / 2 ? "middle" : i == count - 2 ? "needle" : "placed"))
                .toList();
        String name = switch (kind) {
            case PARAGRAPHS -> String.format(Locale.ROOT, "%,d paragraphs", count);
            case LIST -> String.format(Locale.ROOT, "%,d-item list", count);
            case TABLE -> count / 10 + " by 10 table";
            case CODE -> String.format(Locale.ROOT, "%,d-line code block", count);
        };
        return new Content(name, kind, lines);
    }

    private static String line(Kind kind, int index, String word) {
        return switch (kind) {
            case PARAGRAPHS ->
                "Paragraph " + index + " has a <strong>bold part</strong> and an <em>italic part</em>, with one word "
                        + word + " among others, an <u>underlined part</u>, and a few more words to end.";
            case LIST -> "Item " + index + " with a word " + word + " in it";
            case TABLE -> word + " " + index;
            case CODE -> "int value" + index + " = compute(\"" + word + "\", " + index + ");";
        };
    }

    String html() {
        return switch (kind) {
            case PARAGRAPHS -> lines.stream().collect(joining("</p><p>", "<p>", "</p>"));
            case LIST -> lines.stream().collect(joining("</p></li><li><p>", "<ul><li><p>", "</p></li></ul>"));
            case TABLE ->
                IntStream.range(0, lines.size() / 10)
                        .mapToObj(row -> lines.subList(row * 10, row * 10 + 10).stream()
                                .collect(joining("</p></td><td><p>", "<tr><td><p>", "</p></td></tr>")))
                        .collect(joining("", "<table>", "</table>"));
            case CODE -> lines.stream().collect(joining("\n", "<pre><code class=\"language-java\">", "</code></pre>"));
        };
    }
}
