package org.markupfx.demo.examples;

import java.io.IOException;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.fxml.FXMLLoader;
import javafx.scene.Scene;
import javafx.stage.Stage;

/** An editor declared in FXML. */
public final class FromFxml extends Application {
    @Override
    public void start(Stage stage) throws IOException {
        stage.setTitle("From FXML");
        stage.setScene(new Scene(FXMLLoader.load(FromFxml.class.getResource("editor.fxml"))));
        stage.show();
        Platform.runLater(stage::sizeToScene); // On Linux, the first window can open at 200 by 200.
    }
}
