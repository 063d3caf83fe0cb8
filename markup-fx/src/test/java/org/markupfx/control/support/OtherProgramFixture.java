package org.markupfx.control.support;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** An editor, and a second process on the other side of the clipboard. */
public abstract class OtherProgramFixture extends EditorFixture {
    protected static OtherProgram program;

    @TempDir
    protected Path folder;

    @BeforeAll
    static void startOtherProgram() throws IOException {
        program = new OtherProgram();
    }

    @AfterAll
    static void endOtherProgram() {
        if (program != null) {
            program.close();
        }
    }
}
