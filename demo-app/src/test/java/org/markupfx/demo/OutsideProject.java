package org.markupfx.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.markupfx.core.internal.images.ImageData;

/** A copy of the host's project in src-test-resources, in a folder with spaces and accents in its name. */
final class OutsideProject {
    static final Path ROOT = Path.of(System.getProperty("markupfx.root"));

    private static Path built;

    private OutsideProject() {}

    /** Built once, against the installed jars, with no display. */
    static synchronized Path built() throws Exception {
        if (built == null) {
            Path project = copyTo(Files.createTempDirectory(Path.of("target").toAbsolutePath(), "outside"));
            Program.run(project, "env", "-u", "DISPLAY", "mvn", "-B", "-q", "package");
            built = project;
        }
        return built;
    }

    static Path copyTo(Path parent) throws IOException {
        Path project = parent.resolve("Ünï cödé 日本");
        Path source = ROOT.resolve("src-test-resources/outside-project");
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.toList()) {
                Files.copy(file, project.resolve(source.relativize(file).toString()));
            }
        }
        Files.write(
                project.resolve("bild ä.png"),
                ImageData.ofPixels(13, 1, new int[13]).bytes());
        return project;
    }
}
