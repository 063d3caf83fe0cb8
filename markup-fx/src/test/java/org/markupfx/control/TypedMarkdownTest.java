package org.markupfx.control;

import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.MarkdownModeFixture;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.ToolbarContents;

/** The typing shortcuts that Markdown mode adds. ⏎ is Enter, or a line end. */
class TypedMarkdownTest extends MarkdownModeFixture {
    private void type(String text) {
        start("<p>‸</p>");
        perform(("\"" + text + "\"").replace("⏎", "\"; Return; \""));
    }

    private void expectMeaningOf(String markdown) {
        expect(fx(() -> editor.getDocumentFormat().fromMarkdown(markdown.replace('⏎', '\n'))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a ![b c](d.png) e",
                "![](a.png)",
                "[a](LICENSE) and [b](docs/) c",
                "![a](b_(1).png \"c d\")",
                "[![a](b.png)](c.md) d",
                "`![a](b.png)`",
                "**a *b*** c",
                "*a **b*** c",
                "***a** b* c",
                "***a* b** c",
                "**_a_** b",
                "**a *b* c**",
                "*a **b** c*",
                "***a*** b",
                "~~~js⏎a⏎~~~⏎b",
                "~~~⏎a⏎~~~⏎b",
                "{% highlight c %}⏎# a⏎b *c* <d>⏎{% endhighlight %}⏎*e* f",
                "{{< highlight go >}}⏎⏎a⏎{{< /highlight >}}⏎b",
                "***⏎a",
                "___⏎a",
                "> [!TIP]⏎a"
            })
    void becomesWhatItMeans(String typed) {
        type(typed);
        expectMeaningOf(typed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            a[^1] `[^1]` *b[^N]*⏎[^1]: c⏎[^n]: d⏎⏎e[^1]f ¦ a[^1] `[^1]` *b[^N]*⏎⏎[^1]: c⏎⏎[^n]: d⏎⏎e[^1]f
            - [^1]: a                                     ¦ - \\[^1]: a
            a[^1]                                         ¦ a\\[^1]
            ![a](javascript:b)                            ¦ \\!\\[a](javascript:b)
            2**a *b***                                    ¦ 2\\*\\*a \\*b\\*\\*\\*
            [!TIP] a                                      ¦ [!TIP] a
            """)
    void dependsOnWhatIsAroundIt(String typed, String markdown) {
        type(typed);
        expectMeaningOf(markdown);
    }

    @ParameterizedTest
    @ValueSource(strings = {"![a](b.png)", "[^1]: ", "**a *b***", "~~~ "})
    void isTakenBackByBackspaceAndNeedsTheMode(String typed) {
        onFx(() -> editor.setMarkdownMode(true));
        type(typed);
        Desktop.keys("BackSpace");
        expectDocument("<p>" + typed + "‸</p>");
        onFx(() -> editor.setMarkdownMode(false));
        type(typed + "x");
        expectDocument("<p>" + typed + "x‸</p>");
    }

    @Test
    void staysTextWhenItsActionIsLeftOut() {
        onFx(() -> editor.setToolbarContents(ToolbarContents.builder()
                .without(MarkupAction.IMAGE, MarkupAction.FOOTNOTE)
                .build()));
        type("[^1]: ![a](b.png)");
        expectDocument("<p>[^1]: ![a](b.png)‸</p>");
    }
}
