package org.markupfx.core.internal.cleaner;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnclosedMarkupTest {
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
        assertThat(UnclosedMarkup.isIn(html)).isTrue();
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
                "<img src=a />"
            })
    void leavesOtherSlipsToTheParser(String html) {
        assertThat(UnclosedMarkup.isIn(html)).isFalse();
    }
}
