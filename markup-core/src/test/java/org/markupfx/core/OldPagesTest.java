package org.markupfx.core;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a page means must survive the parts of it that the format drops. */
class OldPagesTest {
    private static String cleaned(String html) {
        return DocumentFormat.DEFAULT.clean(html);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <mfrac><mn>1</mn><mn>2</mn></mfrac><mi>m</mi><msup><mi>v</mi><mn>2</mn></msup> | (1/2)mv^2
            <mfrac><mrow><mi>a</mi><mo>+</mo><mi>b</mi></mrow><mn>12</mn></mfrac>          | ((a+b)/12)
            <msqrt><mi>a</mi><mi>b</mi></msqrt><mroot><mi>x</mi><mn>3</mn></mroot>         | √(ab)x^(1/3)
            <munderover><mo>∑</mo><mi>i</mi><mi>n</mi></munderover>                        | ∑_i^n
            <mtable><mtr><mtd>1</mtd><mtd>2</mtd></mtr><mtr><mtd>3</mtd></mtr></mtable>    | [1, 2; 3]
            <semantics><mi>y</mi><annotation encoding="application/x-tex">\\bar y</annotation></semantics> | \\bar y
            """)
    void mathMlKeepsItsMeaning(String content, String text) {
        assertThat(cleaned("<p>a <math>" + content + "</math>.</p>")).isEqualTo("<p>a " + text + ".</p>");
    }

    @Test
    void aFormulaThatIsLeftOpenKeepsTheBlocksAfterIt() {
        assertThat(cleaned("<math><mtext>a<h1>b</h1><p><em>c</em></p>"))
                .isEqualTo("<p>a</p><h1>b</h1><p><em>c</em></p>");
    }

    @Test
    void mathJaxKeepsItsTex() {
        assertThat(cleaned("<p>a <script type=\"math/tex\">b<c^2</script><script>d</script></p>"))
                .isEqualTo("<p>a b&lt;c^2</p>");
    }

    /** A long page is read while it is parsed. */
    @ParameterizedTest
    @ValueSource(ints = {1, 20})
    void addressesStartFromThePagesBase(int times) {
        String block = "<p><a href=\"%sb.html\">b</a><a href=\"#c\">c</a><img src=\"%sd.png\"></p>";
        String base = "https://example.org/a/";
        assertThat(cleaned("<html><head><base href=\"" + base + "\"></head><body>"
                        + block.formatted("", "").repeat(times)))
                .isEqualTo(block.formatted(base, base).repeat(times));
        assertThat(cleaned("<base href=\"file:///etc/\">" + block.formatted("", "")))
                .isEqualTo(block.formatted("", ""));
    }
}
