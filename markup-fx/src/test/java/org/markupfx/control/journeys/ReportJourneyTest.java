package org.markupfx.control.journeys;

import static org.markupfx.control.journeys.AidSteps.correct;
import static org.markupfx.control.journeys.HostSteps.openFile;
import static org.markupfx.control.journeys.HostSteps.reopen;
import static org.markupfx.control.journeys.HostSteps.resize;
import static org.markupfx.control.journeys.HostSteps.saveAs;
import static org.markupfx.control.journeys.HostSteps.theme;
import static org.markupfx.control.journeys.HostSteps.zoom;
import static org.markupfx.control.journeys.KeySteps.everyShortcut;
import static org.markupfx.control.journeys.KeySteps.keys;
import static org.markupfx.control.journeys.KeySteps.type;
import static org.markupfx.control.journeys.MouseSteps.click;
import static org.markupfx.control.journeys.MouseSteps.clickAfter;
import static org.markupfx.control.journeys.MouseSteps.doubleClick;
import static org.markupfx.control.journeys.MouseSteps.dragCorner;
import static org.markupfx.control.journeys.MouseSteps.dragFirstBorder;
import static org.markupfx.control.journeys.MouseSteps.dragOver;
import static org.markupfx.control.journeys.MouseSteps.wheel;
import static org.markupfx.control.journeys.SearchSteps.closeSearch;
import static org.markupfx.control.journeys.SearchSteps.replaceAll;
import static org.markupfx.control.journeys.SearchSteps.search;
import static org.markupfx.control.journeys.ToolbarSteps.choose;
import static org.markupfx.control.journeys.ToolbarSteps.color;
import static org.markupfx.control.journeys.ToolbarSteps.picture;
import static org.markupfx.control.journeys.ToolbarSteps.press;
import static org.markupfx.control.journeys.ToolbarSteps.table;
import static org.markupfx.control.journeys.ToolbarSteps.typeSize;
import static org.markupfx.control.journeys.ToolbarSteps.typeWidth;

import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.markupfx.control.EditorTheme;
import org.markupfx.core.MarkupAction;

/** Writes a report from nothing, and fetches some readings from another file on the way. */
@Tag("slow")
class ReportJourneyTest extends JourneyFixture {
    @Test
    void writesAReport() throws IOException {
        Sitting sitting = sitDown("The report");
        sitting.take(
                resize(1300, 640),
                type("# River survey\n"),
                type("We recieved **twelve** samples from the weir, and *three* from the meadow.\n"),
                type("## Method\n1. Fill the bottle\nLabel it\n\tDate\nPlace\n\nKeep it cold\n\n"),
                type("The flow is $Q = v A$ at each site.\n"),
                picture("tower.png", "The gauge tower"),
                type("\n## Results\n"),
                table(3, 3),
                type("Site\tDepth\tNitrate\tWeir\t82\t4.1\tMeadow\t47\t9.6\tBridge\t65\t5.0"),
                choose(MarkupAction.HEADER_ROW),
                dragFirstBorder(-90),
                keys("ctrl+z"),
                keys("alt+Left"),
                keys("ctrl+z"),
                clickAfter("9.6"),
                color(MarkupAction.CELL_BACKGROUND, "#fbd0cd"),
                keys("alt+Up"),
                keys("ctrl+End"),
                clickAfter("5.0"),
                keys("Down").then(type("Nitrate is highest at the meadow.")),
                choose(MarkupAction.FOOTNOTE).then(type("Measured twice.")),
                correct("recieved"),
                dragOver("highest at the meadow"),
                color(MarkupAction.TEXT_COLOR, "#8c1d18"),
                keys("alt+o").then(keys("b")),
                typeSize("16"),
                press(MarkupAction.FORMAT_PAINTER),
                dragOver("each site"),
                clickAfter("Label it"),
                type(" \"A\" -- or B..."),
                choose(MarkupAction.FOOTNOTE).then(type("In pencil.")),
                doubleClick("Bridge"),
                color(MarkupAction.HIGHLIGHT, "#12407f"),
                doubleClick("Weir"),
                press(MarkupAction.LAST_HIGHLIGHT),
                click("img[alt^='The gauge']"),
                typeWidth(120),
                saveAs("report.html"));
        sitting.take(
                openFile("readings.html", Documents.readings(400, "")),
                wheel(30),
                search("Day 350:"),
                closeSearch(),
                keys("Home shift+Down shift+End ctrl+c")
                        .then(reopen("report.html"))
                        .then(clickAfter("at each site."))
                        .then(keys("Return ctrl+v")),
                keys("shift+Up shift+Home").then(press(MarkupAction.BULLET_LIST)),
                zoom(1.5),
                resize(700, 500),
                clickAfter("from the meadow."),
                keys("Return").then(picture("weir.jpg", "The weir in March")),
                theme(EditorTheme.DARK),
                clickAfter("Keep it cold"),
                keys("alt+Up"),
                zoom(1),
                resize(1000, 700),
                click("img[alt^='The weir']"),
                dragCorner(553),
                theme(EditorTheme.LIGHT),
                search("meadow"),
                replaceAll("pasture"),
                closeSearch(),
                doubleClick("samples"),
                everyShortcut(),
                type("bottles").then(keys("ctrl+z ctrl+y")),
                keys("ctrl+Home").then(keys("ctrl+shift+e")),
                keys("End ctrl+shift+m").then(type(", spring")).then(keys("ctrl+shift+m")),
                clickAfter("Results").then(keys("Home")),
                choose(MarkupAction.PAGE_BREAK));
        assertEndsAs("report-written.html");
    }
}
