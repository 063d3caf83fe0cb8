package org.markupfx.demo;

import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.core.TextCounts;

/** The word count and the source pane. Both read the whole document, so they wait for a pause in the typing. */
final class LiveViews {
    private final MarkupEditorView editor;
    private final BooleanProperty sourceShown = new SimpleBooleanProperty();
    private final ChoiceBox<String> language = new ChoiceBox<>(FXCollections.observableArrayList("HTML", "Markdown"));
    private final TextArea source = new TextArea();
    private final Label counts = new Label();

    LiveViews(MarkupEditorView editor) {
        this.editor = editor;
        language.setValue("HTML");
        language.setAccessibleText("Source language");
        language.visibleProperty().bind(sourceShown);
        source.setEditable(false);
        source.setWrapText(true);
        source.setAccessibleText("Source");
        source.setStyle("-fx-font-family: monospace; -fx-font-size: 12; -fx-background-radius: 0");
        PauseTransition pause = new PauseTransition(javafx.util.Duration.millis(300));
        pause.setOnFinished(event -> refresh());
        editor.htmlProperty().addListener((InvalidationListener) unused -> pause.playFromStart());
        Stream.of(sourceShown, language.valueProperty())
                .forEach(choice -> choice.addListener((unused, old, now) -> refresh()));
    }

    BooleanProperty sourceShown() {
        return sourceShown;
    }

    Node withSource(Node main) {
        SplitPane split = new SplitPane(main);
        sourceShown.addListener((unused, old, shown) -> {
            if (shown) {
                split.getItems().add(source);
            } else {
                split.getItems().remove(source);
            }
            split.setDividerPositions(0.68);
        });
        return split;
    }

    Node statusBar() {
        ToggleButton toggle = new ToggleButton("Source");
        toggle.selectedProperty().bindBidirectional(sourceShown);
        Stream.of(toggle, language).forEach(control -> {
            control.getStyleClass().add("small");
            control.setStyle("-fx-font-size: 12");
            control.setFocusTraversable(false);
        });
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        counts.getStyleClass().add("text-muted");
        return new ToolBar(counts, spacer, language, toggle);
    }

    private void refresh() {
        TextCounts counted = editor.getTextCounts();
        counts.setText(String.format("  %,d words, %,d characters", counted.getWords(), counted.getCharacters()));
        if (sourceShown.get()) {
            double scroll = source.getScrollTop();
            String text = language.getValue().equals("HTML") ? editor.getPrettyHtml() : editor.getMarkdown();
            // A text area would take minutes to lay out an embedded image.
            source.setText(text.replaceAll("(;base64,.{16})[\\w+/=]++", "$1…"));
            source.setScrollTop(scroll);
        }
    }
}
