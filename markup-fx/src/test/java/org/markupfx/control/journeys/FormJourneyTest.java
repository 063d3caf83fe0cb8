package org.markupfx.control.journeys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.journeys.AidSteps.correct;
import static org.markupfx.control.journeys.ClipboardSteps.pasteHtml;
import static org.markupfx.control.journeys.HostSteps.host;
import static org.markupfx.control.journeys.HostSteps.newDocument;
import static org.markupfx.control.journeys.HostSteps.openFile;
import static org.markupfx.control.journeys.HostSteps.reopen;
import static org.markupfx.control.journeys.HostSteps.resize;
import static org.markupfx.control.journeys.HostSteps.saveAs;
import static org.markupfx.control.journeys.HostSteps.theme;
import static org.markupfx.control.journeys.HostSteps.zoom;
import static org.markupfx.control.journeys.KeySteps.keys;
import static org.markupfx.control.journeys.KeySteps.selectAll;
import static org.markupfx.control.journeys.KeySteps.type;
import static org.markupfx.control.journeys.MouseSteps.click;
import static org.markupfx.control.journeys.MouseSteps.clickAfter;
import static org.markupfx.control.journeys.MouseSteps.doubleClick;
import static org.markupfx.control.journeys.MouseSteps.tick;
import static org.markupfx.control.journeys.SearchSteps.closeSearch;
import static org.markupfx.control.journeys.SearchSteps.replaceAll;
import static org.markupfx.control.journeys.SearchSteps.search;
import static org.markupfx.control.journeys.ToolbarSteps.formula;
import static org.markupfx.control.journeys.ToolbarSteps.picture;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.markupfx.control.EditorTheme;
import org.markupfx.core.DocumentRegion;
import org.markupfx.core.RegionButton;

/** Fills in a form whose questions are locked regions, while the host adds to it. */
@Tag("slow")
class FormJourneyTest extends JourneyFixture {
    @Test
    void fillsInAForm() throws IOException {
        Sitting sitting = sitDown("The form");
        sitting.take(
                openFile("form.html"),
                host(
                        "add buttons",
                        view -> view.getRegionButtons().put("damage", List.of(new RegionButton("help", "Help")))),
                type("Gauge 4, by the old adress of the mill"),
                correct("adress"),
                clickAfter("What is damaged?"),
                type("no").then(keys("BackSpace Delete Return")),
                click("#damage p"),
                type("- The lid is cracked\nThe cable is loose\nThe float sticks"),
                keys("alt+Up alt+Up alt+Up"),
                click(".markup-region-button"),
                click("#cost p"),
                keys("shift+Tab shift+Tab"),
                picture("bridge.jpg", "The lid"),
                keys("Return").then(picture("meadow.jpg", "The cable")),
                resize(620, 460),
                tick("The power is off"),
                zoom(1.5),
                click("#cost p"),
                pasteHtml("<table><tr><td>Lid</td><td>30</td></tr><tr><td>Cable</td><td>12</td></tr></table>"),
                host("add a question", view -> {
                    view.addRegion(DocumentRegion.locked("ask-when"), "<h3>When can it be mended?</h3>");
                    view.addRegion(DocumentRegion.editable("when").withPromptText("A day"), "");
                }),
                theme(EditorTheme.DARK),
                click("#when p"),
                type("After the thaw, in "),
                formula("n + 2"),
                keys("End").then(type(" weeks")),
                selectAll(),
                type("x"),
                keys("ctrl+z"),
                saveAs("filled.html"),
                newDocument(),
                type("Ring the mill"),
                keys("Return ".repeat(14).strip()),
                reopen("filled.html"),
                zoom(1),
                resize(1000, 720),
                search("damaged"),
                replaceAll("broken"),
                closeSearch(),
                host("lock the first answer", view -> view.updateRegion(DocumentRegion.locked("site"))),
                doubleClick("mill"),
                keys("Delete"),
                keys("ctrl+c")
                        .then(clickAfter("The float sticks"))
                        .then(type(" near the "))
                        .then(keys("ctrl+v")),
                keys("ctrl+End"));
        assertEndsAs("form-filled.html");
        assertThat(heard.all("button")).contains("damage help");
    }
}
