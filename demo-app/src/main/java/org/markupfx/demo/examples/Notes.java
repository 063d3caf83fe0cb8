package org.markupfx.demo.examples;

import javafx.application.Application;
import javafx.application.Platform;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.core.PlainText;

/** A list of notes, and one editor for whichever is selected. */
public final class Notes extends Application {
    @Override
    public void start(Stage stage) {
        ListView<StringProperty> notes = new ListView<>();
        notes.setCellFactory(list -> new TitleCell());
        notes.setPrefWidth(200);
        MarkupEditorView editor = new MarkupEditorView();
        editor.setPromptText("Write a note");

        notes.getSelectionModel().selectedItemProperty().addListener((unused, old, note) -> {
            if (old != null) {
                editor.htmlProperty().unbindBidirectional(old);
            }
            if (note != null) {
                editor.htmlProperty().bindBidirectional(note);
            }
            editor.setDisable(note == null);
        });
        notes.getItems().add(new SimpleStringProperty("<h1>Shopping</h1><ul><li>Bread<li>Tea</ul>"));
        notes.getItems().add(new SimpleStringProperty("<h1>Ideas</h1><p>Paint the <b>door</b>.</p>"));
        notes.getSelectionModel().selectFirst();

        Button add = new Button("New Note");
        add.setMaxWidth(Double.MAX_VALUE);
        add.setOnAction(event -> {
            notes.getItems().add(new SimpleStringProperty(""));
            notes.getSelectionModel().selectLast();
            editor.requestFocus();
        });

        BorderPane side = new BorderPane(notes, null, null, add, null);
        stage.setTitle("Notes");
        stage.setScene(new Scene(new BorderPane(editor, null, null, null, side)));
        stage.getScene().getAccelerators().put(KeyCombination.valueOf("Shortcut+N"), add::fire);
        stage.show();
        Platform.runLater(stage::sizeToScene); // On Linux, the first window can open at 200 by 200.
    }

    private static final class TitleCell extends ListCell<StringProperty> {
        TitleCell() {
            textProperty().bind(itemProperty().flatMap(note -> note).map(TitleCell::title));
            // Keeps a long title from widening the list.
            setPrefWidth(0);
        }

        private static String title(String html) {
            return PlainText.fromHtml(html).strip().lines().findFirst().orElse("Untitled");
        }
    }
}
