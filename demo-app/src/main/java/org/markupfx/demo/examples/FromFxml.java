package org.markupfx.demo.examples;

import java.io.IOException;
import javafx.application.Application;
import javafx.fxml.FXMLLoader;
import javafx.scene.Scene;
import javafx.stage.Stage;

/** An editor declared in FXML. */
public final class FromFxml extends Application {
    @Override
    public void start(Stage stage) throws IOException {
        stage.setScene(new Scene(FXMLLoader.load(FromFxml.class.getResource("editor.fxml"))));
        stage.show();
    }
}
