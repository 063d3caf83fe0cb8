package org.markupfx.control.programs;

import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.nio.file.Path;
import java.util.Map;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.junit.jupiter.api.io.TempDir;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.core.Patience;

/** What the checks against real programs share. Only bin/test-programs runs them. */
abstract class ProgramCheck extends EditorFixture {
    static final String SAMPLE = "<h2>Plan 😀</h2><p>one  two <strong>bold</strong></p><p></p>"
            + "<ul><li data-checked=\"true\"><p>done</p></li><li data-checked=\"false\"><p>open</p></li></ul>"
            + "<ol><li><p>first</p></li></ol>"
            + "<table><tr><th><p>a</p></th><th><p>b</p></th></tr><tr><td><p>1</p></td><td><p>2</p></td></tr></table><p>end</p>";

    @TempDir
    Path home;

    void pressInEditor(String keys) {
        Desktop.show(stage);
        onFx(editor::requestFocus);
        Desktop.keys(keys);
    }

    /** Pastes once the other program's copy has reached the clipboard. */
    void pasteFrom(Runnable copy) {
        onFx(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, "stale")));
        Patience.repeating(
                "a copy",
                copy,
                () -> fx(() -> {
                    Clipboard clipboard = Clipboard.getSystemClipboard();
                    return !clipboard.getContentTypes().isEmpty() && !"stale".equals(clipboard.getString());
                }));
        pressInEditor("ctrl+v");
    }
}
