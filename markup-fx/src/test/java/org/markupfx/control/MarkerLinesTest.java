package org.markupfx.control;

import static org.markupfx.control.support.Fx.onFx;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markupfx.control.support.MarkdownModeFixture;

/** Keys beside the lines that other Markdown dialects read, such as attribute lists and properties. */
class MarkerLinesTest extends MarkdownModeFixture {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '¦', quoteCharacter = '\0', textBlock = """
            Backspace over a soft break  ¦ <p>a↵‸{: .x}</p> ¦ BackSpace ¦ <p>a‸↵{: .x}</p>
            Delete over one              ¦ <p>k:: v‸↵a</p> ¦ ctrl+Delete ¦ <p>k:: v↵‸a</p>
            before a definition          ¦ <p>a↵‸: b</p> ¦ BackSpace ¦ <p>a‸↵: b</p>
            in a long shortcode          ¦ <p>{{% a‸↵b %}}</p> ¦ Delete ¦ <p>{{% a↵‸b %}}</p>
            a marker no more             ¦ <p>a↵‸k: v</p> ¦ BackSpace ¦ <p>a‸k: v</p>
            an empty line goes           ¦ <p>k:: v↵‸↵l:: w</p> ¦ BackSpace ¦ <p>k:: v‸↵l:: w</p>
            an empty paragraph goes      ¦ <p>{: .x}</p><p>‸</p> ¦ BackSpace ¦ <p>{: .x}‸</p>
            paragraphs join softly       ¦ <p>a</p><p>‸{: .x}</p> ¦ BackSpace ¦ <p>a↵‸{: .x}</p>
            items join softly            ¦ <ul><li>a↵k:: v‸</li><li>b</li></ul> ¦ Delete ¦ <ul><li>a↵k:: v‸↵b</li></ul>
            a bullet goes first          ¦ <p>a</p><ul><li>‸k:: v</li></ul> ¦ BackSpace ¦ <p>a</p><p>‸k:: v</p>
            a heading is not joined      ¦ <h1>a</h1><p>‸{: .x}</p> ¦ BackSpace ¦ <h1>a‸</h1><p>{: .x}</p>
            a range up to a marker       ¦ <p>a‸b↵‸{: .x}</p> ¦ Delete ¦ <p>a‸↵{: .x}</p>
            typing over a block's edge   ¦ <p>a↵{: .x}‸</p><p>‸b</p> ¦ "c" ¦ <p>a↵{: .x}↵c‸b</p>
            typing up to a marker        ¦ <p>a‸b↵‸k:: v</p> ¦ "c" ¦ <p>ac‸↵k:: v</p>
            a cut up to one              ¦ <p>a‸b</p><p>‸{: .x}</p> ¦ CUT ¦ <p>a‸↵{: .x}</p>
            a paste over an item's edge  ¦ <ul><li>a↵k:: v‸</li><li>‸b</li></ul> ¦ paste c ¦ <ul><li>a↵k:: v↵c‸b</li></ul>
            a range out of a heading     ¦ <h1>a‸b</h1><p>c</p><p>‸{: .x}</p> ¦ Delete ¦ <h1>a‸</h1><p>{: .x}</p>
            a range into one             ¦ <ul><li>k:: v‸</li><li>a</li></ul><h1>b‸c</h1> ¦ "d" ¦ <ul><li>k:: v</li></ul><h1>d‸c</h1>
            a range into code            ¦ <p>a‸b</p><pre><code>c‸ d</code></pre> ¦ Delete ¦ <p>a‸</p><pre><code> d</code></pre>
            typing over one out of code  ¦ <pre><code>c‸d</code></pre><p>a‸b</p> ¦ "e" ¦ <pre><code>ce‸</code></pre><p>b</p>
            pasted lines leave properties ¦ <ul><li>a‸↵k:: v</li></ul> ¦ paste b⏎c ¦ <ul><li>ab↵k:: v</li><li>c‸</li></ul>
            and attributes               ¦ <p>a‸↵{: .x}</p> ¦ paste b⏎⏎c ¦ <p>ab↵{: .x}</p><p>c‸</p>
            a pasted word stays above    ¦ <p>a‸↵{: .x}↵c</p> ¦ paste b ¦ <p>ab‸↵{: .x}↵c</p>
            Enter within a marker        ¦ <p>{{% a‸ b %}}</p> ¦ Return; "c" ¦ <p>{{% a b %}}</p><p>c‸</p>
            Enter in a long shortcode    ¦ <p>{{% a‸↵b %}}</p> ¦ Return ¦ <p>{{% a↵b %}}</p><p>‸</p>
            Enter in one within a line   ¦ <p>a {{ b‸ }}c</p> ¦ Return ¦ <p>a {{ b }}</p><p>‸c</p>
            Enter before a soft break    ¦ <p>*[A]: a‸↵*[B]: b</p> ¦ Return; "*[Q]: q" ¦ <p>*[A]: a</p><p>*[Q]: q‸↵*[B]: b</p>
            and Backspace after that     ¦ <p>*[A]: a‸↵*[B]: b</p> ¦ Return BackSpace ¦ <p>*[A]: a‸↵*[B]: b</p>
            Enter after a soft break     ¦ <p>*[A]: a↵‸*[B]: b</p> ¦ Return ¦ <p>*[A]: a</p><p>‸*[B]: b</p>
            Enter above a marker         ¦ <p>‸{: .x}</p> ¦ Return ¦ <p></p><p>‸{: .x}</p>
            properties keep their item   ¦ <ul><li>a‸↵k:: v↵l:: w</li></ul> ¦ Return; "b" ¦ <ul><li>a↵k:: v↵l:: w</li><li>b‸</li></ul>
            attributes keep their text   ¦ <p>a‸↵{: .x}</p> ¦ Return; "b" ¦ <p>a↵{: .x}</p><p>b‸</p>
            a heading keeps its own      ¦ <h1>a‸</h1><p>{: #x}</p><p>c</p> ¦ Return; "b" ¦ <h1>a</h1><p>{: #x}</p><p>b‸</p><p>c</p>
            also from their own start    ¦ <p>a↵‸{: .x}</p> ¦ Return ¦ <p>a↵{: .x}</p><p>‸</p>
            Shift+Enter in a marker      ¦ <p>k:‸: v</p> ¦ shift+Return; "l:: w" ¦ <p>k:: v↵l:: w‸</p>
            a fence within a pair        ¦ <p>{{% a %}}↵b‸↵{{% /a %}}</p> ¦ Return; "```"; Return; "c" ¦ <p>{{% a %}}↵b</p><pre><code>c‸</code></pre><p>{{% /a %}}</p>
            a list typed within one      ¦ <p>{% if a %}↵‸b↵{% endif %}</p> ¦ "- " ¦ <p>{% if a %}</p><ul><li>‸b</li></ul><p>{% endif %}</p>
            other typing leaves it whole ¦ <p>{% if a %}↵‸b↵{% endif %}</p> ¦ "c " ¦ <p>{% if a %}↵c ‸b↵{% endif %}</p>
            a list by its action         ¦ <p>{{% a %}}↵b‸↵{{% /a %}}</p> ¦ BULLET_LIST ¦ <p>{{% a %}}</p><ul><li>b‸</li></ul><p>{{% /a %}}</p>
            a quote by its action        ¦ <p>b‸↵{% else %}↵c</p> ¦ QUOTE ¦ <blockquote><p>b‸</p></blockquote><p>{% else %}↵c</p>
            code by its action           ¦ <p>b‸↵{{% /a %}}</p> ¦ CODE_BLOCK ¦ <pre><code>b‸</code></pre><p>{{% /a %}}</p>
            a lone shortcode goes along  ¦ <p>b‸↵{{% a %}}</p> ¦ QUOTE ¦ <blockquote><p>b‸↵{{% a %}}</p></blockquote>
            moving within a pair         ¦ <p>{{% a %}}↵b</p><p>c‸↵{{% /a %}}</p> ¦ MOVE_UP ¦ <p>{{% a %}}</p><p>c‸</p><p>b</p><p>{{% /a %}}</p>
            moving a whole pair          ¦ <p>{{% a %}}↵b‸↵{{% /a %}}</p><p>c</p> ¦ MOVE_DOWN ¦ <p>c</p><p>{{% a %}}↵b‸↵{{% /a %}}</p>
            Enter in an item's pair      ¦ <ul><li>{{% a %}}↵b‸↵{{% /a %}}</li></ul> ¦ Return; "c" ¦ <ul><li><p>{{% a %}}↵b</p><p>c‸↵{{% /a %}}</p></li></ul>
            Enter before an item's pair  ¦ <ul><li><p>b‸</p><p>{{% a %}}↵{{% /a %}}</p></li></ul> ¦ Return ¦ <ul><li>b</li><li><p>‸</p><p>{{% a %}}↵{{% /a %}}</p></li></ul>
            code in an item's pair       ¦ <ul><li>{{% a %}}↵b‸↵{{% /a %}}</li></ul> ¦ CODE_BLOCK ¦ <ul><li><p>{{% a %}}</p><pre><code>b‸</code></pre><p>{{% /a %}}</p></li></ul>
            code leaves attributes out   ¦ <p>a‸↵{: .x}</p> ¦ CODE_BLOCK ¦ <pre><code>a‸</code></pre><p>{: .x}</p>
            typing before a closing tag  ¦ <p>a↵‸{{% /a %}}</p> ¦ "bc" ¦ <p>a↵bc‸↵{{% /a %}}</p>
            typing before a lone one     ¦ <p>‸{{% a %}}</p> ¦ "b " ¦ <p>b ‸{{% a %}}</p>
            typing in a shortcode        ¦ <p>‸</p> ¦ "a {{% b _c_ www.a.org `d` %}} *e*" ¦ <p>a {{% b _c_ www.a.org `d` %}} <em>e</em>‸</p>
            an address at a tag's end    ¦ <p>‸</p> ¦ "{{ www.a.org/b}} {{ www.a.org/c}}"; Return ¦ <p>{{ www.a.org/b}} {{ www.a.org/c}}</p><p>‸</p>
            typing an attribute list     ¦ <p>‸</p> ¦ "{: title="*a*" }" ¦ <p>{: title="*a*" }‸</p>
            a property's value is prose  ¦ <p>‸</p> ¦ "k:: *a*" ¦ <p>k:: <em>a</em>‸</p>
            """)
    void keys(String name, String start, String steps, String expected) {
        play(start, steps, expected);
    }

    @Test
    void theyAreOrdinaryTextOutsideTheMode() {
        onFx(() -> editor.setMarkdownMode(false));
        play("<p>a</p><p>‸{: .x}</p>", "BackSpace", "<p>a‸{: .x}</p>");
        play("<p>{{ a‸ }}</p>", "\" *b*\"; Return", "<p>{{ a <em>b</em></p><p>‸ }}</p>");
    }
}
