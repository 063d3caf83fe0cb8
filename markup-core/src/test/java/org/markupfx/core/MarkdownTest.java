package org.markupfx.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.core.internal.cleaner.HtmlCleaner;

class MarkdownTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "# Title\n\nSome *em*, **strong**, ~~gone~~ and `code`.",
                "**bold *both* bold**",
                "2 * 3, snake_case, a|b, #1, 1 < 2 & [x]",
                "\\*not em\\*",
                "\\# not a heading",
                "1\\. not a list",
                "\\- not a list",
                "- a\n  - b\n- c",
                "3. a\n4. b",
                "- a\n\n* b",
                "- a\n\n  b\n\n- c",
                "- a\n-",
                "- [ ] open\n- [x] done",
                "> a\n>\n> > b",
                "a\n\n---\n\nb",
                "a\\\nb",
                "```java\nint a;\n\n\tb\n```",
                "````\n```\n````",
                "`` a`b ``",
                "[text](https://example.org/a_b \"Title\") and https://example.org",
                "![alt](<a b.png>)",
                "| a    | b    |\n| ---- | ---: |\n| c\\|d | *ef* |",
                "<u>under</u> H<sub>2</sub>O",
                "a<strong> b</strong>",
                "a <img src=\"a.png\" width=\"10\">",
                "<p style=\"text-align: center\">a</p>",
                "a\n\n<p></p>\n\nb",
                "&#32;a  b&#32;",
                "not linked: https<!-- -->://example.org"
            })
    void writesWhatAPersonWould(String markdown) {
        assertThat(Markdown.fromHtml(Markdown.toHtml(markdown))).isEqualTo(markdown + "\n");
    }

    @Test
    void readsIntoTheEditorsFormat() {
        assertThat(Markdown.toHtml("- [x] a\nb\n\n```c\nd\n```"))
                .isEqualTo(
                        "<ul><li data-checked=\"true\"><p>a b</p></li></ul><pre><code class=\"language-c\">d</code></pre>");
        assertThat(Markdown.toHtml("")).isEqualTo("<p></p>");
        assertThat(Markdown.fromHtml("<p></p>")).isEmpty();
    }

    @Test
    void everyDocumentSurvives() {
        RandomDocuments.seeds(600).forEach(seed -> {
            String html = HtmlCleaner.forLoading()
                    .read(new RandomDocuments(seed).next())
                    .html();
            assertThat(Markdown.toHtml(Markdown.fromHtml(html)))
                    .as("seed %d", seed)
                    .isEqualTo(html);
        });
    }

    @Test
    void refusesDeepNestingByName() {
        assertThatThrownBy(() -> Markdown.toHtml(">".repeat(100_000))).hasMessageContaining("nesting 200");
        assertThatThrownBy(() -> Markdown.toHtml("- ".repeat(10_000) + "a")).hasMessageContaining("nesting 200");
        assertThat(PlainText.fromHtml(Markdown.toHtml("*a **b ".repeat(5000) + "c" + "** d*".repeat(5000))))
                .contains("c");
        assertThatThrownBy(() ->
                        Markdown.toHtml("|a".repeat(2000) + "\n" + "|-".repeat(2000) + "\n" + "|b\n".repeat(2000)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("cells");
    }
}
