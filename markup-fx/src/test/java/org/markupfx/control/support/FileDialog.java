package org.markupfx.control.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.OS;
import org.markupfx.core.Patience;

/** The system's file chooser. */
public final class FileDialog {
    private FileDialog() {}

    public static void choose(String title, Path file) throws IOException {
        Desktop.awaitWindow(title);
        if (OS.WINDOWS.isCurrentOs()) {
            Desktop.run("key", "End", "shift+Home");
            Desktop.run("type", "--", file.toString());
            Desktop.answer(title, "Return");
        } else {
            paste(title, file);
        }
    }

    /** GTK completes names while they are typed, and then loses letters. */
    private static void paste(String title, Path file) throws IOException {
        Process owner = new ProcessBuilder("xclip", "-quiet", "-selection", "clipboard")
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            try (OutputStream text = owner.getOutputStream()) {
                text.write(file.toString().getBytes(UTF_8));
            }
            Patience.until("the path on the clipboard", () -> holds("clipboard", file));
            // A slash opens the field for a path. Selecting its text lets it be read back.
            Patience.repeating("the path in the chooser", () -> Desktop.run("key", "slash", "ctrl+a", "ctrl+v"), () -> {
                Desktop.run("key", "ctrl+a");
                return holds("primary", file);
            });
            Desktop.answer(title, "Return");
        } finally {
            owner.destroy();
        }
    }

    private static boolean holds(String selection, Path file) {
        return Tools.run("xclip", "-out", "-selection", selection).output().equals(file.toString());
    }
}
