package org.markupfx.control;

import static org.markupfx.control.support.Fx.onFx;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markupfx.control.support.MarkdownModeFixture;

/** In Markdown mode, tables keep the shape that Markdown can say. */
class MarkdownTablesTest extends MarkdownModeFixture {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '¦', quoteCharacter = '\0', textBlock = """
            Enter breaks the line        ¦ table{a/b‸} ¦ Return; "c" ¦ table{a/b<br>c‸}
            a list keeps its Enter       ¦ table{a/<ul><li><p>b‸</p></li></ul>} ¦ Return; "c" ¦ table{a/<ul><li><p>b</p></li><li><p>c‸</p></li></ul>}
            a row above the header       ¦ table{a‸,b/c,d} ¦ ADD_ROW_BEFORE ¦ table{,/a‸,b/c,d}
            a row below the header       ¦ table{a‸,b} ¦ ADD_ROW_AFTER ¦ table{a‸,b/,}
            the header is deleted        ¦ table{a‸,b/c,d/e,f} ¦ DELETE_ROW ¦ table{‸c,d/e,f}
            the last row is deleted      ¦ table{a‸}<table><tr><td>b</td></tr></table> ¦ DELETE_ROW ¦ <table><tr><td>b</td></tr></table>
            a new column                 ¦ table{a‸} ¦ ADD_COLUMN_AFTER; ADD_COLUMN_BEFORE ¦ table{,a‸,}
            an HTML table stays one      ¦ <table><tr><td>a‸</td></tr></table> ¦ ADD_ROW_BEFORE ¦ <table><tr><td></td></tr><tr><td>a‸</td></tr></table>
            no block actions             ¦ table{a/b‸} ¦ HEADING_1; BULLET_LIST; QUOTE; INDENT; CODE_BLOCK; HORIZONTAL_RULE; ALERT_TIP; BOLD; "c" ¦ table{a/b<strong>c</strong>‸}
            a list can be taken out      ¦ table{a/<ul><li><p>b‸</p></li></ul>} ¦ BULLET_LIST ¦ table{a/b‸}
            no typed blocks              ¦ table{‸,,} ¦ "- a"; Tab; "# b"; Tab; "---" ¦ table{- a,# b,---‸}
            Down leaves it               ¦ table{a/b‸} ¦ Down; "c" ¦ table{a/b}<p>c‸</p>
            an empty last row leaves it  ¦ table{a,b/c,d‸} ¦ Tab Return; "e" ¦ table{a,b/c,d}<p>e‸</p>
            typed                        ¦ <p>‸</p> ¦ "| *a* | b |"; Return; "|---|:--|"; Return; "c" ¦ table{<em>a</em>,b/c‸,}
            typed to its end             ¦ <p>‸</p> ¦ "a | b"; Return; "--- | ---"; Return; "| c | `d|e` |"; Return; "|| f\\|g"; Return Return; "h" ¦ table{a,b/c,<code>d|e</code>/,f|g}<p>h‸</p>
            typed with alignment         ¦ <p>|a|</p><p>‸</p> ¦ "|--:|"; Return ¦ table{<p style="text-align: right">a</p>/<p style="text-align: right">‸</p>}
            taken back                   ¦ <p>|a|</p><p>‸</p> ¦ "|-|"; Return BackSpace ¦ <p>|a|</p><p>|-|‸</p>
            too few dashes               ¦ <p>|a|b|</p><p>‸</p> ¦ "|-|"; Return ¦ <p>|a|b|</p><p>|-|</p><p>‸</p>
            too many values              ¦ table{a/‸} ¦ "|b|c|"; Return ¦ table{a/|b|c|<br>‸}
            a rule under pipes           ¦ <p>a|b</p><p>‸</p> ¦ "---"; Return ¦ <p>a|b</p><hr><p>‸</p>
            """)
    void keys(String name, String start, String steps, String expected) {
        play(start, steps, expected);
    }

    @Test
    void aNewTableCountsItsHeaderAmongItsRows() {
        onFx(() -> editor.insertTable(3, 1));
        expectDocument("table{‸//}");
        start("<p>‸</p>");
        perform("TABLE");
        find(".size-grid");
        perform("Return");
        expectDocument("table{‸,/,}");
    }
}
