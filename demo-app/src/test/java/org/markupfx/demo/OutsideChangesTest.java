package org.markupfx.demo;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.markupfx.control.support.Desktop;
import org.markupfx.core.Patience;

/** In the demo's own process, which has the focus all along: another program writes to the open file. */
class OutsideChangesTest extends DemoFixture {
    private void replace(Path file, String text) throws IOException {
        Files.move(Files.writeString(folder.resolve("replacement"), text), file, ATOMIC_MOVE);
    }

    /** A reload does not show from outside, unless the file was missing before it. */
    private void replaceAndAwaitReload(Path file, String text) throws IOException {
        Files.delete(file);
        Desktop.awaitWindow("*" + file.getFileName() + " - MarkupFX");
        replace(file, text);
        Desktop.awaitWindow(file.getFileName() + " - MarkupFX");
    }

    @Test
    @Tag("slow")
    void reloadsWithNoEditsAndAsksWithThem() throws Exception {
        Path notes = Files.writeString(folder.resolve("notes.md"), "one\n");
        Program demo = demo("notes.md");
        Desktop.awaitWindow("notes.md - MarkupFX");
        keys("End s");
        save("notes.md");
        replaceAndAwaitReload(notes, "four and more\n");
        keys("x");
        save("notes.md");
        assertThat(notes).hasContent("fourx and more\n");

        keys("y");
        Desktop.awaitWindow("*notes.md - MarkupFX");
        replace(notes, "theirs\n");
        Desktop.awaitWindow("File changed");
        keys("space Return r k Right space Left Down Return Tab a space");
        Desktop.answer("File changed", "Escape");
        Desktop.awaitWindow("*notes.md - MarkupFX");
        keys("z");
        Patience.until("the autosave", () -> draftHolds("fourxyz and"));
        keys("ctrl+s");
        Desktop.awaitWindow("File changed");
        assertThat(notes).hasContent("theirs\n");
        Desktop.answer("File changed", "alt+o");
        Desktop.awaitWindow("notes.md - MarkupFX");
        assertThat(notes).hasContent("fourxyz and more\n");

        keys("q");
        Desktop.awaitWindow("*notes.md - MarkupFX");
        replace(notes, "theirs again\n");
        Desktop.answer("File changed", "alt+r");
        Desktop.awaitWindow("notes.md - MarkupFX");

        Files.writeString(notes, "");
        Patience.until("the autosave", () -> draftHolds("theirs again"));
        Desktop.awaitWindow("*notes.md - MarkupFX");
        Files.writeString(notes, "last\n");
        Desktop.awaitWindow("notes.md - MarkupFX");

        Files.delete(notes);
        keys("ctrl+q");
        Desktop.answer("Unsaved changes", "Return");
        demo.awaitExit();
        assertThat(notes).hasContent("last\n");
    }

    @Test
    void aFileThatCannotBeReadIsSavedOnceItCan() throws Exception {
        Path notes = Files.writeString(folder.resolve("notes.md"), "one\n");
        demo("notes.md");
        Desktop.awaitWindow("notes.md - MarkupFX");
        keys("x");
        Desktop.awaitWindow("*notes.md - MarkupFX");
        // A folder in its place is unreadable on every system, and to every user.
        Path aside = Files.move(notes, folder.resolve("aside"));
        Files.createDirectory(notes);
        keys("ctrl+s");
        Desktop.awaitWindow("File cannot be read");
        Files.delete(notes);
        Files.move(aside, notes);
        Desktop.answer("File cannot be read", "Return");
        Desktop.awaitWindow("notes.md - MarkupFX");
        assertThat(notes).hasContent("xone\n");
    }

    @Test
    @Tag("slow")
    void aRecoveredDraftAsksIfItsFileHasChanged() throws Exception {
        Path notes = folder.resolve("TODO");
        Program killed = demo("TODO");
        Desktop.awaitWindow("TODO - MarkupFX");
        keys("a less b");
        save("TODO");
        assertThat(Files.readString(notes)).isEqualTo("a<b" + System.lineSeparator());
        keys("c");
        Patience.until("the autosave", () -> draftHolds("a&lt;bc"));
        killed.kill();
        replace(notes, "theirs\n");

        demo();
        Desktop.answer("Recover", "Return");
        Desktop.answer("File changed", "alt+k");
        assertThat(notes).hasContent("theirs\n");
        save("TODO");
        assertThat(notes).hasContent("a<bc\n");
    }
}
