package org.markupfx.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.markupfx.control.support.Desktop;
import org.markupfx.core.Patience;

/** Runs the outside project's program, which needs the jars to be installed. */
abstract class SmokeFixture extends ProgramFixture {
    /** Types in the editor, checks what it then holds and draws, and returns all that the program printed. */
    String smoke(Path project, String... command) throws IOException {
        Program program = start(project, command);
        awaitOutput(program, "ready");
        Desktop.awaitWindow("Smoke");
        Patience.until("the report", () -> {
            Desktop.run("key", "--delay", "100", "x");
            return program.output().contains("image");
        });
        assertThat(program.output())
                .contains("x, image 13, colour rgb(1, 2, 3), Material Design Icons")
                .doesNotContain("Exception", "MarkupError");
        program.kill();
        return program.output();
    }

    static void awaitOutput(Program program, String text) {
        Patience.until("the program to print " + text, () -> program.output().contains(text));
    }
}
