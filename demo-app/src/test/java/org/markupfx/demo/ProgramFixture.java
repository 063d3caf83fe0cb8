package org.markupfx.demo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.markupfx.control.support.TidyDesktop;

/** Starts programs that end with the test, and so are still there for the screenshot of one that fails. */
@ExtendWith(TidyDesktop.class)
abstract class ProgramFixture {
    private final List<Program> programs = new ArrayList<>();

    Program start(Path folder, String... command) throws IOException {
        Program program = new Program(folder, command);
        programs.add(program);
        return program;
    }

    @AfterEach
    void endPrograms() throws IOException {
        for (Program program : programs) {
            program.kill();
            System.out.print(program.output());
        }
    }
}
