package org.markupfx.control.journeys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.journeys.AidSteps.correct;
import static org.markupfx.control.journeys.AidSteps.suggest;
import static org.markupfx.control.journeys.ClipboardSteps.pasteFrom;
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
import static org.markupfx.control.journeys.MouseSteps.clickAfter;
import static org.markupfx.control.journeys.MouseSteps.doubleClick;
import static org.markupfx.control.journeys.MouseSteps.dragOver;
import static org.markupfx.control.journeys.MouseSteps.wheel;
import static org.markupfx.control.journeys.ToolbarSteps.choose;
import static org.markupfx.control.journeys.ToolbarSteps.color;
import static org.markupfx.control.journeys.ToolbarSteps.link;
import static org.markupfx.control.journeys.ToolbarSteps.press;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.markupfx.control.EditorTheme;
import org.markupfx.control.support.OtherProgram;
import org.markupfx.core.ImageServer;
import org.markupfx.core.MailBody;
import org.markupfx.core.MarkupAction;

/** Answers a mail between its quoted lines, with pieces from another program. */
class MailJourneyTest extends JourneyFixture {
    @Test
    void answersAMail() throws IOException {
        try (OtherProgram program = new OtherProgram();
                ImageServer server = new ImageServer()) {
            Sitting sitting = sitDown("The mail");
            readANewsletter(sitting, server);
            answer(sitting, program);
        }
        assertEndsAs("mail-answered.html");
        MailBody mail = fx(() -> editor.getDocumentFormat().toMail(editor.getHtml(), folder, editor.getResources()));
        assertThat(mail.getText()).contains("Wednesday suits us", "> Which day suits you?");
        assertThat(mail.getImages()).hasSize(3);
        assertThat(mail.getMissingImages()).isEmpty();
    }

    /** Its photo has moved, and its counter never ends. The counter lies out of view, where nothing need be drawn. */
    private void readANewsletter(Sitting sitting, ImageServer server) throws IOException {
        String photo = server.on("/photo", ImageServer.gzipped(Files.readAllBytes(folder.resolve("weir.jpg"))));
        String moved = server.on("/moved", ImageServer.redirect(308, photo));
        String newsletter = "<h1>From the boat club</h1>"
                + "<p><img src=\"" + moved + "\" alt=\"The weir\" width=\"400\"></p>"
                + "<p>The river is high.</p>".repeat(60)
                + "<p><img src=\"" + server.on("/counter", ImageServer.endless()) + "\"></p>";
        onFx(() -> editor.setRemoteImagesAllowed(true));
        sitting.take(
                openFile("newsletter.html", newsletter)
                        .then(Step.anywhere("wait for the request", unused -> server.awaitRequests("/counter", 1))),
                wheel(2),
                newDocument().then(Step.anywhere("wait for its end", unused -> server.awaitHangUp("/counter"))));
        onFx(() -> editor.setRemoteImagesAllowed(false));
        assertThat(server.requests("/photo")).hasSize(1);
    }

    /** The window stays clear of the other program's, which lies on top of it. */
    private void answer(Sitting sitting, OtherProgram program) {
        sitting.take(
                openFile("mail.html"),
                clickAfter("Which day suits you?"),
                keys("alt+Down"),
                keys("alt+Up"),
                keys("End Return Return").then(type("Wensday suits us, from nine.")),
                correct("Wensday"),
                keys("ctrl+Home").then(type("Hello, and thank you for the plan ")),
                suggest(":smiley"),
                type("\nI have asked "),
                suggest("@work"),
                type("to bring the ladder. The rules are at www.example.org/boats \n"),
                pasteFrom(
                        program,
                        "html",
                        "<table><tr><th>Part</th><th>Price</th></tr><tr><td>Rope</td>"
                                + "<td style=\"color: #1d5c2e\">14</td></tr></table><p>Both are in stock.</p>"),
                resize(560, 480),
                doubleClick("stock"),
                press(MarkupAction.ITALIC),
                link("https://example.org/stock"),
                keys("End Return"),
                pasteFrom(program, "image", folder.resolve("chart.png").toString()),
                theme(EditorTheme.DARK),
                wheel(14),
                dragOver("Please bring boots."),
                keys("BackSpace"),
                keys("ctrl+z"),
                color(MarkupAction.HIGHLIGHT, "#fff2a1"),
                zoom(1.25),
                keys("Next"),
                keys("ctrl+End"),
                saveAs("draft.html"),
                openFile("cheers.html", Documents.readings(200, " \ud83d\ude00")),
                zoom(1),
                resize(900, 700),
                selectAll(),
                wheel(20),
                keys("Delete"),
                reopen("draft.html"),
                theme(EditorTheme.LIGHT),
                clickAfter("Do you need the boat?"),
                keys("Return Return"),
                pasteFrom(program, "text", "Yes, for the morning.\nWe will bring it back by noon."),
                keys("shift+Home").then(choose("18")));
    }
}
