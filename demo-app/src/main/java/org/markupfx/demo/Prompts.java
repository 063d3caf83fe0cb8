package org.markupfx.demo;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.layout.Region;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The questions and messages of the demo. */
final class Prompts {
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
