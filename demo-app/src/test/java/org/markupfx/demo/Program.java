package org.markupfx.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.markupfx.control.support.Desktop;
import org.testfx.util.WaitForAsyncUtils;

/** A program in a process of its own, used from outside as a person would. */
final class Program implements AutoCloseable {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private static final int REPEAT_MILLIS = 6000;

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
            WaitForAsyncUtils.waitFor(Integer.getInteger("markupfx.patience", 60), TimeUnit.SECONDS, condition);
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

    /** A new window may miss a key that comes as it gets the focus, so this repeats the key until the window has gone. */
    void answer(String title, String key) throws IOException {
        awaitWindow(title);
        AtomicLong lastPress = new AtomicLong();
        until("an answer", () -> {
            boolean showing = activeWindow().equals(title);
            if (showing && System.currentTimeMillis() - lastPress.get() > REPEAT_MILLIS) {
                Desktop.run("key", key);
                lastPress.set(System.currentTimeMillis());
            }
            return !showing;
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
