package org.markupfx.demo;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.FileDialog;
import org.markupfx.core.Patience;

/** In the demo's own process: a file is never written over in another form, unasked. */
@Tag("slow")
class FileKindsTest extends DemoFixture {
    @Test
    void plainTextStaysPlainText() throws Exception {
        String text = "Ann <ann@example.org> &amp; x<y\r\n\r\n\t  indented  \r\n\u00a0\r\n\f\u001b[0m שלום 😀\n\r\n";
        Path notes = Files.writeString(folder.resolve("notes.txt"), "\ufeff" + text);
        Path archive = Files.writeString(folder.resolve("saved.mht"), "MIME-Version: 1.0\n");
        Program killed = demo("notes.txt");
        Desktop.awaitWindow("notes.txt - MarkupFX");
        String typed = "- *a* www.example.org \"end\" ";
        Desktop.run("type", "--", typed);
        Patience.until("the autosave", () -> draftHolds(typed));
        killed.kill();

        demo();
        Desktop.answer("Recover", "Return");
        save("notes.txt");
        assertThat(Files.readString(notes)).isEqualTo("\ufeff" + typed + text);

        keys("ctrl+o");
        FileDialog.choose("Open", archive);
        Desktop.answer("Could not open", "Return");
        Desktop.awaitWindow("notes.txt - MarkupFX");

        keys("ctrl+b b ctrl+s");
        Desktop.answer("Formatting will be lost", "Escape");
        assertThat(Files.readString(notes)).isEqualTo("\ufeff" + typed + text);
        Desktop.awaitWindow("*notes.txt - MarkupFX");
        keys("ctrl+s");
        Desktop.answer("Formatting will be lost", "alt+p");
        Desktop.awaitWindow("notes.txt - MarkupFX");
        keys("c");
        save("notes.txt");
        assertThat(Files.readString(notes)).isEqualTo("\ufeffbc" + typed + text);

        keys("ctrl+b d ctrl+s");
        Desktop.answer("Formatting will be lost", "Return");
        FileDialog.choose("Save As", folder.resolve("notes v1.2"));
        Desktop.awaitWindow("notes v1.2.html - MarkupFX");
        assertThat(folder.resolve("notes v1.2.html")).content(UTF_8).contains("bc<strong>d</strong>");
        keys("quotedbl");
        save("notes v1.2.html");
        assertThat(folder.resolve("notes v1.2.html")).content(UTF_8).contains("d”");
        assertThat(Files.readString(notes)).isEqualTo("\ufeffbc" + typed + text);
    }

    @Test
    void aDamagedFileOpensOnlyAfterAWarning() throws Exception {
        byte[] cut = Arrays.copyOf("süß é".getBytes(UTF_8), 7);
        Path notes = Files.write(folder.resolve("cut.txt"), cut);
        demo("cut.txt");
        Desktop.answer("Unreadable characters", "alt+e");
        // UTF-8 is offered first, and is still damaged.
        Desktop.answer("Encoding", "Return");
        Desktop.answer("Unreadable characters", "alt+o");
        Desktop.awaitWindow("cut.txt - MarkupFX");
        keys("a ctrl+s");
        Desktop.answer("Encoding will change", "Escape");
        assertThat(notes).hasBinaryContent(cut);
        Desktop.awaitWindow("*cut.txt - MarkupFX");
        keys("ctrl+s");
        Desktop.answer("Encoding will change", "alt+u");
        Desktop.awaitWindow("cut.txt - MarkupFX");
        assertThat(notes).content(UTF_8).isEqualTo("asüß \ufffd");
    }

    @Test
    void aPageThatDeclaresTheWrongEncodingIsReopenedInAnother() throws Exception {
        byte[] bytes = "<meta charset=iso-8859-1><p>Počasí</p>".getBytes("windows-1250");
        Path page = Files.write(folder.resolve("old.html"), bytes);
        demo("old.html");
        Desktop.awaitWindow("old.html - MarkupFX");
        keys("x");
        Desktop.awaitWindow("*old.html - MarkupFX");
        reopen();
        Desktop.answer("Unsaved changes", "Escape");
        Desktop.awaitWindow("*old.html - MarkupFX");
        reopen();
        Desktop.answer("Unsaved changes", "alt+d");
        Desktop.answer("Encoding", "Escape");
        Desktop.awaitWindow("*old.html - MarkupFX");

        reopen();
        Desktop.answer("Unsaved changes", "alt+d");
        Desktop.awaitWindow("Encoding");
        keys("Down");
        Desktop.answer("Encoding", "Return");
        Desktop.awaitWindow("old.html - MarkupFX");
        assertThat(page).hasBinaryContent(bytes);
        keys("Home a");
        save("old.html");
        assertThat(page).content(UTF_8).contains("<p>aPočasí</p>");

        keys("ctrl+n");
        Desktop.awaitWindow("Untitled - MarkupFX");
        reopen();
        Desktop.answer("Could not reopen", "Return");
        Desktop.awaitWindow("Untitled - MarkupFX");
    }

    private static void reopen() {
        keys("alt+f e");
    }

    @Test
    void savingAsksBeforeItConverts() throws Exception {
        Path log = Files.writeString(folder.resolve("a.log"), "é\n", UTF_16);
        demo("a.log");
        Desktop.awaitWindow("a.log - MarkupFX");
        keys("a ctrl+s");
        Desktop.answer("Encoding will change", "Escape");
        assertThat(log).content(UTF_16).isEqualTo("é\n");
        Desktop.awaitWindow("*a.log - MarkupFX");
        keys("ctrl+s");
        Desktop.answer("Encoding will change", "alt+u");
        Desktop.awaitWindow("a.log - MarkupFX");
        assertThat(log).content(UTF_8).isEqualTo("aé\n");

        keys("ctrl+shift+s");
        FileDialog.choose("Save As", folder.resolve("b.md"));
        Desktop.awaitWindow("b.md - MarkupFX");
    }

    /** Windows's dialog completes a name, and asks before it replaces a file, by itself. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void saveAsRefusesAForeignNameAndAsksAboutACompletedOne() throws Exception {
        Files.writeString(folder.resolve("a.log"), "aé\n");
        Path taken = Files.writeString(folder.resolve("taken.txt"), "theirs");
        // With only one name that starts so, GTK would complete it.
        Files.createFile(folder.resolve("taken-too.txt"));
        demo("a.log");
        Desktop.awaitWindow("a.log - MarkupFX");
        keys("ctrl+shift+s");
        FileDialog.choose("Save As", folder.resolve("a.pdf"));
        Desktop.answer("Could not save", "Return");
        Desktop.awaitWindow("a.log - MarkupFX");
        assertThat(folder.resolve("a.pdf")).doesNotExist();

        keys("ctrl+shift+s");
        FileDialog.choose("Save As", folder.resolve("taken"));
        Desktop.awaitWindow("Replace file");
        assertThat(taken).hasContent("theirs");
        Desktop.answer("Replace file", "alt+r");
        Desktop.awaitWindow("taken.txt - MarkupFX");
        assertThat(taken).content(UTF_8).isEqualTo("aé\n");
    }
}
