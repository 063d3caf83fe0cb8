package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import javafx.concurrent.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markupfx.control.internal.engine.PageAssets;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.Recorder;
import org.markupfx.control.support.Tools;
import org.markupfx.core.internal.bridge.OperatingSystem;
import org.markupfx.js.EngineFiles;

/** The page is copied to a file for as long as it loads, and a load always ends. */
class PageLoadTest extends EditorFixture {
    @TempDir
    Path folder;

    private static MarkupEditorView copyingTo(Path... folders) {
        return with(new PageAssets(
                EngineFiles::locate, Stream.of(folders).map(Path::toString).toList()));
    }

    private static MarkupEditorView with(PageAssets assets) {
        return new MarkupEditorView("<p>kept</p>", assets, OperatingSystem.current());
    }

    private Path loadedFrom() {
        return Path.of(URI.create((String) js("location.href"))).getParent();
    }

    @Test
    void theCopyIsGoneWhenTheEditorIsReadyAndNothingNeedsIt() throws IOException {
        Path odd = Files.createDirectory(folder.resolve("Zoë 100% #1 日本"));
        open(() -> copyingTo(odd));
        assertThat(loadedFrom()).isEqualTo(odd.toRealPath());
        assertThat(odd).isEmptyDirectory();
        onFx(() -> {
            editor.setFormulasAllowed(true);
            editor.setMarkdown("```java\nreturn\n```\n\n$a^2$");
        });
        await(() -> assertThat(List.of(count(".hljs-keyword"), count("math"))).containsOnly(1));
    }

    @Test
    void anEditorThatIsDisposedWhileItLoadsLeavesNoCopy() {
        onFx(() -> {
            MarkupEditorView early = copyingTo(folder);
            assertThat(folder).isNotEmptyDirectory();
            early.setDelegate(heard);
            early.dispose();
            assertThat(early.whenReady().toCompletableFuture())
                    .failsWithin(Duration.ZERO)
                    .withThrowableThat()
                    .withMessageContaining("disposed before it was ready");
            assertThat(folder).isEmptyDirectory();
        });
    }

    @Test
    void copiesOfEndedProcessesAreDeleted() throws Exception {
        Process ended = Tools.java(Object.class).start();
        ended.waitFor();
        Path abandoned = Files.createFile(folder.resolve("markupfx-copy-" + ended.pid() + "-1.html"));
        Path inUse = Files.createFile(
                folder.resolve("markupfx-copy-" + ProcessHandle.current().pid() + "-1.html"));
        Path unrelated = Files.createFile(folder.resolve("markupfx-copy-notes.html"));
        open(() -> copyingTo(folder));
        await(() -> assertThat(abandoned).doesNotExist());
        assertThat(List.of(inUse, unrelated)).allMatch(Files::exists);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void otherUsersCanNeitherChangeNorSwapTheCopy() throws IOException {
        Path open = Files.createDirectory(folder.resolve("open"));
        Files.setPosixFilePermissions(open, PosixFilePermissions.fromString("rwxrwxrwx"));
        Path below = Files.createDirectory(open.resolve("below"));
        Path sticky = Files.createDirectory(folder.resolve("sticky"));
        Files.setAttribute(sticky, "unix:mode", 01777);
        open(() -> {
            MarkupEditorView made = copyingTo(open, below, sticky);
            assertThat(sticky.toFile().listFiles())
                    .singleElement()
                    .satisfies(copy -> assertThat(Files.getPosixFilePermissions(copy.toPath()))
                            .isEqualTo(PosixFilePermissions.fromString("rw-------")));
            return made;
        });
        assertThat(loadedFrom()).isEqualTo(sticky.toRealPath());
        assertThat(below).isEmptyDirectory();
    }

    @Test
    void withNowhereToWriteThePageMustBeLocalAsItIs() throws IOException {
        Path missing = folder.resolve("missing");
        URL inFolder = copyOf("markup.html");
        open(() -> with(replacing("markup.html", inFolder, missing)));
        assertThat(loadedFrom()).isEqualTo(folder);

        URL inRuntimeImage = Object.class.getResource("Object.class");
        expectFailure(replacing("markup.html", inRuntimeImage, missing), "nowhere to write", "" + missing, "tmpdir");
    }

    @ParameterizedTest
    @CsvSource({
        "markup.html,, markup.html",
        "markup.html, <p>, did not run its script",
        "markup.js,, markup.js",
        "markup.js, throw new Error('broken'), broken"
    })
    void aDamagedInstallationFailsWhateverWaits(String name, String content, String reason) throws IOException {
        Path file = folder.resolve(name);
        if (content != null) {
            Files.writeString(file, content);
        }
        expectFailure(replacing(name, file.toUri().toURL(), folder), reason);
        assertThat(folder).isDirectoryNotContaining("glob:**markupfx-copy*");
    }

    @Test
    void anErrorWhileStartingFailsWhenReady() {
        PageAssets unlinked = new PageAssets(
                name -> {
                    if (name.equals("markup.js")) {
                        throw new NoSuchMethodError("of an old library");
                    }
                    return EngineFiles.locate(name);
                },
                List.of(folder.toString()));
        expectFailure(unlinked, "NoSuchMethodError: of an old library");
    }

    private URL copyOf(String name) throws IOException {
        try (var original = EngineFiles.locate(name).openStream()) {
            return Files.write(folder.resolve(name), original.readAllBytes())
                    .toUri()
                    .toURL();
        }
    }

    private static PageAssets replacing(String name, URL other, Path copies) {
        return new PageAssets(
                wanted -> wanted.equals(name) ? other : EngineFiles.locate(wanted), List.of(copies.toString()));
    }

    private static void expectFailure(PageAssets assets, String... reasons) {
        Recorder told = new Recorder();
        MarkupEditorView broken = fx(() -> {
            MarkupEditorView made = with(assets);
            made.setDelegate(told);
            return made;
        });
        Task<Void> early = fx(() -> broken.loadHtml("<p>early</p>"));
        assertThatThrownBy(() -> awaitReady(broken))
                .hasCauseInstanceOf(IOException.class)
                .hasMessageContainingAll(reasons);
        onFx(() -> {
            assertThat(told.takeErrors()).singleElement().asString().contains(reasons);
            assertThat(broken.getHtml()).isEqualTo("<p>kept</p>");
            assertThat(broken.callScript("any")).isCompletedExceptionally();
            assertThat(List.of(early, broken.loadHtml("<p>late</p>"))).allMatch(Task::isCancelled);
            broken.dispose();
        });
    }
}
