package org.markupfx.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import javafx.application.Platform;
import javafx.collections.ObservableSet;
import javafx.collections.SetChangeListener;

/** Keeps the words that the user adds to the dictionary in a file, one to a line. */
final class PersonalWords {
    private PersonalWords() {}

    static void keep(ObservableSet<String> words, Path file, Prompts prompts) {
        try {
            if (Files.exists(file)) {
                Files.readString(file)
                        .replace("\ufeff", "")
                        .lines()
                        .map(String::strip)
                        .filter(word -> !word.isEmpty())
                        .forEach(words::add);
            }
        } catch (IOException e) {
            Platform.runLater(() -> prompts.fail("Could not read your words", e.getMessage()));
        }
        // Appended, so that the words of a demo that runs beside this one stay.
        words.addListener((SetChangeListener<String>) change -> {
            try {
                if (change.wasAdded()) {
                    Files.writeString(
                            file,
                            "\n" + change.getElementAdded(),
                            StandardOpenOption.CREATE,
                            StandardOpenOption.APPEND);
                }
            } catch (IOException e) {
                prompts.fail("Could not keep the word", e.getMessage());
            }
        });
    }
}
