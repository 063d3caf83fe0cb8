package org.markupfx.demo.examples;

import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToolBar;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.control.ToolbarPosition;
import org.markupfx.control.ToolbarStyle;

/** A form in a dialog. Escape cancels it, and Ctrl+Enter sends it from anywhere. */
public final class FormDialog extends Application {
    @Override
    public void start(Stage stage) {
        MarkupEditorView sent = new MarkupEditorView();
        sent.setEditable(false);
        sent.setToolbarPosition(ToolbarPosition.NONE);
        sent.setPromptText("Nothing has been sent");

        Button report = new Button("_Report a Problem…");
        report.setOnAction(event -> form(stage).showAndWait().ifPresent(sent::setHtml));
        stage.setTitle("Form Dialog");
        stage.setScene(new Scene(new BorderPane(sent, new ToolBar(report), null, null, null)));
        stage.show();
        Platform.runLater(stage::sizeToScene); // On Linux, the first window can open at 200 by 200.
    }

    private static Dialog<String> form(Stage owner) {
        TextField subject = new TextField();
        MarkupEditorView details = new MarkupEditorView();
        details.setToolbarStyle(ToolbarStyle.COMPACT);
        details.setPrefSize(560, 240);

        ButtonType send = new ButtonType("Send", ButtonBar.ButtonData.OK_DONE);
        Dialog<String> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.setTitle("Report a Problem");
        DialogPane pane = dialog.getDialogPane();
        pane.setContent(new VBox(6, label("_Subject", subject), subject, label("_Details", details), details));
        pane.getButtonTypes().addAll(ButtonType.CANCEL, send);

        KeyCombination sendKeys = KeyCombination.valueOf("Shortcut+Enter");
        pane.addEventHandler(KeyEvent.KEY_PRESSED, key -> {
            if (sendKeys.match(key)) {
                ((Button) pane.lookupButton(send)).fire();
            }
        });
        dialog.setResultConverter(button -> button == send ? heading(subject.getText()) + details.getHtml() : null);
        dialog.setOnShown(event -> Platform.runLater(subject::requestFocus));
        dialog.setOnHidden(event -> details.dispose());
        return dialog;
    }

    private static Label label(String text, Node field) {
        Label label = new Label(text);
        label.setMnemonicParsing(true);
        label.setLabelFor(field);
        return label;
    }

    private static String heading(String text) {
        return "<h2>" + text.replace("&", "&amp;").replace("<", "&lt;") + "</h2>";
    }
}
