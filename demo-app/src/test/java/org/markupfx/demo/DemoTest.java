package org.markupfx.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.markupfx.control.support.Desktop;
import org.markupfx.core.HtmlFiles;
import org.markupfx.core.Markdown;
import org.markupfx.core.internal.images.ImageData;

/** Drives the demo's own process with real keys, and looks only at its windows and files. */
class DemoTest {
    @TempDir
    Path folder;

    private Program demo(String... file) throws IOException {
        Stream<String> java = Stream.of(
                Program.JAVA,
                "-XX:TieredStopAtLevel=1",
                "-Dmarkupfx.demo.home=" + folder.resolve("home"),
                "-cp",
                System.getProperty("java.class.path"),
                Launcher.class.getName());
        return new Program(folder, Stream.concat(java, Stream.of(file)).toArray(String[]::new));
    }

    private static void keys(String names) {
        Desktop.run(("key " + names).split(" "));
    }

    private static void chooseFile(Program demo, String title, Path file) throws IOException {
        demo.awaitWindow(title);
        keys("ctrl+l ctrl+a");
        Desktop.run("type", file.toString());
        demo.answer(title, "Return");
    }

    private boolean draftHolds(String text) throws IOException {
        try (Stream<Path> drafts = Files.list(folder.resolve("home"))) {
            for (Path draft : drafts.map(each -> each.resolve("draft.html"))
                    .filter(Files::exists)
                    .toList()) {
                if (Files.readString(draft).contains(text)) {
                    return true;
                }
            }
            return false;
        }
    }

    @Test
    void editsSavesAndCarriesImagesAlong() throws Exception {
        byte[] image = ImageData.ofPixels(1, 1, new int[1]).bytes();
        Files.write(Files.createDirectory(folder.resolve("pictures")).resolve("a.png"), image);
        Path notes = Files.writeString(
                folder.resolve("notes.md"), "---\ntitle: Kept\n---\n\n# Notes\n\n![](pictures/a.png)\n");
        Path copy = Files.createDirectory(folder.resolve("elsewhere")).resolve("copy.html");
        try (Program demo = demo("notes.md")) {
            demo.awaitWindow("notes.md - MarkupFX");
            keys("M y space");
            demo.awaitWindow("*notes.md - MarkupFX");
            keys("ctrl+s");
            demo.awaitWindow("notes.md - MarkupFX");
            assertThat(notes).hasContent("---\ntitle: Kept\n---\n\n# My Notes\n\n![](pictures/a.png)\n");

            keys("ctrl+shift+s");
            chooseFile(demo, "Save As", copy);
            demo.awaitWindow("copy.html - MarkupFX");
            assertThat(Markdown.fromHtml(HtmlFiles.read(copy))).isEqualTo("# My Notes\n\n![](pictures/a.png)\n");
            assertThat(copy.resolveSibling("pictures/a.png")).hasBinaryContent(image);

            keys("ctrl+n");
            demo.awaitWindow("Untitled - MarkupFX");
            keys("ctrl+o");
            chooseFile(demo, "Open", notes);
            demo.awaitWindow("notes.md - MarkupFX");
            keys("x ctrl+q");
            demo.answer("Unsaved changes", "Escape");
            demo.awaitWindow("*notes.md - MarkupFX");
            keys("ctrl+q");
            demo.answer("Unsaved changes", "Return");
            demo.awaitExit();
        }
        assertThat(notes).content().contains("# xMy Notes");
        assertThat(folder.resolve("home")).isEmptyDirectory();
    }

    @Test
    void recoversAfterAKillAndWarnsBeforeLosingContent() throws Exception {
        String original = "<p>text</p><video src=a.mp4></video>";
        Path page = Files.writeString(folder.resolve("page.html"), original);
        try (Program demo = demo("page.html")) {
            demo.awaitWindow("page.html - MarkupFX");
            keys("n e w space");
            demo.until("the autosave", () -> draftHolds("new text"));
        }
        try (Program demo = demo()) {
            demo.answer("Recover", "Return");
            demo.awaitWindow("*page.html - MarkupFX");
            keys("ctrl+s");
            demo.answer("Content will be lost", "Return");
            chooseFile(demo, "Save As", folder.resolve("safe.md"));
            demo.awaitWindow("safe.md - MarkupFX");
        }
        assertThat(page).hasContent(original);
        assertThat(folder.resolve("safe.md")).hasContent("new text\n");
        assertThat(draftHolds("")).isFalse();
    }

    @Test
    void aFailedSaveSaysSoAndKeepsTheWork() throws Exception {
        try (Program demo = demo("missing folder/new.html")) {
            demo.awaitWindow("new.html - MarkupFX");
            keys("a b ctrl+s");
            demo.answer("Could not save", "Return");
            demo.awaitWindow("*new.html - MarkupFX");
            demo.until("the autosave", () -> draftHolds("<p>ab</p>"));
        }
    }
}
