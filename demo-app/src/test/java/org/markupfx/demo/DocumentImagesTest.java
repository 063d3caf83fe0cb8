package org.markupfx.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentImagesTest {
    @TempDir
    Path folder;

    private Path write(String name, String content) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, content);
    }

    @Test
    void copiesNothingIfOneImageWouldReplaceAFile() throws IOException {
        List<Path> images = List.of(write("from/a.png", "a"), write("from/b.png", "b"));
        Path other = write("to/b.png", "another");
        assertThatIOException()
                .isThrownBy(() -> DocumentImages.copyAll(images, folder.resolve("from"), folder.resolve("to")))
                .withMessageContaining("b.png");
        assertThat(other).hasContent("another");
        assertThat(folder.resolve("to/a.png")).doesNotExist();
    }

    @Test
    void namesTheImagesThatAnotherFolderWouldLack() throws IOException {
        write("project/my photo+1.png", "a");
        write("project/doc/own.png", "b");
        String html = "<img src='../my%20photo+1.png'><img src='own.png'><img src='x/../own.png'>"
                + "<img src='../never.png'><img src='../100%.png'><img src='https://example.org/../a.png'>";
        Path from = folder.resolve("project/doc");
        assertThat(DocumentImages.leftBehind(html, from, folder.resolve("far/away")))
                .containsExactly("../my%20photo+1.png");
        assertThat(DocumentImages.leftBehind(html, from, folder.resolve("project/beside")))
                .isEmpty();
    }
}
