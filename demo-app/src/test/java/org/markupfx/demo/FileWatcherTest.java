package org.markupfx.demo;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The watcher looks again only when the test has taken its last look. */
class FileWatcherTest {
    private final BlockingQueue<Runnable> looks = new LinkedBlockingQueue<>();
    private final List<FileVersion> reports = new ArrayList<>();
    private final FileWatcher watcher = new FileWatcher(Duration.ZERO, looks::add, reports::add);

    @TempDir
    Path folder;

    @Test
    void reportsOnlyWhatTwoLooksAgreeOn() throws Exception {
        Path file = Files.writeString(folder.resolve("a"), "half");
        watcher.watch(file);
        Runnable half = looks.poll(1, MINUTES);
        Files.writeString(file, "whole");
        half.run();
        looks.poll(1, MINUTES).run();
        assertThat(reports).isEmpty();

        Runnable whole = looks.poll(1, MINUTES);
        FileVersion version = FileVersion.of(file);
        Files.delete(file);
        Files.createDirectory(file);
        whole.run();
        looks.poll(1, MINUTES).run();
        looks.poll(1, MINUTES).run();
        assertThat(reports).containsExactly(version, FileVersion.UNREADABLE);
    }

    @Test
    void dropsWhatItSawBeforeItWasRestarted() throws Exception {
        Path file = Files.writeString(folder.resolve("a"), "before our save");
        watcher.watch(file);
        looks.poll(1, MINUTES).run();
        Runnable outdated = looks.poll(1, MINUTES);
        watcher.watch(file);
        outdated.run();
        assertThat(reports).isEmpty();
    }
}
