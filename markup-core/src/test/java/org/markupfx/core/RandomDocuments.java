package org.markupfx.core;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;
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

    public static final Extension COMMENT =
            Extension.mark("comment", "span").attribute("data-id").build();
    public static final Extension TERM =
            Extension.mark("term", "abbr").attribute("title").build();
    public static final Extension FIELD = Extension.inlineAtom("field", "span")
            .attribute("data-name")
            .text(attributes -> "{{" + attributes.get("data-name") + "}}")
            .build();
    public static final Extension MENTION =
            Extension.inlineAtom("mention", "a").attribute("href").build();
    public static final Extension CALLOUT = Extension.blockContainer("callout", "aside")
            .attribute("data-kind", "note", "warning")
            .build();
    public static final Extension CARD = Extension.blockAtom("card", "div")
            .attribute("data-id", Pattern.compile("\\d+"))
            .build();
    public static final Extension PAGE_BREAK =
            Extension.blockAtom("page-break", "hr").build();
    /** With extensions, text styles and regions. */
    public static final DocumentFormat OPEN = DocumentFormat.builder()
            .extensions(COMMENT, TERM, FIELD, MENTION, CALLOUT, CARD, PAGE_BREAK)
            .textStylesAllowed(true)
            .regionsAllowed(true)
            .build();

    /** A host's check box, with the comment that follows it. */
    public static final Extension BOX = Extension.inlineAtom("box", "span")
            .attribute("data-done")
            .attribute("data-note")
            .text(attributes -> attributes.containsKey("data-done") ? "☑" : "☐")
            .selectedOnClick(false)
            .adoptElements("input", input -> {
                Map<String, String> values = new HashMap<>(
                        input.getAttributes().containsKey("checked") ? Map.of("data-done", "") : Map.of());
                input.takeNextComment().ifPresent(comment -> values.put("data-note", comment));
                return "checkbox".equals(input.getAttributes().get("type")) ? Optional.of(values) : Optional.empty();
            })
            .saveAs((attributes, content) ->
                    "<input type=\"checkbox\"" + (attributes.containsKey("data-done") ? " checked>" : ">")
                            + (attributes.containsKey("data-note") ? "<!--" + attributes.get("data-note") + "-->" : ""))
            .build();

    /** A host's comment about the whole document. */
    public static final Extension ABOUT = Extension.metadata("about")
            .attribute("data-text")
            .adoptComments(text ->
                    text.startsWith(" about ") ? Optional.of(Map.of("data-text", text.substring(7))) : Optional.empty())
            .saveAs((attributes, content) -> "<!-- about " + attributes.get("data-text") + "-->")
            .build();

    /** With all that a host can switch on. */
    public static final DocumentFormat ALL = OPEN.toBuilder()
            .extensions(BOX, ABOUT)
            .layoutAllowed(true)
            .embedsAllowed(true)
            .build();

    private static final String[] OPEN_MARKS = {
        "span class=comment data-id=1",
        "span class=comment data-id=\"&quot;&gt;*\n\"",
        "abbr title=t",
        "font color=red face=\"Times New Roman, serif\" size=5",
        "span style=\"background-color: #ff0; font-size: 12pt\""
    };

    private final Random random;
    private final boolean open;
    private boolean hasLayout;

    public RandomDocuments(long seed) {
        this(seed, false);
    }

    /** With {@code open}, they also have the extensions and text styles of {@link #OPEN}. */
    public RandomDocuments(long seed, boolean open) {
        random = new Random(seed);
        this.open = open;
    }

    /** They also have what only {@link #ALL} allows. */
    public static RandomDocuments withLayout(long seed) {
        RandomDocuments documents = new RandomDocuments(seed, true);
        documents.hasLayout = true;
        return documents;
    }

    /** The property {@code markupfx.rounds} multiplies the number of seeds, for a long run. */
    public static LongStream seeds(int count) {
        return LongStream.range(0, (long) Sampling.count(count) * Integer.getInteger("markupfx.rounds", 1));
    }

    public String next() {
        return !hasLayout
                ? blocks(0)
                : pick("", "<!-- about <a> & \"b\" -->")
                        + pick(
                                "",
                                "<div class=markup-page style=\"background-color: #223; color: #eee; font-size: 12pt\">")
                        + blocks(0);
    }

    private String laidOutBlock(int depth) {
        return switch (random.nextInt(depth > 2 ? 3 : 8)) {
            case 0 -> tag(pick("div", "div align=right", "div style=\"line-height: 2\""), pick("<br>", inlines(0)));
            case 1 ->
                tag(
                        pick(
                                "p style=\"margin: 1em 0 0 40px; text-indent: 2em\"",
                                "h2 style=\"background: #024; padding: 4px\"",
                                "p style=\"line-height: 150%\""),
                        inlines(0));
            case 2 -> "<div style=\"page-break-after: always\"></div>";
            case 3 ->
                tag(
                        pick("figure", "figure style=\"float: right; width: 30%\""),
                        "<img src=f.png>" + pick("", tag("figcaption", inlines(0))));
            case 4 ->
                tag(
                        pick("ol type=a", "ol type=I start=3", "ul type=square"),
                        some(3, () -> tag("li", blocks(depth + 1))));
            case 5 ->
                tag(
                        pick(
                                "div style=\"max-width: 600px; margin: 0 auto\"",
                                "div style=\"border: 1px solid red; padding: 8px\""),
                        blocks(depth + 1));
            default ->
                tag(
                        pick(
                                "table width=80% align=center cellpadding=6",
                                "table border=1 align=right", "table role=presentation bgcolor=#eee cellspacing=0"),
                        some(
                                2,
                                () -> tag(
                                        pick("tr", "tr height=40"),
                                        some(
                                                3,
                                                () -> tag(
                                                        pick(
                                                                "td",
                                                                "td width=30%",
                                                                "td valign=bottom width=90",
                                                                "th colspan=2"),
                                                        pick("", inlines(0), blocks(depth + 2)))))));
        };
    }

    private String laidOutInline() {
        return pick(
                "<img src=l.png align=left hspace=4>",
                "<img src=p.png width=50%>",
                "<a name=n" + random.nextInt(3) + "></a>",
                "<input type=checkbox checked>",
                "<input type=checkbox><!-- id=\"1\"---x -->",
                "<video src=https://example.org/v.mp4 controls></video>",
                "<iframe src=https://example.org/ width=300></iframe>",
                "<a href=#n1 style=\"display: inline-block; padding: 8px; background: #06c; color: #fff\">go</a>");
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
        if (hasLayout && random.nextInt(3) == 0) {
            return laidOutBlock(depth);
        }
        if (open && random.nextInt(5) == 0) {
            return depth < 3 && random.nextBoolean()
                    ? tag("aside class=callout data-kind=note", blocks(depth + 1))
                    : pick("<hr class=page-break>", tag("div class=card data-id=7", pick("", pick(WORDS))));
        }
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
                                                pick(
                                                        "td",
                                                        open ? "td bgcolor=#fee" : "td",
                                                        "th",
                                                        "td colspan=\"2\"",
                                                        "td rowspan=\"2\""),
                                                blocks(depth + 2))))));
    }

    private String inlines(int depth) {
        if (hasLayout && random.nextInt(6) == 0) {
            return laidOutInline() + inlines(depth + 1);
        }
        if (open && depth < 3 && random.nextInt(3) == 0) {
            String atom = pick("", "<span class=field data-name=*a_></span>", tag("span class=field", ""));
            String mention = depth == 0 ? pick("", tag("a class=mention href=user:1", "@" + pick(WORDS))) : "";
            return mention + tag(pick(OPEN_MARKS), inlines(depth + 1) + atom) + inlines(depth + 1);
        }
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
