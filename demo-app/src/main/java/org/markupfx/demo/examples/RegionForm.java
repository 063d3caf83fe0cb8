package org.markupfx.demo.examples;

import java.time.LocalDate;
import java.util.List;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.geometry.Insets;
import javafx.scene.Scene;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import org.markupfx.control.MarkupDelegate;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.control.PageSource;
import org.markupfx.core.DocumentRegion;
import org.markupfx.core.RegionButton;

/** A report with fixed headings. Each answer has a button for a menu. */
public final class RegionForm extends Application {
    @Override
    public void start(Stage stage) {
        MarkupEditorView editor = new MarkupEditorView();
        editor.getUserStylesheets().add(PageSource.ofResource(RegionForm.class, "report.css"));
        editor.setRegionsAllowed(true);
        addSection(editor, "summary", "Summary", "What happened?");
        addSection(editor, "actions", "Actions", "What will be done about it?");

        Label status = new Label();
        status.setPadding(new Insets(6));
        editor.setDelegate(new MarkupDelegate() {
            @Override
            public void markupRegionEdited(MarkupEditorView view, String regionId) {
                status.setText("Changed: " + regionId);
            }

            @Override
            public void markupRegionButtonPressed(
                    MarkupEditorView view, String regionId, RegionButton button, Bounds bounds) {
                Bounds onScreen = view.localToScreen(bounds);
                menuFor(view, regionId).show(view, onScreen.getMinX(), onScreen.getMaxY());
            }
        });
        stage.setTitle("Region Form");
        stage.setScene(new Scene(new BorderPane(editor, null, null, status, null)));
        stage.show();
        Platform.runLater(stage::sizeToScene); // On Linux, the first window can open at 200 by 200.
        editor.focusRegion("summary");
    }

    private static void addSection(MarkupEditorView editor, String id, String title, String prompt) {
        editor.addRegion(DocumentRegion.locked(id + "-title").withStyleClass("question"), "<h2>" + title + "</h2>");
        editor.addRegion(DocumentRegion.editable(id).withStyleClass("answer").withPromptText(prompt), "");
        editor.getRegionButtons().put(id, List.of(new RegionButton("more", "More…")));
    }

    private static ContextMenu menuFor(MarkupEditorView editor, String id) {
        DocumentRegion region = editor.getRegions().stream()
                .filter(each -> each.getId().equals(id))
                .findFirst()
                .orElseThrow();
        MenuItem lock = new MenuItem(region.isLocked() ? "Unlock" : "Lock");
        lock.setOnAction(event -> editor.updateRegion(region.withLocked(!region.isLocked())));
        MenuItem date = new MenuItem("Start with the Date");
        date.setDisable(region.isLocked());
        date.setOnAction(event -> {
            editor.focusRegion(id);
            editor.insertText(LocalDate.now() + ": ");
        });
        return new ContextMenu(lock, date);
    }
}
