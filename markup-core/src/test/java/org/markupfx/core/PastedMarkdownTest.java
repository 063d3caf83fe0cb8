package org.markupfx.core;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.core.internal.clipboard.PastedMarkdown;

/** Which plain text is clearly Markdown. */
class PastedMarkdownTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "# Title\n\nSome text.",
                "# Title\r\nSome text.\r\n",
                "## Plan\n\nmore to come",
                "- milk\n- eggs",
                "1. Wash\n2. Dry",
                "- [ ] call Kim",
                "!!! note\n    Text",
                "::: tip\nText\n:::",
                "{{< figure\n  src=\"a.png\"\n>}}",
                "{% include figure.html\n   src=\"a.png\" %}",
                "{{< highlight go >}}\nfunc a() {\n\tx := m[0]\n}\n{{< /highlight >}}",
                "Some text.\n{: .note}",
                "<!--more-->",
                "New thing\nid:: 333",
                "This is **important**",
                "**Note:** read on",
                "See [the manual](docs/a.md)",
                "![](a.png)",
                "a | b\n--|--\n1 | 2",
                "```python\nx = 1\ny = 2\n```",
                "~~~\na;\n~~~",
                "Run `npm test` first.",
                "That is *really* it.",
                "> Quoted\n\nMy answer.",
                "[^1]: A note",
                "---\ntitle: a\ntags: [b]\n---\n\n# Title\n\nText.",
                "# 标题\n\n这是正文。",
                "# List\n\n- one",
                "# Setup\n\nCall `x = f(a);` as in [this](#a).\n\nmode: fast\n\nThat is all."
            })
    void isMarkdown(String text) {
        assertThat(PastedMarkdown.isClear(text)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "First.\n\nSecond.\n",
                "It costs 5 * 3 * 2 euros.",
                "a * b * c",
                "Call __init__ first.",
                "See [1] (page 3).",
                "- just a dash",
                " * One.\n * Two.",
                "    Gives `a`.",
                "\"\"\"\nSee [a](b.md).\n\nMore.\nAnd more.\nYet more.\n\"\"\"",
                "!!! do not touch !!!",
                "#1 in the charts.",
                "# a comment",
                "https://example.org/a_b_c",
                "1999. A good year.\n2000. Less so.",
                "Delete *.tmp and *.bak.",
                "# Install it\n\nnpm install\n\n# Run it\nnpm start",
                "#!/bin/sh\n# Greets.\n\n## Usage\n\nhello",
                "# Adds them up.\ndef f(*args, **kwargs):\n    return g(**kwargs) + 2**3**4",
                "## Setup\n\nimport os\nx = 1",
                "main :: IO ()",
                "{% if a %}\n<b>c</b>\n{% endif %}",
                "handlers[name](event.target)",
                "/**\n * One.\n * Two.\n */",
                "# Settings\nitems:\n  - one\n  - two",
                "- name: a\n- name: b",
                "2026-01-02 10:00:00 Started `job`.\n2026-01-02 10:00:01 Done.",
                "[INFO] **BUILD** done.\n[INFO] Bye.",
                "--- a/b.md\n+++ b/b.md\n- one\n- two",
                "const a = 1; // see [b](c.md)\nrun(a);",
                "src/**/test/**",
                "echo `date` > a.txt",
                "+---+---+\n| a | b |\n+---+---+",
                "Title\n~~~~~\n\nText\n~~~~\n",
                "# Base\nFROM node\nCOPY . ."
            })
    void isNot(String text) {
        assertThat(PastedMarkdown.isClear(text)).isFalse();
    }

    @ParameterizedTest
    @Timeout(20)
    @ValueSource(strings = {"[", "[a](", " **a", "`a ", " ", "if a.b", " *a", "|", "a("})
    void longLinesTakeLittleTime(String part) {
        assertThat(PastedMarkdown.isClear((part.repeat(2000) + "x\n").repeat(200)))
                .isFalse();
    }
}
