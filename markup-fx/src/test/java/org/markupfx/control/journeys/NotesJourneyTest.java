package org.markupfx.control.journeys;

import static org.markupfx.control.journeys.ClipboardSteps.pasteHtml;
import static org.markupfx.control.journeys.ClipboardSteps.pasteText;
import static org.markupfx.control.journeys.HostSteps.host;
import static org.markupfx.control.journeys.HostSteps.openFile;
import static org.markupfx.control.journeys.HostSteps.resize;
import static org.markupfx.control.journeys.HostSteps.theme;
import static org.markupfx.control.journeys.KeySteps.keys;
import static org.markupfx.control.journeys.KeySteps.type;
import static org.markupfx.control.journeys.MouseSteps.clickAfter;
import static org.markupfx.control.journeys.MouseSteps.wheel;
import static org.markupfx.control.journeys.ToolbarSteps.table;

import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.markupfx.control.EditorTheme;

/** Writes notes from nothing in Markdown mode, carelessly. After each step, {@link SavedCheck} finds no HTML and no entity. */
@Tag("slow")
class NotesJourneyTest extends JourneyFixture {
    @Test
    void writesNotes() throws IOException {
        Sitting sitting = sitDown("The notes");
        sitting.take(
                host("switch Markdown mode on", editor -> editor.setMarkdownMode(true)),
                openFile("notes.md", ""),
                type("# Garden meeting \n\n"),
                keys("ctrl+b").then(type("Present: ")),
                keys("ctrl+b").then(type("all of us.  \n")),
                type("We met outside. It rained, so we were **quite *brief*** today.[^1] "),
                clickAfter("We met outside."),
                keys("Return"),
                keys("ctrl+End").then(type("\n---\n\n## To do\n")),
                type("- Order seeds from https://example.org/seeds"),
                type("\n\t"),
                type("beans & peas\n\n\n[ ] Mend the gate\n"),
                type("Install planner@2.1.0\n\n"),
                table(2, 2),
                type("Bed\tCrop\tNorth\tFerns \nand moss\n"),
                keys("Down"),
                type("| Tool | Count |\n|---|--:|\nSpade\t2\t"),
                type("Rake"),
                keys("Down"),
                theme(EditorTheme.DARK),
                type("::: tip\n"),
                type("Water early. \n:::\n"),
                type("~~~sh\nwater --all\n~~~\n"),
                type("{% highlight c %}\n# a *b*\n{% endhighlight %}\n"),
                resize(760, 560),
                pasteText("First thought.\n\nSecond thought.\n"),
                keys("Return"),
                pasteText("## From the chat\n\n- **Rain** on Friday\n- See [the plan](plan.md)\n"),
                keys("Return Return"),
                pasteHtml("<p style='text-align: center'><u>Underlined</u> and <b>bold </b>words</p>"),
                type("\n![The shed](logo.png)"),
                type("\n[^1]: Ten minutes. "),
                wheel(-12),
                keys("ctrl+End Return Return Return"));
        assertEndsAs("notes.md");
    }
}
