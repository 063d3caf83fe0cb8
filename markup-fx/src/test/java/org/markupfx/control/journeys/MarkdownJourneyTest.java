package org.markupfx.control.journeys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.journeys.AidSteps.correct;
import static org.markupfx.control.journeys.AidSteps.seeFormulas;
import static org.markupfx.control.journeys.AidSteps.suggest;
import static org.markupfx.control.journeys.HostSteps.openFile;
import static org.markupfx.control.journeys.HostSteps.reopen;
import static org.markupfx.control.journeys.HostSteps.resize;
import static org.markupfx.control.journeys.HostSteps.saveAs;
import static org.markupfx.control.journeys.HostSteps.theme;
import static org.markupfx.control.journeys.HostSteps.zoom;
import static org.markupfx.control.journeys.KeySteps.keys;
import static org.markupfx.control.journeys.KeySteps.selectAll;
import static org.markupfx.control.journeys.KeySteps.type;
import static org.markupfx.control.journeys.MouseSteps.clickAfter;
import static org.markupfx.control.journeys.MouseSteps.doubleClick;
import static org.markupfx.control.journeys.MouseSteps.dragBlock;
import static org.markupfx.control.journeys.MouseSteps.dragOver;
import static org.markupfx.control.journeys.MouseSteps.tick;
import static org.markupfx.control.journeys.MouseSteps.wheel;
import static org.markupfx.control.journeys.SearchSteps.closeSearch;
import static org.markupfx.control.journeys.SearchSteps.replaceAll;
import static org.markupfx.control.journeys.SearchSteps.search;
import static org.markupfx.control.journeys.ToolbarSteps.choose;

import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.markupfx.control.EditorTheme;
import org.markupfx.core.MarkupAction;

/** Edits a file that someone else wrote, in that writer's habits. All that is not edited keeps its bytes. */
@Tag("slow")
class MarkdownJourneyTest extends JourneyFixture {
    @Test
    void editsSomeonesFile() throws IOException {
        Sitting sitting = sitDown("The Markdown file");
        sitting.take(openFile("handbook.md"), wheel(12), wheel(12), keys("ctrl+End"), resize(1100, 760), keys("Prior"));
        assertThat(sitting.saved()).isEqualTo(Documents.read("handbook.md"));
        sitting.take(
                correct("seperate"),
                doubleClick("weekly"),
                type("daily"),
                clickAfter("Wipe the lens"),
                type("\nCheck the cable"),
                keys("alt+Up"),
                tick("Order spare seals"),
                clickAfter("interval = 15"),
                type("\nretries = 3"),
                zoom(1.25),
                theme(EditorTheme.DARK),
                clickAfter("Meadow"),
                keys("Tab").then(type("52")),
                choose(MarkupAction.ADD_ROW_AFTER),
                clickAfter("Meadow"),
                keys("Down").then(type("Ford\t31")),
                saveAs("edited.md"),
                openFile("note.md", "A short note.\n"),
                type("x"),
                reopen("edited.md"),
                resize(640, 520),
                search("logger"),
                keys("Return Return"),
                replaceAll("recorder"),
                closeSearch(),
                zoom(1),
                theme(EditorTheme.LIGHT),
                clickAfter("Nothing else needs oil."),
                type("\n### Winter\nDrain the pipe with `valve 2` open.\n"),
                suggest("/quote"),
                type("Ice splits the housing."),
                clickAfter(" open."),
                type(" The flow is $\\eqref{flow}$ here.\n$$\n\\begin{equation}Q=vA\\label{flow}\\end{equation}")
                        .then(seeFormulas("Q=vA", "(1)", "Q=vA(1)")),
                dragOver("Drain the pipe"),
                keys("ctrl+b"),
                dragBlock("Close the lid", "Write down the time"),
                selectAll(),
                keys("Delete"),
                keys("ctrl+z"),
                keys("ctrl+Home"));
        assertEndsAs("handbook-edited.md");
    }
}
