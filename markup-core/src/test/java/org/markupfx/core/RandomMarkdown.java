package org.markupfx.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Seeded files of blocks that are spelt as we would not spell them. */
public final class RandomMarkdown {
    /** Each is one block of the document, wherever it stands after a blank line. */
    private static final List<String> BLOCKS = List.of(
            "Setext _title_ here\n===",
            "##   Closed heading ##",
            "A paragraph that is\nwrapped over __three__ short\nlines &copy; with a [reference][ref] and [ref].",
            "Two spaces  \nbreak this<br/>line, \\*not\\* <b>that</b> one.",
            "*   wide bullet\n    goes on\n*   second item\n\t- tabbed child\n\t- another child",
            "1) same number\n1) same again\n\n   with a paragraph",
            "+ [X] done task\n+ [ ] open task",
            "8. eighth\n9. ninth\n   * inner",
            ">tight quote\nlazy line\n>\n> > nested quote",
            "> [!tip]\n> An alert with _words_\n> on two lines.",
            "> [!faq]- Callout title\n> and its _text_",
            "~~~~ rust,ignore\nfn main() {\n\n\tlet tab = 1;\n}\n~~~~",
            "| Left   |  Right |\n|:-------|-------:|\n| a \\| b | `code` |\n| short  |\n",
            "bare | table\n---|---\none | two",
            "* * *",
            "<!-- a comment\n     of two lines -->",
            "<p align=center>\n  <img src='logo.png' width=40> centred words\n</p>",
            "<details>\n  <summary>More <b>here</b></summary>\n\nHidden _text_\nand more.\n\n</details>",
            "$$\na \\\\ b\n- c\n$$",
            "Press <KBD>Ctrl</KBD> for List<String>, $a_1 * b_2 * c$, {{ a._b_ }} and [[My _page_]].",
            "A [file](file:///a.pdf 'title') and a claim.[^note]");

    private static final String DEFINITIONS = "[ref]:   <https://example.org/ref>  'Title'";
    public static final String FOOTNOTE = "[^note]:  A footnote\n    on two lines.";

    private final List<String> blocks =
            new ArrayList<>(BLOCKS.stream().map(String::strip).toList());
    private final String text;
    private final String lineEnd;

    public RandomMarkdown(long seed) {
        Random random = new Random(seed * 6151);
        Collections.shuffle(blocks, random);
        blocks.subList(3 + random.nextInt(5), blocks.size()).clear();
        blocks.add(FOOTNOTE);
        if (random.nextInt(3) == 0) {
            blocks.add(0, "---\ntitle:   Trip\n\ntags: [a]\n---");
        }
        StringBuilder file = new StringBuilder();
        blocks.forEach(block -> file.append(block).append(random.nextInt(4) == 0 ? "\n\n\n" : "\n\n"));
        lineEnd = random.nextInt(3) == 0 ? "\r\n" : "\n";
        text = (file + DEFINITIONS + (random.nextBoolean() ? "\n" : "")).replace("\n", lineEnd);
    }

    public String text() {
        return text;
    }

    /** The source of each block of the document, and then the definitions. */
    public List<String> parts() {
        return Stream.concat(blocks.stream(), Stream.of(DEFINITIONS))
                .map(part -> part.replace("\n", lineEnd))
                .toList();
    }
}
