package org.markupfx.demo.examples;

import javafx.application.Application;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.scene.Scene;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.markupfx.control.CustomAction;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.control.ToolbarPosition;
import org.markupfx.control.ToolbarStyle;
import org.markupfx.core.ToolbarContents;

/** A message box that grows with its text, under the messages sent. */
public final class Chat extends Application {
    @Override
    public void start(Stage stage) {
        VBox messages = new VBox(8, message("<p>Is the <strong>report</strong> ready?</p>"));
        messages.setPadding(new Insets(8));
        ScrollPane history = new ScrollPane(messages);
        history.setFitToWidth(true);
        messages.heightProperty().addListener((unused, old, now) -> history.setVvalue(history.getVmax()));

        MarkupEditorView box = new MarkupEditorView();
        box.setSizeToContent(true);
        box.setMaxHeight(240);
        box.setToolbarStyle(ToolbarStyle.COMPACT);
        box.setToolbarPosition(ToolbarPosition.BOTTOM);
        box.setPromptText("Write a message");

        box.setToolbarContents(ToolbarContents.builder()
                .group(ToolbarContents.Group.STYLE, false)
                .group(ToolbarContents.Group.INSERT, false)
                .group(ToolbarContents.Group.SEARCH, false)
                .build());
        box.getCustomActions()
                .add(CustomAction.builder("Send", view -> {
                            messages.getChildren().add(message(view.getHtml()));
                            view.setHtml("");
                        })
                        .shortcut(KeyCombination.valueOf("Shortcut+Enter"))
                        .enabledWhen(MarkupEditorView::isModified)
                        .build());

        stage.setTitle("Chat");
        stage.setScene(new Scene(new BorderPane(history, null, null, box, null), 520, 480));
        stage.show();
        Platform.runLater(stage::sizeToScene); // On Linux, the first window can open at 200 by 200.
        box.requestFocus();
    }

    private static MarkupEditorView message(String html) {
        MarkupEditorView view = new MarkupEditorView(html);
        view.setEditable(false);
        view.setSizeToContent(true);
        view.setToolbarPosition(ToolbarPosition.NONE);
        return view;
    }
}
