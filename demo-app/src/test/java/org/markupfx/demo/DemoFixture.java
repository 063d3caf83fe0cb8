package org.markupfx.demo;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.markupfx.control.support.Desktop;

/** Starts the demo in a folder of its own. */
abstract class DemoFixture extends ProgramFixture {
    @TempDir
    Path folder;

    Program demo(String... file) throws IOException {
        // Under Wine, JavaFX draws only with these.
        Stream<String> drawing = System.getProperties().stringPropertyNames().stream()
                .filter(name -> name.startsWith("prism."))
                .map(name -> "-D" + name + "=" + System.getProperty(name));
        Stream<String> arguments = Stream.of(
                "-XX:TieredStopAtLevel=1",
                "-Dmarkupfx.demo.home=" + folder.resolve("home"),
                "-cp",
                classPath(),
                Launcher.class.getName());
        return start(
                folder,
                Stream.of(Stream.of(Program.JAVA), drawing, arguments, Stream.of(file))
                        .flatMap(part -> part)
                        .toArray(String[]::new));
    }

    /** Under Wine its entries name no drive, and the demo starts on another. */
    private static String classPath() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
    }

    static void keys(String names) {
        Desktop.run(("key " + names).split(" "));
    }

    boolean draftHolds(String text) throws IOException {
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

    /** Saves a document that is shown as unsaved, and waits until it no longer is. */
    static void save(String name) {
        Desktop.awaitWindow("*" + name + " - MarkupFX");
        keys("ctrl+s");
        Desktop.awaitWindow(name + " - MarkupFX");
    }
}
