package org.markupfx.core.internal.images;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.markupfx.core.Patience;
import org.markupfx.core.internal.Workers;

class FileReadsTest {
    private final FileReads files = new FileReads();

    @TempDir
    Path folder;

    @Test
    void readsTheStartOfAFileOrAllOfIt() throws IOException {
        byte[] bytes = new byte[600_000];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (i % 251);
        }
        Path file = Files.write(folder.resolve("a"), bytes);
        assertThat(files.read(file, 300_000)).isEqualTo(Arrays.copyOf(bytes, 300_000));
        assertThat(files.read(file, Integer.MAX_VALUE)).isEqualTo(bytes);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void noFileIsOpenOnceItIsClosed() throws IOException {
        Path file = Files.write(folder.toRealPath().resolve("a"), new byte[20 << 20]);
        Future<?> reading = Workers.single("test").submit(() -> {
            while (true) {
                files.read(file, Integer.MAX_VALUE);
            }
        });
        Patience.until("the file to be open", () -> openFiles().contains(file));
        files.close();
        assertThat(openFiles()).doesNotContain(file);
        assertThatThrownBy(reading::get).hasMessageContaining("disposed");
    }

    private static List<Path> openFiles() {
        return Stream.of(Path.of("/proc/self/fd").toFile().listFiles())
                .flatMap(link -> {
                    try {
                        return Stream.of(Files.readSymbolicLink(link.toPath()));
                    } catch (IOException closedMeanwhile) {
                        return Stream.empty();
                    }
                })
                .toList();
    }
}
