package org.markupfx.demo.examples;

import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.stage.Stage;
import org.markupfx.control.MarkupEditorView;

/** An editor in a window. */
public final class Simplest extends Application {
    @Override
    public void start(Stage stage) {
        stage.setTitle("Simplest");
        MarkupEditorView editor = new MarkupEditorView("<p>Hello, <strong>world</strong></p>");
        stage.setScene(new Scene(editor));
        stage.show();
        Platform.runLater(stage::sizeToScene); // On Linux, the first window can open at 200 by 200.
    }
}
