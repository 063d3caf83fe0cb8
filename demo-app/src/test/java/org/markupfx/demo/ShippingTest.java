package org.markupfx.demo;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.Patience;
import org.markupfx.core.internal.images.ImageData;

/** Builds an outside project against the installed jars, and runs it in each way that Java programs are shipped. */
@EnabledIfSystemProperty(named = "markupfx.shipping", matches = "true")
class ShippingTest extends ProgramFixture {
    private static final String JARS = "target/outside-1.jar:target/dependency";

    @TempDir
    static Path temporary;

    private static Path project;

    @BeforeAll
    static void build() throws Exception {
        project = temporary.resolve("Ünï cödé 日本");
        Path source = Path.of(System.getProperty("markupfx.root"), "src-test-resources", "outside-project");
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.toList()) {
                Files.copy(file, project.resolve(source.relativize(file).toString()));
            }
        }
        Files.write(
                project.resolve("bild ä.png"),
                ImageData.ofPixels(13, 1, new int[13]).bytes());
        Program.run(project, "env", "-u", "DISPLAY", "mvn", "-B", "-q", "package");
    }

    private void smoke(String... command) throws IOException {
        Program program = start(project, command);
        Patience.until("the editor", () -> program.output().contains("ready"));
        Desktop.awaitWindow("Smoke");
        Patience.until("the report", () -> {
            Desktop.run("key", "--delay", "100", "x");
            return program.output().contains("image");
        });
        assertThat(program.output()).contains("x, image 13, colour rgb(1, 2, 3), Material Design Icons");
    }

    @Test
    void itsOwnTestRanWithNoDisplay() {
        assertThat(project.resolve("target/surefire-reports/outside.HeadlessTest.txt"))
                .content()
                .contains("Tests run: 1, Failures: 0, Errors: 0, Skipped: 0");
    }

    @Test
    void fromTheClassPath() throws IOException {
        assertThat(project.resolve("target/dependency").toFile().list())
                .noneMatch(jar -> jar.matches(".*(logback|lucene|osgi|junit).*"));
        smoke(Program.JAVA, "-cp", JARS + "/*", "outside.Smoke");
    }

    @Test
    void fromTheModulePath() throws IOException {
        smoke(Program.JAVA, "-p", JARS, "-m", "outside/outside.Smoke");
    }

    @Test
    void fromAShadedJar() throws IOException {
        smoke(Program.JAVA, "-cp", "target/outside-1-shaded.jar", "outside.Smoke");
    }

    @Test
    void fromARuntimeImage() throws Exception {
        Program.run(
                project,
                Program.JAVA.replaceFirst("java$", "jlink"),
                "-p",
                JARS,
                "--add-modules",
                "outside",
                "--output",
                "image");
        smoke(project.resolve("image/bin/java").toString(), "-m", "outside/outside.Smoke");
    }

    @Test
    void insideSwing() throws IOException {
        String swing = Stream.of(System.getProperty("java.class.path").split(":"))
                .filter(jar -> jar.contains("javafx-swing"))
                .collect(joining(":"));
        smoke(Program.JAVA, "-cp", JARS + "/*:" + swing, "InSwing.java");
    }
}
