package org.markupfx.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.markupfx.control.support.Desktop;

/** A program in a process of its own, used from outside as a person would. */
final class Program {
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
        Program program = new Program(folder, command);
        try {
            program.awaitExit();
            return program.output();
        } finally {
            program.kill();
        }
    }

    String output() throws IOException {
        return Files.readString(output);
    }

    void awaitExit() throws Exception {
        assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
        assertThat(process.exitValue()).as(output()).isZero();
    }

    /** Ends it without warning, as a crash would. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }
}
