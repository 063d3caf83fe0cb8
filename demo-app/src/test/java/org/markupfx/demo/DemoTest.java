package org.markupfx.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.FileDialog;
import org.markupfx.core.HtmlFiles;
import org.markupfx.core.Markdown;
import org.markupfx.core.Patience;
import org.markupfx.core.internal.images.ImageData;

/** Drives the demo's own process with real keys, and looks only at its windows and files. */
class DemoTest extends DemoFixture {
    @Test
    @Tag("slow")
    void asksBeforeSaveAsLeavesAPictureBehind() throws Exception {
        Files.write(
                folder.resolve("a.png"), ImageData.ofPixels(1, 1, new int[1]).bytes());
        Files.writeString(Files.createDirectory(folder.resolve("doc")).resolve("notes.md"), "![](../a.png)\n");
        Path copy = Files.createDirectories(folder.resolve("far/away")).resolve("copy.md");
        demo("doc/notes.md");
        for (String answer : new String[] {"Escape", "alt+a"}) {
            Desktop.awaitWindow("notes.md - MarkupFX");
            assertThat(copy).doesNotExist();
            keys("ctrl+shift+s");
            FileDialog.choose("Save As", copy);
            Desktop.answer("Pictures will be missing", answer);
        }
        Desktop.awaitWindow("copy.md - MarkupFX");
        assertThat(copy).hasContent("![](../a.png)\n");
    }

    @Test
    void saveAsksAboutSourceThatWouldBeDropped() throws Exception {
        Path file = Files.writeString(folder.resolve("a.html"), "<p>a</p>");
        demo("a.html");
        Desktop.awaitWindow("a.html - MarkupFX");
        keys("ctrl+shift+m b less x greater");
        Desktop.awaitWindow("*a.html - MarkupFX");
        // Drop and Continue leads to the document, where the signs are text.
        keys("ctrl+s Tab Return less y greater");
        save("a.html");
        assertThat(file).content().contains("<p>b&lt;y&gt;a</p>");
    }

    @Test
    void editsSavesAndCarriesImagesAlong() throws Exception {
        byte[] image = ImageData.ofPixels(1, 1, new int[1]).bytes();
        Files.write(Files.createDirectory(folder.resolve("pictures")).resolve("a.png"), image);
        Path notes = Files.writeString(
                folder.resolve("notes.md"), "---\ntitle: Kept\n---\n\n# Notes\n\n![](pictures/a.png)\n");
        Path copy = Files.createDirectory(folder.resolve("elsewhere")).resolve("copy.html");
        Program demo = demo("notes.md");
        Desktop.awaitWindow("notes.md - MarkupFX");
        keys("M y space");
        Desktop.awaitWindow("*notes.md - MarkupFX");
        keys("ctrl+s");
        Desktop.awaitWindow("notes.md - MarkupFX");
        assertThat(notes).hasContent("---\ntitle: Kept\n---\n\n# My Notes\n\n![](pictures/a.png)\n");

        keys("ctrl+shift+s");
        FileDialog.choose("Save As", copy);
        Desktop.awaitWindow("copy.html - MarkupFX");
        assertThat(Markdown.fromHtml(HtmlFiles.read(copy)))
                .isEqualTo("---\ntitle: Kept\n---\n\n# My Notes\n\n![](pictures/a.png)\n");
        assertThat(copy.resolveSibling("pictures/a.png")).hasBinaryContent(image);

        keys("ctrl+n");
        Desktop.awaitWindow("Untitled - MarkupFX");
        keys("ctrl+o");
        FileDialog.choose("Open", notes);
        Desktop.awaitWindow("notes.md - MarkupFX");
        keys("x ctrl+q");
        Desktop.answer("Unsaved changes", "Escape");
        Desktop.awaitWindow("*notes.md - MarkupFX");
        keys("ctrl+q");
        Desktop.answer("Unsaved changes", "Return");
        demo.awaitExit();
        assertThat(notes).content().contains("# xMy Notes");
        assertThat(folder.resolve("home")).isEmptyDirectory();
    }

    @Test
    @Tag("slow")
    void recoversAfterAKillAndWarnsBeforeLosingContent() throws Exception {
        String original = "<p>text</p><canvas></canvas>";
        Path page = Files.writeString(folder.resolve("page.html"), original);
        Program killed = demo("page.html");
        Desktop.awaitWindow("page.html - MarkupFX");
        keys("n e w space");
        Patience.until("the autosave", () -> draftHolds("new text"));
        killed.kill();

        demo();
        Desktop.answer("Recover", "Return");
        Desktop.awaitWindow("*page.html - MarkupFX");
        keys("ctrl+s");
        Desktop.answer("Content will be lost", "Return");
        FileDialog.choose("Save As", folder.resolve("safe.md"));
        Desktop.awaitWindow("safe.md - MarkupFX");
        assertThat(page).hasContent(original);
        assertThat(folder.resolve("safe.md")).hasContent("new text\n");
        assertThat(draftHolds("")).isFalse();
    }

    @Test
    @Tag("slow")
    void asksForTheEncodingAndKeepsThePagesTitle() throws Exception {
        Path page = Files.write(folder.resolve("page.html"), "<title>Kept</title><p>Привет".getBytes("windows-1251"));
        demo("page.html");
        Desktop.answer("Encoding", "Return");
        Desktop.awaitWindow("page.html - MarkupFX");
        keys("a");
        Desktop.awaitWindow("*page.html - MarkupFX");
        keys("ctrl+s");
        Desktop.awaitWindow("page.html - MarkupFX");
        assertThat(page).content(UTF_8).contains("<title>Kept</title>", "<p>aПривет</p>");
    }

    @Test
    @Tag("slow")
    void whatIsTypedDuringALongSaveIsStillUnsaved() throws Exception {
        String rest = "Some *words* in a paragraph.\n\n".repeat(5000) + "End\n";
        Path notes = Files.writeString(folder.resolve("long.md"), rest);
        Program demo = demo("long.md");
        Desktop.awaitWindow("long.md - MarkupFX");
        keys("a ctrl+s b");
        Patience.until("the save", () -> Files.readString(notes).equals("a" + rest));
        Patience.until("the autosave", () -> draftHolds("<p>abSome"));
        Patience.repeating(
                "the question before quitting",
                () -> keys("ctrl+q"),
                () -> Desktop.activeWindow().equals("Unsaved changes"));
        Desktop.answer("Unsaved changes", "Return");
        demo.awaitExit();
        assertThat(Files.readString(notes)).isEqualTo("ab" + rest);
    }

    @Test
    @Tag("slow")
    void aFailedSaveSaysSoAndKeepsTheWork() throws Exception {
        demo("missing folder/new.html");
        Desktop.awaitWindow("new.html - MarkupFX");
        keys("a b ctrl+s");
        Desktop.answer("Could not save", "Return");
        Desktop.awaitWindow("*new.html - MarkupFX");
        Patience.until("the autosave", () -> draftHolds("<p>ab</p>"));
    }
}
