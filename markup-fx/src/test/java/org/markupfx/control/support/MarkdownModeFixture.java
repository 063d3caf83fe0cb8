package org.markupfx.control.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.onFx;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.markupfx.core.MarkupAction;

/**
 * An editor in Markdown mode, and a short notation for its HTML. {@code ‸} is the caret, {@code ↵} a soft break, and
 * {@code <box ::: tip>} opens a box. A cell or item that holds only text needs no paragraph, and
 * {@code table{a,b/c,d}} is a table with a header row.
 */
public abstract class MarkdownModeFixture extends EditorFixture {
    private static final Pattern TABLE = Pattern.compile("table\\{(.*?)}");

    @BeforeEach
    void switchModeOn() {
        onFx(() -> editor.setMarkdownMode(true));
    }

    private static String asTable(String rows) {
        String html = "<table><tr><td>" + rows.replace(",", "</td><td>").replaceAll("(?<!<)/", "</td></tr><tr><td>")
                + "</td></tr></table>";
        int headerEnd = html.indexOf("</tr>");
        return html.substring(0, headerEnd).replace("td>", "th>") + html.substring(headerEnd);
    }

    private static Marked expand(String notation) {
        String html = TABLE.matcher(notation)
                .replaceAll(table -> asTable(table.group(1)))
                .replace("↵", "<br class=\"markup-soft-break\" data-markupfx=\"md:soft-break\">")
                .replaceAll(
                        "<box ([:!?=+]+)([^>]*)>",
                        "<div class=\"markup-box\" data-markupfx=\"md:box\" data-fence=\"$1\" data-info=\"$2\">")
                .replace("</box>", "</div>")
                .replaceAll("<(td|th|li)>(?!<p[ >]|<ul>)(.*?)</\\1>", "<$1><p>$2</p></$1>")
                .replace('⏎', '\n');
        Marked marked = Marked.parse(html.replace('|', '/').replace('‸', '|'));
        return new Marked(html.replace("‸", ""), marked.positions());
    }

    protected void start(String notation) {
        onFx(() -> expand(notation).loadInto(editor));
    }

    protected void expectDocument(String notation) {
        await(() -> expand(notation).assertIn(editor));
    }

    /** Steps are separated by "; ". One is an action's name, text in quotes, "paste" and a text, or keys. ⏎ is a line end. */
    protected void perform(String steps) {
        for (String step : steps.split("; ")) {
            if (step.matches("[A-Z_]{3,}\\d?")) {
                onFx(() -> editor.perform(MarkupAction.valueOf(step)));
            } else if (step.startsWith("\"")) {
                Desktop.type(step.substring(1, step.length() - 1));
            } else if (step.startsWith("paste ")) {
                String text =
                        step.substring("paste ".length()).replace('⏎', '\n').replace('⇥', '\t');
                onFx(() -> editor.pasteText(text));
            } else {
                Desktop.keys(step);
            }
        }
    }

    /** The result must also be in the document format, and undo must lead back to the start. */
    protected void play(String start, String steps, String expected) {
        start(start);
        perform(steps);
        expectDocument(expected);
        onFx(() -> {
            assertThat(editor.getDocumentFormat().clean(editor.getHtml())).isEqualTo(editor.getHtml());
            while (editor.getSelectionState().canUndo()) {
                editor.undo();
            }
            new Marked(expand(start).html(), List.of()).assertIn(editor);
        });
    }
}
