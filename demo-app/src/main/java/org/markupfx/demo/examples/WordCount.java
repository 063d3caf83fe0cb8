package org.markupfx.demo.examples;

import javafx.application.Application;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import org.markupfx.control.MarkupDelegate;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.control.PageSource;

/** A style sheet, and a script that reports the number of words. */
public final class WordCount extends Application {
    @Override
    public void start(Stage stage) {
        MarkupEditorView editor = new MarkupEditorView("<h1>Chapter one</h1><p>It was a quiet morning.</p>");
        editor.getUserStylesheets().add(PageSource.ofResource(WordCount.class, "book.css"));

        Label count = new Label();
        editor.getUserScripts().add(PageSource.ofResource(WordCount.class, "word-count.js"));
        editor.setDelegate(new MarkupDelegate() {
            @Override
            public void markupMessage(MarkupEditorView view, String message) {
                count.setText(message + " words");
            }
        });

        count.setPadding(new Insets(6));
        stage.setTitle("Word Count");
        stage.setScene(new Scene(new BorderPane(editor, null, null, count, null)));
        stage.show();
        Platform.runLater(stage::sizeToScene); // On Linux, the first window can open at 200 by 200.
    }
}
