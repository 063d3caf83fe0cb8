package org.markupfx.demo;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.stage.FileChooser;
import javafx.stage.FileChooser.ExtensionFilter;
import org.jspecify.annotations.Nullable;

/** The system's dialogs for opening and saving. */
final class FileChoosers {
    /** A path as it was typed, and the kind whose filter was selected. */
    record Choice(Path path, FileKind kind) {}

    private final Prompts prompts;

    FileChoosers(Prompts prompts) {
        this.prompts = prompts;
    }

    Optional<Path> toOpen(@Nullable DocumentFile near) {
        FileChooser chooser = chooser("Open", near);
        chooser.getExtensionFilters()
                .addAll(filter("Documents", FileKind.values()), new ExtensionFilter("All files", "*"));
        return prompts.show(chooser::showOpenDialog).map(File::toPath);
    }

    /** The filter of the usual kind is selected at first. */
    Optional<Choice> toSave(
            String title, @Nullable DocumentFile near, String name, FileKind usual, FileKind... others) {
        List<FileKind> kinds =
                Stream.concat(Stream.of(usual), Stream.of(others)).distinct().toList();
        FileChooser chooser = chooser(title, near);
        chooser.setInitialFileName(name);
        kinds.forEach(kind -> chooser.getExtensionFilters().add(filter(kind.label(), kind)));
        return prompts.show(chooser::showSaveDialog).map(file -> {
            int selected = chooser.getExtensionFilters().indexOf(chooser.getSelectedExtensionFilter());
            return new Choice(file.toPath(), kinds.get(Math.max(0, selected)));
        });
    }

    Optional<Path> toSavePdf(@Nullable DocumentFile near, String name) {
        FileChooser chooser = chooser("Save as PDF", near);
        chooser.setInitialFileName(name);
        chooser.getExtensionFilters().add(new ExtensionFilter("PDF", "*.pdf", "*.PDF"));
        return prompts.show(chooser::showSaveDialog).map(File::toPath);
    }

    /** GTK's patterns heed letter case. */
    private static ExtensionFilter filter(String label, FileKind... kinds) {
        return new ExtensionFilter(
                label,
                Stream.of(kinds)
                        .flatMap(kind -> kind.extensions().stream())
                        .flatMap(extension -> Stream.of("*." + extension, "*." + extension.toUpperCase(Locale.ROOT)))
                        .toList());
    }

    private static FileChooser chooser(String title, @Nullable DocumentFile near) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        if (near != null && Files.isDirectory(near.folder())) {
            chooser.setInitialDirectory(near.folder().toFile());
        }
        return chooser;
    }
}
