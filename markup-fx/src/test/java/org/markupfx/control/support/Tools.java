package org.markupfx.control.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Runs the X tools that the tests drive the desktop with. */
public final class Tools {
    public record Result(int status, String output) {}

    private Tools() {}

    public static Result run(String tool, String... arguments) {
        try {
            Process process = new ProcessBuilder(Stream.concat(Stream.of("timeout", "120", tool), Stream.of(arguments))
                            .toList())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            return new Result(process.waitFor(), output);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A second JVM with the tests' classes. */
    public static ProcessBuilder java(Class<?> main, String... arguments) {
        Stream<String> java = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName());
        return new ProcessBuilder(Stream.concat(java, Stream.of(arguments)).toList());
    }
}
