package org.markupfx.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PersonalWordsTest {
    @Test
    void addedWordsAreThereNextTimeBesideThoseWrittenByHand(@TempDir Path home) throws IOException {
        Path file = Files.writeString(home.resolve("words.txt"), "\ufeffZyx \r\n\r\nqwop");
        ObservableSet<String> first = FXCollections.observableSet();
        PersonalWords.keep(first, file, null);
        first.add("blörp");

        ObservableSet<String> next = FXCollections.observableSet();
        PersonalWords.keep(next, file, null);
        assertThat(next).containsExactlyInAnyOrder("Zyx", "qwop", "blörp");
    }
}
