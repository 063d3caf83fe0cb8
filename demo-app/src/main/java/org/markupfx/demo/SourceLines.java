package org.markupfx.demo;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.SelectionMode;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCombination;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/** Shows source a line to a row, and copies the selected ones. A text area would lay out all of a long text at once. */
final class SourceLines {
    private static final KeyCombination COPY = KeyCombination.valueOf("Shortcut+C");
    private static final int LONGEST_SHOWN = 2000;
    private static final Pattern EMOJI_PARTS = Pattern.compile("[\\x{10000}-\\x{10ffff}\\x{200d}\\x{fe0f}\\x{20e3}]");

    private final ListView<String> list = new ListView<>();

    SourceLines() {
        list.setAccessibleText("Source");
        list.setStyle(
                "-fx-font-family: monospace; -fx-font-size: 12; -fx-background-radius: 0; -fx-border-color: null");
        list.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        list.setCellFactory(unused -> new Line());
        list.setOnKeyPressed(key -> {
            if (COPY.match(key)) {
                key.consume();
                Clipboard.getSystemClipboard()
                        .setContent(Map.of(
                                DataFormat.PLAIN_TEXT,
                                String.join("\n", list.getSelectionModel().getSelectedItems())));
            }
        });
        loadClasses();
    }

    /** A process's first list takes a tenth of a second to lay out, which the user would feel on opening the pane. */
    private static void loadClasses() {
        ListView<String> sample = new ListView<>(FXCollections.observableArrayList("a"));
        sample.setCellFactory(unused -> new Line());
        new Scene(sample).snapshot(null);
    }

    Node view() {
        return list;
    }

    /** Replaces only the lines that differ, so that the view stays where it is. */
    void show(List<String> lines) {
        List<String> old = list.getItems();
        int shortest = Math.min(old.size(), lines.size());
        int start = 0;
        int end = 0;
        while (start < shortest && old.get(start).equals(lines.get(start))) {
            start++;
        }
        while (start + end < shortest && old.get(old.size() - 1 - end).equals(lines.get(lines.size() - 1 - end))) {
            end++;
        }
        list.getItems().addAll(start, lines.subList(start, lines.size() - end));
        list.getItems().remove(lines.size() - end, old.size() - end);
    }

    private static final class Line extends ListCell<String> {
        Line() {
            setWrapText(true);
            setPrefWidth(0);
            setStyle("-fx-padding: 0 8; -fx-cell-size: -1");
        }

        @Override
        protected void updateItem(@Nullable String line, boolean empty) {
            super.updateItem(line, empty);
            // An embedded image would take minutes to lay out.
            String shown = line == null || empty ? "" : line.replaceAll("(;base64,.{16})[\\w+/=]++", "$1…");
            // JavaFX wraps a line with emoji wrongly, and has no font for most of them.
            shown = EMOJI_PARTS
                    .matcher(shown)
                    .replaceAll(found -> "&#x%X;".formatted(found.group().codePointAt(0)));
            setText(shown.length() > LONGEST_SHOWN ? shown.substring(0, LONGEST_SHOWN) + "…" : shown);
        }

        /** A cell's skin takes the cell size, or else the height of one line. */
        @Override
        protected double computePrefHeight(double width) {
            Text text = new Text(getText());
            text.setFont(getFont());
            text.setWrappingWidth(Math.max(1, width - snappedLeftInset() - snappedRightInset()));
            return Math.ceil(text.getLayoutBounds().getHeight()) + 1;
        }
    }
}
