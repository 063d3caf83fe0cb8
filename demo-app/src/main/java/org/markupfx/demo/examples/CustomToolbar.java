package org.markupfx.demo.examples;

import java.time.LocalDate;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import org.markupfx.control.CustomAction;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.control.MarkupMenu;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.ParagraphStyle;
import org.markupfx.core.ToolbarContents;

/** Fewer actions, one of the host's own, and a node at the toolbar's end. */
public final class CustomToolbar extends Application {
    @Override
    public void start(Stage stage) {
        MarkupEditorView editor = new MarkupEditorView("<h1>Minutes</h1><p>Press Shortcut+D for the date.</p>");
        editor.setToolbarContents(ToolbarContents.builder()
                .group(ToolbarContents.Group.CORRECTION, true)
                .group(ToolbarContents.Group.INSERT, false)
                .without(MarkupAction.SUBSCRIPT, MarkupAction.SUPERSCRIPT)
                .paragraphStyles(ParagraphStyle.P, ParagraphStyle.H1, ParagraphStyle.H2)
                .build());
        editor.setToolbarContents(editor.getToolbarContents().toBuilder()
                .priority(MarkupAction.CODE, MarkupAction.TASK_LIST)
                .build());
        editor.setShortcuts(MarkupAction.STRIKE, KeyCombination.valueOf("Shortcut+Shift+S"));

        editor.getCustomActions()
                .add(CustomAction.builder(
                                "Date", view -> view.insertText(LocalDate.now().toString()))
                        .shortcut(KeyCombination.valueOf("Shortcut+D"))
                        .build());

        CheckBox editable = new CheckBox("Edit");
        editable.selectedProperty().bindBidirectional(editor.editableProperty());
        editor.getToolbar().getRightItems().add(editable);

        BorderPane root = new BorderPane(editor);
        root.setTop(new MenuBar(new MarkupMenu(editor).getMenus().toArray(Menu[]::new)));
        stage.setTitle("Custom Toolbar");
        stage.setScene(new Scene(root));
        stage.show();
        Platform.runLater(stage::sizeToScene); // On Linux, the first window can open at 200 by 200.
    }
}
