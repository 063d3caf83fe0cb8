package org.markupfx.control.journeys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import javafx.stage.Stage;
import org.markupfx.control.EditorTheme;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.control.support.Desktop;

/** What a person does through the application around the editor. */
final class HostSteps {
    private HostSteps() {}

    /** One of this package's resources, as a file. */
    static Step openFile(String name) {
        return openFile(name, Documents.read(name));
    }

    static Step openFile(String name, String content) {
        return Step.atCaret(
                "open " + name, sitting -> open(sitting, Files.writeString(sitting.folder.resolve(name), content)));
    }

    static Step newDocument() {
        return openFile("new.html", "");
    }

    static Step saveAs(String name) {
        return Step.anywhere("save as " + name, sitting -> {
            Files.copy(Documents.save(sitting), sitting.folder.resolve(name));
            onFx(sitting.editor::markSaved);
        });
    }

    static Step reopen(String name) {
        return Step.atCaret("open " + name + " again", sitting -> open(sitting, sitting.folder.resolve(name)));
    }

    private static void open(Sitting sitting, Path file) throws IOException {
        sitting.isMarkdown = Documents.isMarkdown(file);
        Documents.open(sitting.editor, file);
        sitting.opened = sitting.saved();
    }

    static Step zoom(double factor) {
        return host("zoom to " + factor, editor -> editor.setZoom(factor));
    }

    static Step theme(EditorTheme theme) {
        return host("take the theme " + theme, editor -> editor.setTheme(theme));
    }

    static Step resize(int width, int height) {
        return Step.anywhere("resize the window to %d by %d".formatted(width, height), sitting -> {
            Stage stage = fx(() -> (Stage) sitting.editor.getScene().getWindow());
            Desktop.resize(stage, width, height);
            await(() -> assertThat(stage.getScene().getHeight()).isBetween(height - 40.0, (double) height));
        });
    }

    /** Any other call of the host's. */
    static Step host(String name, Consumer<MarkupEditorView> call) {
        return Step.anywhere(name, sitting -> onFx(() -> call.accept(sitting.editor)));
    }
}
