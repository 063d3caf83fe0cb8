package org.markupfx.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.markupfx.control.support.Desktop;
import org.testfx.util.WaitForAsyncUtils;

/** A program in a process of its own, used from outside as a person would. */
final class Program implements AutoCloseable {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private final Process process;
    private final Path output;

    Program(Path folder, String... command) throws IOException {
        Desktop.assumeX();
        output = Files.createTempFile(Path.of("target"), "output", ".txt");
        process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
    }

    static String run(Path folder, String... command) throws Exception {
        try (Program program = new Program(folder, command)) {
            program.awaitExit();
            return program.output();
        }
    }

    String output() throws IOException {
        return Files.readString(output);
    }

    void until(String what, Callable<Boolean> condition) throws IOException {
        try {
            WaitForAsyncUtils.waitFor(90, TimeUnit.SECONDS, condition);
        } catch (TimeoutException e) {
            throw new AssertionError(
                    "Waited in vain for " + what + " in the window \"" + activeWindow() + "\". Output: " + output(), e);
        }
    }

    private static String activeWindow() throws IOException {
        Process xdotool = new ProcessBuilder("xdotool", "getwindowfocus", "getwindowname").start();
        return new String(xdotool.getInputStream().readAllBytes(), UTF_8).strip();
    }

    void awaitWindow(String title) throws IOException {
        until(title, () -> activeWindow().equals(title));
    }

    /** A new window takes keys a moment after it has the focus, so this repeats them until it has gone. */
    void answer(String title, String key) throws IOException {
        awaitWindow(title);
        String window = new String(
                        new ProcessBuilder("xdotool", "getwindowfocus")
                                .start()
                                .getInputStream()
                                .readAllBytes(),
                        UTF_8)
                .strip();
        until("an answer", () -> {
            new ProcessBuilder("xdotool", "key", "--window", window, "--delay", "200", key)
                    .start()
                    .waitFor();
            return !activeWindow().equals(title);
        });
    }

    void awaitExit() throws Exception {
        assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
        assertThat(process.exitValue()).as(output()).isZero();
    }

    /** Ends it without warning, as a crash would. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
