package org.markupfx.demo.examples;

import javafx.application.Application;
import javafx.application.Platform;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.viewer.MarkupViewer;

/** A list that shows each note in a viewer, and one editor for whichever is selected. */
public final class Notes extends Application {
    @Override
    public void start(Stage stage) {
        ListView<StringProperty> notes = new ListView<>();
        TextField search = new TextField();
        search.setPromptText("Find");
        notes.setCellFactory(list -> new NoteCell(search));
        notes.setPrefWidth(240);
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
        notes.getItems()
                .add(new SimpleStringProperty(
                        "<h1>Shopping</h1><ul><li data-checked=true>Bread<li data-checked=false>Tea</ul>"));
        notes.getItems().add(new SimpleStringProperty("<h1>Ideas</h1><p>Paint the <b>door</b>.</p>"));
        notes.getSelectionModel().selectFirst();

        Button add = new Button("New Note");
        add.setMaxWidth(Double.MAX_VALUE);
        add.setOnAction(event -> {
            notes.getItems().add(new SimpleStringProperty(""));
            notes.getSelectionModel().selectLast();
            editor.requestFocus();
        });

        BorderPane side = new BorderPane(notes, search, null, add, null);
        stage.setTitle("Notes");
        stage.setScene(new Scene(new BorderPane(editor, null, null, null, side)));
        stage.getScene().getAccelerators().put(KeyCombination.valueOf("Shortcut+N"), add::fire);
        stage.show();
        Platform.runLater(stage::sizeToScene); // On Linux, the first window can open at 200 by 200.
    }

    private static final class NoteCell extends ListCell<StringProperty> {
        private final MarkupViewer viewer = new MarkupViewer();

        NoteCell(TextField search) {
            viewer.htmlProperty().bind(itemProperty().flatMap(note -> note));
            viewer.setOnTaskToggled(event -> getItem().set(event.getDocument()));
            viewer.setFocusTraversable(false);
            viewer.setStyle("-fx-font-size: 12px");
            viewer.markMatches(search.getText());
            search.textProperty().addListener((unused, old, text) -> viewer.markMatches(text));
        }

        @Override
        protected void updateItem(StringProperty note, boolean empty) {
            super.updateItem(note, empty);
            setGraphic(empty ? null : viewer);
        }

        /** A screen reader reads a list by its cells' texts. */
        @Override
        public Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
            return attribute == AccessibleAttribute.TEXT
                    ? viewer.getText()
                    : super.queryAccessibleAttribute(attribute, parameters);
        }
    }
}
