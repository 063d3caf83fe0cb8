package org.markupfx.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class BinaryFilesTest {
    @TempDir
    Path folder;

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void replacingKeepsTheLinkAndThePermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("a.pdf"), "old and longer");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.pdf"), file);
        BinaryFiles.write(link, new byte[] {1, -1});
        assertThat(file).hasBinaryContent(new byte[] {1, -1});
        assertThat(link).isSymbolicLink();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }

    @Test
    void aFailureNamesTheFileAndLeavesNothingBehind() throws IOException {
        Path lost = folder.resolve("gone/a.pdf");
        assertThatIOException()
                .isThrownBy(() -> BinaryFiles.write(lost, new byte[1]))
                .withMessage("Cannot write " + lost + ": no such file or folder");
        Path taken = Files.createDirectories(folder.resolve("a.pdf/inside")).getParent();
        assertThatIOException().isThrownBy(() -> BinaryFiles.write(taken, new byte[1]));
        assertThat(folder.toFile().list()).containsExactly("a.pdf");
    }
}
