package org.markupfx.control.journeys;

import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.input.DataFormat;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.markupfx.control.MarkupMenu;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.Fx;

/** An editor with everything switched on, under a menu bar, and a folder of pictures. */
abstract class JourneyFixture extends EditorFixture {
    private static final String UUID = "\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}";

    @TempDir
    Path folder;

    private Sitting sitting;
    private double width;
    private double height;

    @BeforeEach
    void rememberTheWindow() {
        width = fx(stage::getWidth);
        height = fx(stage::getHeight);
    }

    /** The name is in every failure, and orders the shortcuts that are tried. */
    Sitting sitDown(String name) throws IOException {
        Desktop.assumeX();
        TestPictures.writeAll(folder);
        open(() -> Everything.newEditor(folder));
        onFx(() -> root.setTop(new MenuBar(new MarkupMenu(editor).getMenus().toArray(Menu[]::new))));
        ClipboardSteps.copy(Map.of(DataFormat.PLAIN_TEXT, "copied earlier"));
        Fx.awaitLayout(stage.getScene());
        sitting = new Sitting(name, editor, heard, folder);
        return sitting;
    }

    /** The window is shared with other tests. */
    @AfterEach
    void getUp() {
        if (sitting != null) {
            sitting.close();
            Desktop.show(stage);
            Desktop.resize(stage, width, height);
        }
    }

    /** In an HTML file, line ends only lay out the source. {@code NEW} stands for the random name of an added picture. */
    void assertEndsAs(String resource) {
        sitting.assertEveryCheckHasApplied();
        String expected = Documents.read(resource);
        Documents.assertSame(
                "The document is not " + resource,
                sitting.saved().replaceAll(UUID, "NEW"),
                sitting.isMarkdown ? expected : expected.replace(">\n", ">"));
    }
}
