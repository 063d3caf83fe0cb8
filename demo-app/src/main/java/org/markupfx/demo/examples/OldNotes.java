package org.markupfx.demo.examples;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.concurrent.Task;
import javafx.geometry.Bounds;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.BorderPane;
import javafx.scene.web.WebView;
import javafx.stage.Stage;
import org.markupfx.control.MarkupDelegate;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.core.ExistingElement;
import org.markupfx.core.Extension;
import org.markupfx.core.ExtensionElement;

/** Edits a note that another editor saved, and keeps its layout, its check boxes and the comment at its start. */
public final class OldNotes extends Application {
    private static final String NOTE = """
            <!--version 3-->
            <table style="float: right; width: 40%" border="1" cellpadding="6"><tr><td>Due on Friday</td></tr></table>
            <div>Buy <input type="checkbox"><!--t1--> nails</div>
            <div>and <input type="checkbox" checked><!--t2--> paint.</div>
            <ol type="a"><li>Sand</li><li>Prime</li></ol>
            """;

    @Override
    public void start(Stage stage) {
        MarkupEditorView editor = new MarkupEditorView();
        editor.setTextStylesAllowed(true);
        editor.setLayoutAllowed(true);
        editor.setEmbedsAllowed(true);
        editor.setSourceViewAllowed(true);
        adoptOldMarkup(editor);
        editor.setHtml(NOTE);

        WebView preview = new WebView();
        Button show = new Button("Preview");
        show.setOnAction(event -> {
            preview.getEngine().loadContent(editor.exportPage());
        });

        Label saved = new Label();
        Button save = new Button("Save in the Background");
        save.setOnAction(event -> {
            Task<String> task = new Task<>() {
                @Override
                protected String call() throws InterruptedException, ExecutionException, TimeoutException {
                    String html =
                            editor.takeSnapshotAsync().get(10, TimeUnit.SECONDS).getHtml();
                    return "Saved: " + html;
                }
            };
            saved.textProperty().bind(task.valueProperty());
            new Thread(task).start();
        });

        stage.setTitle("Old Notes");
        stage.setScene(new Scene(
                new BorderPane(new SplitPane(editor, preview), new ToolBar(show, save), null, saved, null), 1000, 500));
        stage.show();
        Platform.runLater(stage::sizeToScene); // On Linux, the first window can open at 200 by 200.
    }

    private static void adoptOldMarkup(MarkupEditorView editor) {
        Extension box = Extension.inlineAtom("box", "span")
                .attribute("data-done")
                .attribute("data-id", Pattern.compile("\\w+"))
                .text(attributes -> attributes.containsKey("data-done") ? "☑" : "☐")
                .selectedOnClick(false)
                .adoptElements("input", OldNotes::readBox)
                .saveAs((attributes, content) -> "<input type=\"checkbox\""
                        + (attributes.containsKey("data-done") ? " checked>" : ">")
                        + (attributes.containsKey("data-id") ? "<!--" + attributes.get("data-id") + "-->" : ""))
                .build();
        Extension version = Extension.metadata("version")
                .attribute("data-number", Pattern.compile("\\d+"))
                .adoptComments(text -> text.startsWith("version ")
                        ? Optional.of(Map.of("data-number", text.substring("version ".length())))
                        : Optional.empty())
                .saveAs((attributes, content) -> "<!--version " + attributes.getOrDefault("data-number", "1") + "-->")
                .build();
        editor.getExtensions().addAll(box, version);
        editor.setDelegate(new MarkupDelegate() {
            @Override
            public void markupElementClicked(MarkupEditorView view, ExtensionElement element, Bounds bounds) {
                boolean isDone = element.attributes().containsKey("data-done");
                view.setElementAttribute(element, "data-done", isDone ? null : "");
            }
        });
    }

    private static Optional<Map<String, String>> readBox(ExistingElement input) {
        if (!"checkbox".equals(input.getAttributes().get("type"))) {
            return Optional.empty();
        }
        Map<String, String> attributes = new HashMap<>();
        if (input.getAttributes().containsKey("checked")) {
            attributes.put("data-done", "");
        }
        input.takeNextComment().ifPresent(id -> attributes.put("data-id", id));
        return Optional.of(attributes);
    }
}
