package org.markupfx.control.journeys;

import static org.markupfx.control.journeys.ClipboardSteps.pasteHtml;
import static org.markupfx.control.journeys.ClipboardSteps.pasteText;
import static org.markupfx.control.journeys.HostSteps.newDocument;
import static org.markupfx.control.journeys.HostSteps.openFile;
import static org.markupfx.control.journeys.HostSteps.resize;
import static org.markupfx.control.journeys.HostSteps.theme;
import static org.markupfx.control.journeys.HostSteps.zoom;
import static org.markupfx.control.journeys.KeySteps.keys;
import static org.markupfx.control.journeys.KeySteps.selectAll;
import static org.markupfx.control.journeys.KeySteps.type;
import static org.markupfx.control.journeys.MouseSteps.clickAt;
import static org.markupfx.control.journeys.MouseSteps.wheel;
import static org.markupfx.control.journeys.SearchSteps.closeSearch;
import static org.markupfx.control.journeys.SearchSteps.search;
import static org.markupfx.control.journeys.ToolbarSteps.choose;
import static org.markupfx.control.journeys.ToolbarSteps.color;
import static org.markupfx.control.journeys.ToolbarSteps.press;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.markupfx.control.EditorTheme;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.core.MarkupAction;

/** Makes steps that can be taken wherever the caret is, in any document. */
final class RandomSteps {
    private static final List<String> MOVES = List.of(
            "Left",
            "Right",
            "Up",
            "Down",
            "Home",
            "End",
            "Prior",
            "Next",
            "ctrl+Left",
            "ctrl+Right",
            "ctrl+Up",
            "ctrl+Down",
            "ctrl+Home",
            "ctrl+End");

    private final Random random;
    /** A kind of step is listed as often as it is likely. */
    private final List<Supplier<Step>> kinds = new ArrayList<>();

    RandomSteps(long seed, MarkupEditorView editor) {
        random = new Random(seed * 7919 + 1);
        List<String> shortcuts = Shortcuts.of(editor).stream()
                .filter(shortcut -> shortcut.action() != MarkupAction.SELECT_ALL)
                .map(Shortcuts.Shortcut::keys)
                .toList();
        add(8, () -> keys(oneOf(shortcuts)).then(backToText()));
        add(6, () -> keys(oneOf("", "shift+") + oneOf(MOVES)));
        add(
                5,
                () -> type(oneOf(
                        "x",
                        "some more words ",
                        "recieved ",
                        "\n",
                        "\n- ",
                        "\n## ",
                        "\n> ",
                        " **firm** ",
                        " $a^2$ ",
                        " \"so\" -- it's... ",
                        "\n```js\nlet a = 1;")));
        add(1, () -> keys("Return ".repeat(20).strip()));
        add(1, () -> keys("ctrl+z ctrl+z ctrl+y"));
        add(1, () -> selectAll());
        add(5, () -> clickAt(random.nextDouble(0.05, 0.9), random.nextDouble(0.05, 0.95)));
        add(4, () -> wheel(oneOf(-30, -8, -3, 3, 8, 30)));
        add(1, () -> keys("shift+Down shift+Down ctrl+x " + oneOf(MOVES) + " ctrl+v"));
        add(1, () -> pasteText(oneOf("किताबें पढ़ते हैं ", "น้ำที่ป่านี้เย็น".repeat(12), "زه کتابونه لولم ")));
        add(1, () -> pasteText(oneOf("one line", "a smile \ud83d\ude00", "a line\n".repeat(30), "wide ".repeat(80))));
        add(
                2,
                () -> pasteHtml(oneOf(
                        "<img src=\"tower.png\" alt=\"tower\">",
                        "<img src=\"meadow.jpg\" alt=\"meadow\">",
                        "<p><img src=\"tower.png\" alt=\"tower\" style=\"float: right; width: 20%\">beside it</p>",
                        "<figure><img src=\"meadow.jpg\" alt=\"meadow\"><figcaption>below it</figcaption></figure>",
                        "<table width=\"300\" cellpadding=\"8\"><tr><td><div>one</div><div>two</div></td><td>three</td></tr></table>",
                        "<ul><li>first</li><li>second<ol><li>inner</li></ol></li></ul>",
                        "<table><tr><th>a</th><th>b</th></tr><tr><td>1</td><td>2</td></tr></table>")));
        add(
                1,
                () -> press(oneOf(MarkupAction.BOLD, MarkupAction.ITALIC, MarkupAction.BULLET_LIST))
                        .then(backToText()));
        add(
                2,
                () -> choose(oneOf(
                        MarkupAction.HORIZONTAL_RULE,
                        MarkupAction.PAGE_BREAK,
                        MarkupAction.FOOTNOTE,
                        MarkupAction.FORMAT_PAINTER,
                        MarkupAction.DETAILS,
                        MarkupAction.ALERT_WARNING,
                        MarkupAction.FORMULA_BLOCK,
                        MarkupAction.ADD_ROW_AFTER,
                        MarkupAction.DELETE_COLUMN)));
        // Dark text and pale fills: a writer who picks white on white has asked for it.
        add(1, () -> color(MarkupAction.TEXT_COLOR, oneOf("#8c1d18", "#12407f")));
        add(1, () -> color(oneOf(MarkupAction.HIGHLIGHT, MarkupAction.CELL_BACKGROUND), oneOf("#fff2a1", "#cdeed3")));
        add(1, () -> search(oneOf("the", "gauge", "9")).then(keys("Return")).then(closeSearch()));
        add(2, this::document);
        add(1, () -> zoom(oneOf(0.8, 1.0, 1.25, 2.0)));
        add(1, () -> resize(oneOf(520, 800, 1300), oneOf(420, 600, 800)));
        add(1, () -> theme(oneOf(EditorTheme.LIGHT, EditorTheme.DARK)));
    }

    Step next() {
        return oneOf(kinds).get();
    }

    Step document() {
        return switch (random.nextInt(7)) {
            case 0 -> newDocument();
            case 1 -> openFile("readings.html", Documents.readings(400, oneOf("", " \ud83d\ude00")));
            default -> openFile(oneOf("report-written.html", "mail.html", "handbook.md", "form.html"));
        };
    }

    private static Step backToText() {
        return Step.atCaret("go back to the text", KeySteps::returnToText);
    }

    private void add(int weight, Supplier<Step> kind) {
        kinds.addAll(Collections.nCopies(weight, kind));
    }

    @SafeVarargs
    private <T> T oneOf(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
