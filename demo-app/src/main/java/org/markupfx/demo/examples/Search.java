package org.markupfx.demo.examples;

import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import org.markupfx.control.MarkupDelegate;
import org.markupfx.control.MarkupDialog;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.control.SearchBar;
import org.markupfx.control.ToolbarPosition;

/** A read-only document under a search bar that is always there. */
public final class Search extends Application {
    @Override
    public void start(Stage stage) {
        MarkupEditorView editor =
                new MarkupEditorView("<h1>Tea</h1><p>Green tea, black tea and white tea come from one plant.</p>");
        editor.setEditable(false);
        editor.setToolbarPosition(ToolbarPosition.NONE);

        SearchBar bar = new SearchBar(editor);
        editor.setDelegate(new MarkupDelegate() {
            @Override
            public boolean markupShowDialog(MarkupEditorView view, MarkupDialog dialog) {
                if (dialog == MarkupDialog.SEARCH) {
                    bar.requestFocus();
                }
                return dialog == MarkupDialog.SEARCH;
            }
        });
        bar.setQuery("tea");

        stage.setTitle("Search");
        stage.setScene(new Scene(new BorderPane(editor, bar, null, null, null)));
        stage.show();
        Platform.runLater(stage::sizeToScene); // On Linux, the first window can open at 200 by 200.
    }
}
