package org.markupfx.core;

import static java.util.stream.Collectors.joining;

import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Seeded documents that use all of the format, with the text that is hardest to keep. */
public final class RandomDocuments {
    private static final String[] WORDS = {
        "a",
        "word",
        " ",
        "  ",
        "\t",
        "*",
        "**",
        "_",
        "`",
        "#",
        "|",
        "1.",
        "- ",
        "[x]",
        "](",
        "!",
        "\\",
        "~~",
        "&lt;b&gt;",
        "&amp;amp;",
        "&nbsp;",
        "\"",
        "😀",
        "\u2028",
        "é",
        "שלום",
        "www.example.org",
        "a@example.org",
        "===",
        "&gt; "
    };
    private static final String[] MARKS = {
        "em",
        "strong",
        "s",
        "u",
        "sub",
        "sup",
        "code",
        "a href=\"https://example.org/(a)\"",
        "a href=\"#b c\" title=\"t &quot;\""
    };

    private final Random random;

    public RandomDocuments(long seed) {
        random = new Random(seed);
    }

    /** The property {@code markupfx.rounds} multiplies the number of seeds, for a long run. */
    public static LongStream seeds(int quickCount) {
        return LongStream.range(0, (long) quickCount * Integer.getInteger("markupfx.rounds", 1));
    }

    public String next() {
        return blocks(0);
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String some(int most, Supplier<String> part) {
        return Stream.generate(part).limit(1 + random.nextInt(most)).collect(joining());
    }

    private static String tag(String opening, String content) {
        return "<" + opening + ">" + content + "</" + opening.split(" ")[0] + ">";
    }

    private String blocks(int depth) {
        return some(depth == 0 ? 4 : 2, () -> block(depth));
    }

    private String block(int depth) {
        return switch (random.nextInt(depth > 2 ? 7 : 12)) {
            case 0, 1, 2 -> tag("p", inlines(0));
            case 3 -> tag(pick("h1", "h3", "h6", "h2 id=\"x\""), inlines(0));
            case 4 -> tag(pick("p", "p style=\"text-align: center\"", "p dir=\"rtl\""), pick("", inlines(0)));
            case 5 ->
                tag(
                        "pre",
                        tag(
                                pick("code", "code class=\"language-java\""),
                                some(5, () -> pick("\n", "```", "", pick(WORDS)))));
            case 6 -> pick("<hr>", "<p>plain</p>");
            case 7 -> tag("blockquote", blocks(depth + 1));
            case 8, 9, 10 -> {
                String item = pick("li", "li", "li data-checked=\"true\"", "li data-checked=\"false\"");
                yield tag(pick("ul", "ol", "ol start=\"7\""), some(3, () -> tag(item, blocks(depth + 1))));
            }
            default -> table(depth);
        };
    }

    private String table(int depth) {
        if (random.nextBoolean()) {
            return tag(
                    "table",
                    tag("tr", tag("th", tag("p", inlines(0))))
                            + some(2, () -> tag("tr", tag("td", tag("p", inlines(0))))));
        }
        return tag(
                pick("table", "table class=\"bordered-table-outer\""),
                some(
                        3,
                        () -> tag(
                                "tr",
                                some(
                                        3,
                                        () -> tag(
                                                pick("td", "td", "th", "td colspan=\"2\"", "td rowspan=\"2\""),
                                                blocks(depth + 2))))));
    }

    private String inlines(int depth) {
        return some(4, () -> switch (random.nextInt(depth > 1 ? 7 : 10)) {
            case 0 ->
                pick(
                        "<br>",
                        "<img src=\"a b.png\">",
                        "<img src=\"c.png\" alt=\"*d*\" width=\"9\">",
                        "<img src=\"e.png\" alt=\"f]\" title=\"g\">");
            case 7, 8, 9 -> tag(pick(MARKS), inlines(depth + 1));
            default -> pick(WORDS);
        });
    }
}
