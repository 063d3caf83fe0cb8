package org.markupfx.demo.examples;

import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.control.MarkupToolbar;
import org.markupfx.control.ToolbarPosition;

/** Two editors with one toolbar. */
public final class SharedToolbar extends Application {
    @Override
    public void start(Stage stage) {
        MarkupEditorView question = new MarkupEditorView("<h2>Question</h2><p>What is <em>WYSIWYG</em>?</p>");
        MarkupEditorView answer = new MarkupEditorView("<h2>Answer</h2><p>What you see is what you get.</p>");
        question.setToolbarPosition(ToolbarPosition.NONE);
        answer.setToolbarPosition(ToolbarPosition.NONE);
        BorderPane root = new BorderPane(new SplitPane(question, answer));
        root.setTop(new MarkupToolbar(question, answer));

        stage.setTitle("Shared Toolbar");
        stage.setScene(new Scene(root, 900, 480));
        stage.show();
        Platform.runLater(stage::sizeToScene); // On Linux, the first window can open at 200 by 200.
    }
}
