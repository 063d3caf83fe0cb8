package org.markupfx.demo.examples;

import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import org.markupfx.control.MarkupEditorView;

/** An editor that a screen reader can name and follow. */
public final class Minutes extends Application {
    @Override
    public void start(Stage stage) {
        stage.setTitle("Minutes");
        MarkupEditorView editor = new MarkupEditorView("<h1>Agreed</h1><p></p>");
        Label label = new Label("Minutes");
        label.setLabelFor(editor);
        editor.setAccessibleHelp("What was agreed at the meeting");
        editor.setScreenReaderMode(true);
        stage.setScene(new Scene(new BorderPane(editor, label, null, null, null)));
        stage.show();
        Platform.runLater(stage::sizeToScene); // On Linux, the first window can open at 200 by 200.
    }
}
