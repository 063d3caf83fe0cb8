package org.markupfx.demo;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ChoiceDialog;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The questions and messages of the demo. */
final class Prompts {
    private final Stage owner;
    private int showing;

    Prompts(Stage owner) {
        this.owner = owner;
    }

    /** Whether a dialog is waiting for the user. */
    boolean isShowing() {
        return showing > 0;
    }

    /** Takes a function that shows a dialog over the given window, and waits for its answer. */
    <T> Optional<T> show(Function<Window, @Nullable T> dialog) {
        showing++;
        try {
            return Optional.ofNullable(dialog.apply(owner));
        } finally {
            showing--;
        }
    }

    private <T> Optional<T> showAndWait(Dialog<T> dialog) {
        return show(unused -> dialog.showAndWait().orElse(null));
    }

    /**
     * Gives the chosen button's label, or "Cancel". The first choice is the default. An underscore in a label marks the
     * letter that chooses it together with Alt.
     */
    String ask(String title, String question, String detail, String... choices) {
        return answerTo(question(title, question, detail, ButtonBar.ButtonData.OK_DONE, choices));
    }

    /** For a question that may come while the user types: no key of ordinary typing answers it. */
    String askWithNoDefault(String title, String question, String detail, String... choices) {
        Alert alert = question(title, question, detail, ButtonBar.ButtonData.LEFT, choices);
        DialogPane pane = alert.getDialogPane();
        // Only Tab leads to a button, and typing on leads away from it again.
        pane.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode().isArrowKey() && pane.isFocused()) {
                key.consume();
            } else if ((key.getCode().isLetterKey() || key.getCode().isDigitKey()) && !key.isAltDown()) {
                pane.requestFocus();
            }
        });
        pane.requestFocus();
        alert.setOnShown(event -> pane.requestFocus());
        return answerTo(alert);
    }

    private Alert question(
            String title, String question, String detail, ButtonBar.ButtonData first, String... choices) {
        Alert alert = alert(Alert.AlertType.WARNING, title, question, detail);
        alert.getButtonTypes().clear();
        for (String choice : choices) {
            alert.getButtonTypes()
                    .add(new ButtonType(choice, choice.equals(choices[0]) ? first : ButtonBar.ButtonData.LEFT));
        }
        alert.getButtonTypes().add(new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE));
        return alert;
    }

    private String answerTo(Alert question) {
        return showAndWait(question).map(ButtonType::getText).orElse("Cancel");
    }

    void fail(String title, @Nullable String reason) {
        showAndWait(alert(Alert.AlertType.ERROR, title, title, String.valueOf(reason)));
    }

    void warn(String title, String header, String detail) {
        showAndWait(alert(Alert.AlertType.WARNING, title, header, detail));
    }

    /** Says whether the work succeeded, and tells the user if not. */
    boolean attempt(String failure, FileOperation work) {
        try {
            work.run();
            return true;
        } catch (IOException | IllegalArgumentException e) {
            fail(failure, e.getMessage());
            return false;
        }
    }

    private Alert alert(Alert.AlertType type, String title, String header, String detail) {
        Alert alert = new Alert(type, detail);
        alert.initOwner(owner);
        alert.setTitle(title);
        alert.setHeaderText(header);
        alert.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
        return alert;
    }

    /** Shows how the file would read in the encoding that is chosen. */
    Optional<Charset> chooseEncoding(DocumentFile file, Optional<Charset> guess) {
        List<EncodingChoice> choices = EncodingChoice.startingWith(guess);
        ChoiceDialog<EncodingChoice> dialog = new ChoiceDialog<>(choices.get(0), choices);
        dialog.initOwner(owner);
        dialog.setTitle("Encoding");
        dialog.setContentText("Encoding:");
        dialog.headerTextProperty()
                .bind(dialog.selectedItemProperty()
                        .map(choice -> "Which encoding does " + file.name() + " have? It will be saved as UTF-8.\n\n"
                                + sample(file, choice.charset())));
        return showAndWait(dialog).map(EncodingChoice::charset);
    }

    private static String sample(DocumentFile file, Charset charset) {
        try {
            Matcher foreign = Pattern.compile(".{0,10}[^\\x00-\\x7f].{0,30}")
                    .matcher(DocumentReader.read(file.path(), charset).text());
            // One odd letter can look right in several encodings.
            return foreign.results().limit(4).map(MatchResult::group).collect(Collectors.joining("\n"));
        } catch (IOException e) {
            return "(The file cannot be in this one.)";
        }
    }
}
