package org.markupfx.core.internal.cleaner;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SlipsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "<p>a<a href=\"x</p><p>b</p>",
                "<p>a<a href=\"x</p><p>b</p><p class=\"c\">d</p>",
                "<p>a<a href='x</p><img alt=''>",
                "<p>a <b c d</p><p>e</p>",
                "<!-- a<p>b</p>",
                "<script><p>b</p>",
                "<style><p>b</p>",
                "<video src=a><p>b</p>",
                "<audio src=a><p>b</p>",
                "<iframe src=a><p>b</p>",
                "<template><p>b</p>",
                "<select><p>b</p>",
                "<div hidden><p>b</p>"
            })
    void findsWhatSwallowsText(String html) {
        assertThat(Slips.in(html).isUnclosed()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "a < b \"c",
                "<p>a<b>c<p>d",
                "<ul><li>a",
                "<table><tr><td>a",
                "<td>a",
                "<p title='<\"'>a</p><!-- < -->",
                "<html><body>a</body></html>",
                "<video src=a></video>",
                "<p>a &",
                "<img src=a />",
                "<my-box>a</my-box><o:p></o:p>",
                "<svg><path/></svg>",
                "<figure><figcaption>a</figcaption></figure><details><summary>b</summary></details>"
            })
    void leavesOtherSlipsToTheParser(String html) {
        assertThat(Slips.in(html)).isEqualTo(Slips.NONE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<p>Ann <ann@example.org> wrote</p>", "<p>List<String></p>", "<p>a</p two words\n<p>b</p>"})
    void countsWordsThatAreTakenForTags(String html) {
        assertThat(Slips.in(html).strayTags()).isOne();
    }
}
