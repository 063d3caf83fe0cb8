package org.markupfx.demo.examples;

import java.util.concurrent.CompletableFuture;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.concurrent.Task;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import org.markupfx.control.DocumentSnapshot;
import org.markupfx.control.MarkupEditorView;

/** Loads 10,000 paragraphs and writes their Markdown without blocking the JavaFX thread. */
public final class LongDocument extends Application {
    @Override
    public void start(Stage stage) {
        MarkupEditorView editor = new MarkupEditorView();
        editor.setMarkdownMode(true);
        ProgressBar progress = new ProgressBar();
        Label counts = new Label();
        Label status = new Label();
        String html = "<p>One more paragraph.</p>".repeat(10_000);

        Task<Void> loading = editor.loadHtml(html);
        progress.progressProperty().bind(loading.progressProperty());
        loading.setOnFailed(event -> status.setText(loading.getException().getMessage()));
        counts.textProperty().bind(editor.textCountsProperty().map(now -> now.getWords() + " words"));

        Button write = new Button("Write Markdown");
        write.setOnAction(event -> {
            DocumentSnapshot snapshot = editor.takeSnapshot();
            CompletableFuture.supplyAsync(snapshot::getMarkdown)
                    .thenAcceptAsync(markdown -> status.setText(markdown.length() + " characters"), Platform::runLater);
        });

        stage.setTitle("Long Document");
        stage.setScene(
                new Scene(new BorderPane(editor, null, null, new ToolBar(progress, counts, write, status), null)));
        stage.show();
        Platform.runLater(stage::sizeToScene); // On Linux, the first window can open at 200 by 200.
    }
}
