package org.markupfx.demo;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.markupfx.control.DocumentSnapshot;
import org.markupfx.control.MarkupEditorView;

/** The word count, and the source pane, which is written on another thread after a pause in the typing. */
final class LiveViews {
    private final MarkupEditorView editor;
    private final BooleanProperty sourceShown = new SimpleBooleanProperty();
    private final ChoiceBox<String> language = new ChoiceBox<>(FXCollections.observableArrayList("HTML", "Markdown"));
    private final SourceLines source = new SourceLines();
    private final Label counts = new Label();
    private boolean isWriting;
    private boolean isBehind;

    LiveViews(MarkupEditorView editor) {
        this.editor = editor;
        language.setValue("HTML");
        language.setAccessibleText("Source language");
        language.visibleProperty().bind(sourceShown);
        counts.textProperty()
                .bind(editor.textCountsProperty()
                        .map(counted -> "  " + count(counted.getWords(), "word") + ", "
                                + count(counted.getCharacters(), "character")));

        PauseTransition pause = new PauseTransition(javafx.util.Duration.millis(300));
        pause.setOnFinished(event -> refresh());
        editor.htmlProperty().addListener((InvalidationListener) unused -> pause.playFromStart());
        Stream.of(sourceShown, language.valueProperty())
                .forEach(choice -> choice.addListener((unused, old, now) -> refresh()));
    }

    private static String count(int number, String thing) {
        return String.format("%,d %s%s", number, thing, number == 1 ? "" : "s");
    }

    BooleanProperty sourceShown() {
        return sourceShown;
    }

    Node withSource(Node main) {
        SplitPane split = new SplitPane(main);
        sourceShown.addListener((unused, old, shown) -> {
            if (shown) {
                split.getItems().add(source.view());
            } else {
                split.getItems().remove(source.view());
            }
            split.setDividerPositions(0.68);
        });
        return split;
    }

    Node statusBar(ObservableValue<String> warning, Node progress) {
        Label problem = new Label();
        problem.textProperty().bind(warning);
        problem.getStyleClass().add("danger");
        problem.setStyle("-fx-padding: 0 0 0 16");
        ToggleButton toggle = new ToggleButton("Source");
        toggle.selectedProperty().bindBidirectional(sourceShown);
        Stream.of(toggle, language).forEach(control -> {
            control.getStyleClass().add("small");
            control.setStyle("-fx-font-size: 12");
            control.setFocusTraversable(false);
        });
        // It takes the room that is left, so a long message does not push the buttons out.
        problem.setPrefWidth(0);
        problem.setMinWidth(0);
        problem.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(problem, Priority.ALWAYS);
        counts.getStyleClass().add("text-muted");
        return new ToolBar(counts, problem, progress, language, toggle);
    }

    /** One at a time: what is asked for meanwhile is written next. */
    private void refresh() {
        isBehind = isWriting;
        if (isWriting || !sourceShown.get()) {
            return;
        }
        isWriting = true;
        DocumentSnapshot document = editor.takeSnapshot();
        boolean asHtml = language.getValue().equals("HTML");
        CompletableFuture.supplyAsync(() -> (asHtml ? document.getPrettyHtml() : document.getMarkdown())
                        .lines()
                        .toList())
                .exceptionally(failure -> List.of("The source could not be written: " + failure.getMessage()))
                .thenAcceptAsync(
                        lines -> {
                            isWriting = false;
                            source.show(lines);
                            if (isBehind) {
                                refresh();
                            }
                        },
                        Platform::runLater);
    }
}
