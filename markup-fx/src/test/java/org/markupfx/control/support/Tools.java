package org.markupfx.control.support;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Runs the X tools that the tests drive the desktop with. */
public final class Tools {
    public record Result(int status, String output) {}

    private Tools() {}

    public static Result run(String tool, String... arguments) {
        try {
            String[] result = ToolRelay.run(Stream.concat(Stream.of("timeout", "120", tool), Stream.of(arguments))
                            .toList())
                    .split("\n", 2);
            return new Result(Integer.parseInt(result[0]), result[1]);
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
