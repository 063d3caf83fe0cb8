package org.markupfx.demo.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.core.DocumentFormat;
import org.markupfx.core.MarkdownFiles;

/** Edits and saves a Markdown file, here a temporary one, in Markdown mode. */
public final class MarkdownNotes extends Application {
    @Override
    public void start(Stage stage) throws IOException {
        Path file = Files.createTempFile("notes", ".md");
        file.toFile().deleteOnExit();
        MarkdownFiles.write(file, withDog("::: tip\nFeed the __cat__\nat noon.\n:::\n"));

        MarkupEditorView editor = new MarkupEditorView();
        editor.setMarkdownMode(true);
        editor.setMarkdown(MarkdownFiles.read(file));

        Label status = new Label();
        Button save = new Button("Save");
        save.setOnAction(event -> {
            try {
                MarkdownFiles.write(file, editor.getMarkdown());
                status.setText(MarkdownFiles.read(file).replace('\n', '⏎'));
            } catch (IOException e) {
                status.setText(e.getMessage());
            }
        });

        stage.setTitle("Markdown Notes");
        stage.setScene(new Scene(new BorderPane(editor, null, null, new ToolBar(save, status), null)));
        stage.show();
        Platform.runLater(stage::sizeToScene); // On Linux, the first window can open at 200 by 200.
    }

    /** An edit needs no editor. */
    private static String withDog(String original) {
        DocumentFormat format = DocumentFormat.builder().markdownMode(true).build();
        String html = format.fromMarkdown(original);
        return format.toMarkdown(html.replace("cat", "dog"), original);
    }
}
