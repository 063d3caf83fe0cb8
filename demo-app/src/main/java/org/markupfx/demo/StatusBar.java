package org.markupfx.demo;

import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.core.SourceSyntax;

/** The word count, what is wrong with the file, and the buttons of the editor's source view. */
final class StatusBar {
    private StatusBar() {}

    static Node create(MarkupEditorView editor, ObservableValue<String> warning, Node progress) {
        Label counts = new Label();
        counts.textProperty()
                .bind(editor.textCountsProperty()
                        .map(counted -> "  " + count(counted.getWords(), "word") + ", "
                                + count(counted.getCharacters(), "character")));
        counts.getStyleClass().add("text-muted");
        Label problem = new Label();
        problem.textProperty().bind(warning);
        problem.getStyleClass().add("danger");
        problem.setStyle("-fx-padding: 0 0 0 16");
        // It takes the room that is left, so a long message does not push the buttons out.
        problem.setPrefWidth(0);
        problem.setMinWidth(0);
        problem.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(problem, Priority.ALWAYS);
        return new ToolBar(
                counts,
                problem,
                progress,
                sourceButton(editor, "HTML", SourceSyntax.HTML),
                sourceButton(editor, "Markdown", SourceSyntax.MARKDOWN));
    }

    private static String count(int number, String thing) {
        return String.format("%,d %s%s", number, thing, number == 1 ? "" : "s");
    }

    private static Node sourceButton(MarkupEditorView editor, String label, SourceSyntax syntax) {
        ToggleButton button = new ToggleButton(label);
        button.getStyleClass().add("small");
        button.setStyle("-fx-font-size: 12");
        button.setFocusTraversable(false);
        button.visibleProperty().bind(editor.sourceViewAllowedProperty());
        editor.sourceSyntaxProperty().addListener((unused, old, now) -> button.setSelected(now == syntax));
        button.setOnAction(event -> {
            // The editor may stay where it is, to ask the user.
            button.setSelected(editor.getSourceSyntax() == syntax);
            if (button.isSelected()) {
                editor.hideSource();
            } else {
                editor.showSource(syntax);
            }
        });
        return button;
    }
}
