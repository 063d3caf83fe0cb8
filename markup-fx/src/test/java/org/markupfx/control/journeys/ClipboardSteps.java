package org.markupfx.control.journeys;

import static org.markupfx.control.support.Fx.onFx;

import java.util.Map;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.OtherProgram;
import org.markupfx.core.Patience;

/** Steps with the system's clipboard. The checks use it too, so a step copies what it pastes. */
final class ClipboardSteps {
    private ClipboardSteps() {}

    static void copy(Map<DataFormat, Object> content) {
        onFx(() -> Clipboard.getSystemClipboard().setContent(content));
    }

    static Step pasteText(String text) {
        return Step.atCaret("paste the text \"%.40s\"".formatted(text.replace("\n", "\\n")), sitting -> {
            copy(Map.of(DataFormat.PLAIN_TEXT, text));
            Desktop.keys("ctrl+v");
        });
    }

    static Step pasteHtml(String html) {
        return Step.atCaret("paste %.60s".formatted(html), sitting -> {
            copy(Map.of(DataFormat.HTML, html));
            Desktop.keys("ctrl+v");
        });
    }

    /** The flavours are those of {@link OtherProgram#copy}. Its answer may come after later keys, so it is waited for. */
    static Step pasteFrom(OtherProgram program, String flavour, String content) {
        return Step.atCaret("paste " + flavour + " from another program", sitting -> {
            String before = sitting.html();
            program.copy(flavour, content);
            Desktop.keys("ctrl+v");
            Patience.until("the paste", () -> !sitting.html().equals(before));
        });
    }
}
