package org.markupfx.demo;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ChoiceDialog;
import javafx.scene.layout.Region;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The questions and messages of the demo. */
final class Prompts {
    private static final List<String> ENCODINGS = List.of(
            "windows-1252",
            "windows-1250",
            "windows-1251",
            "windows-1253",
            "windows-1254",
            "windows-1255",
            "windows-1256",
            "windows-1257",
            "KOI8-R",
            "GB18030",
            "Big5",
            "Shift_JIS",
            "EUC-JP",
            "EUC-KR");

    private final Stage owner;

    Prompts(Stage owner) {
        this.owner = owner;
    }

    Window owner() {
        return owner;
    }

    /** Gives the chosen button's label, or "Cancel". The first choice is the default. */
    String ask(String title, String question, String detail, String... choices) {
        Alert alert = alert(Alert.AlertType.WARNING, title, question, detail);
        alert.getButtonTypes().clear();
        for (String choice : choices) {
            alert.getButtonTypes()
                    .add(new ButtonType(
                            choice,
                            choice.equals(choices[0]) ? ButtonBar.ButtonData.OK_DONE : ButtonBar.ButtonData.LEFT));
        }
        alert.getButtonTypes().add(new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE));
        return alert.showAndWait().map(ButtonType::getText).orElse("Cancel");
    }

    void fail(String title, @Nullable String reason) {
        alert(Alert.AlertType.ERROR, title, title, String.valueOf(reason)).showAndWait();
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
        List<Charset> choices = Stream.concat(guess.stream(), ENCODINGS.stream().map(Charset::forName))
                .distinct()
                .toList();
        ChoiceDialog<Charset> dialog = new ChoiceDialog<>(choices.get(0), choices);
        dialog.initOwner(owner);
        dialog.setTitle("Encoding");
        dialog.setContentText("Encoding:");
        dialog.headerTextProperty()
                .bind(dialog.selectedItemProperty()
                        .map(charset -> "Which encoding does " + file.name() + " have? It will be saved as UTF-8.\n\n"
                                + sample(file, charset)));
        return dialog.showAndWait();
    }

    private static String sample(DocumentFile file, Charset charset) {
        try {
            Matcher foreign = Pattern.compile(".{0,10}[^\\x00-\\x7f].{0,30}").matcher(file.read(charset));
            return foreign.find() ? foreign.group() : "";
        } catch (IOException e) {
            return "(The file cannot be in this one.)";
        }
    }

    Optional<Path> chooseToOpen(@Nullable Path near) {
        FileChooser chooser = chooser("Open", near);
        chooser.getExtensionFilters()
                .addAll(
                        new FileChooser.ExtensionFilter("Documents", "*.html", "*.htm", "*.md", "*.markdown"),
                        new FileChooser.ExtensionFilter("All files", "*"));
        return Optional.ofNullable(chooser.showOpenDialog(owner)).map(File::toPath);
    }

    /** The name's ending decides between HTML and Markdown. */
    Optional<Path> chooseToSave(String title, @Nullable Path near, String name) {
        FileChooser chooser = chooser(title, near);
        chooser.setInitialFileName(name);
        return Optional.ofNullable(chooser.showSaveDialog(owner)).map(File::toPath);
    }

    private static FileChooser chooser(String title, @Nullable Path near) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        if (near != null && Files.isDirectory(near.resolveSibling("."))) {
            chooser.setInitialDirectory(near.resolveSibling(".").normalize().toFile());
        }
        return chooser;
    }
}
