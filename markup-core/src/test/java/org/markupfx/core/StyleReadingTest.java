package org.markupfx.core;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markupfx.core.internal.cleaner.HtmlCleaner;

class StyleReadingTest {
    private static final DocumentFormat STYLED =
            DocumentFormat.builder().textStylesAllowed(true).build();

    /** Writes {@code <span style="a: b">} as {@code [a: b]}, and its end as {@code [/]}. */
    private static String brief(String html) {
        return html.replaceAll("<span style=\"([^\"]*)\">", "[$1]").replace("</span>", "[/]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <font color=FF0000 size=+2 face='A B,serif'>a</font>    | <p>[font-family: 'A B', serif][font-size: x-large][color: #ff0000]a[/][/][/]</p>
            <span style='COLOR: RGB(1, 2, 3) !important'>a</span>   | <p>[color: #010203]a[/]</p>
            <span style='color: rgba(255,0,0,.5)'>a</span>          | <p>[color: #ff000080]a[/]</p>
            <p style='font: bold 12pt/2 Georgia'>a                  | <p>[font-family: Georgia][font-size: 12pt]<strong>a</strong>[/][/]</p>
            <p style='font-size: 20px'><i style='font-size: 50%'>a  | <p>[font-size: 10px]<em>a</em>[/]</p>
            <body style='font-size: 10px'><h1>a</h1>                | <h1>[font-size: 20px]a[/]</h1>
            <body text=blue bgcolor=white>a<a href=b>c</a>          | <p>[color: blue]a[/]<a href="b">c</a></p>
            <h1>a<span style='font-weight: 400;'>b                  | <h1>a[font-weight: normal]b[/]</h1>
            <font face="Architect's Daughter">a</font>              | <p>[font-family: &quot;Architect's Daughter&quot;]a[/]</p>
            <p style="font-family: 'A;B'; color: red">a             | <p>[font-family: 'A;B'][color: red]a[/][/]</p>
            <p style="quotes: 'x;color: red'">a                     | <p>a</p>
            <style>.a { content: '}'; font-family: 'A;B' }</style><body><p class=a>b | <p>[font-family: 'A;B']b[/]</p>
            <style>.a{color:red};.a{color:blue}</style><body><p class=a>b | <p>[color: red]b[/]</p>
            <mark>a</mark>                                          | <p>[background-color: #ffff00]a[/]</p>
            <style>.a { color: red }</style><body><p class=a>b      | <p>[color: red]b[/]</p>
            <table><tr bgcolor=#eee><td>a<td style='background: red'>b | <table><tr><td style="background-color: #eeeeee"><p>a</p></td><td style="background-color: red"><p>b</p></td></tr></table>
            <p style='color: url(a); font-family: a\\"<b; font-size: expression(a)'>a | <p>a</p>
            """)
    void loads(String html, String expected) {
        assertThat(brief(STYLED.clean(html))).isEqualTo(expected);
    }

    @Test
    void onlyWhatCannotBeKeptIsReported() {
        HtmlCleaner cleaner = HtmlCleaner.forLoading().withFormat(STYLED.rules());
        assertThat(cleaner.read("<font color=red face=A><mark style='background: transparent'>a")
                        .dropped())
                .isEmpty();
        assertThat(cleaner.read("<p style='background: linear-gradient(red, blue)'>a")
                        .dropped())
                .containsOnlyKeys(DroppedContent.COLORS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <p style='font: 11pt Arial; color: #000; background: #fff'>plain <span style='color: #c00'>red</span> | <p>plain [color: #cc0000]red[/]</p>
            <p style='font-family: Arial'>mostly this <span style='font-family: Impact; background: yellow'>a</span> | <p>mostly this [font-family: Impact][background-color: yellow]a[/][/]</p>
            <p style='color: #e6edf3; background: #0d1117'>a dark page <a href=b style='color: #48f'>c</a>        | <p>a dark page <a href="b">c</a></p>
            <h1 style='font-size: 26pt; color: #222'>a</h1><p style='font-size: 11pt'>b                           | <h1>a</h1><p>b</p>
            <span style='color: white; background: red'>a</span>                                                  | <p>[background-color: red][color: white]a[/][/]</p>
            <span style='color: #1a66d2'>a</span>                                                                 | <p>[color: #1a66d2]a[/]</p>
            """)
    void aPasteKeepsWhatAWriterChose(String html, String expected) {
        assertThat(brief(HtmlCleaner.forPasting()
                        .withFormat(STYLED.rules())
                        .read(html)
                        .html()))
                .isEqualTo(expected);
    }
}
