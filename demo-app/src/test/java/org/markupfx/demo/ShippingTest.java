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

/** Runs an outside project in each way that Java programs are shipped. */
@EnabledIfSystemProperty(named = "markupfx.shipping", matches = "true")
class ShippingTest extends SmokeFixture {
    private static final String JARS = "target/outside-1.jar:target/dependency";
    private static final String BOOT_JAR = "target/outside-1-boot.jar";

    private static Path project;

    @BeforeAll
    static void build() throws Exception {
        project = OutsideProject.built();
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
        smoke(project, Program.JAVA, "-cp", JARS + "/*", "outside.Smoke");
    }

    @Test
    void fromTheModulePath() throws IOException {
        smoke(project, Program.JAVA, "-p", JARS, "-m", "outside/outside.Smoke");
    }

    @Test
    void fromAShadedJar() throws IOException {
        smoke(project, Program.JAVA, "-cp", "target/outside-1-shaded.jar", "outside.Smoke");
    }

    @Test
    void fromASpringBootJarWhoseLitterDoesNotGrowWhenItIsKilled(@TempDir Path temporary) throws IOException {
        Path odd = Files.createDirectory(temporary.resolve("Zoë 100%"));
        for (int run = 0; run < 2; run++) {
            // JavaFX itself leaves the fonts of shaped text behind.
            smoke(project, Program.JAVA, "-Djava.io.tmpdir=" + odd, "-DlatinOnly=true", "-jar", BOOT_JAR);
            assertThat(odd.toFile().list()).singleElement().asString().matches("markupfx-copy-.*\\.ttf");
        }
    }

    @Test
    void withNowhereToWriteTheHostIsToldSo(@TempDir Path temporary) throws IOException {
        Path missing = temporary.resolve("missing");
        Program program = start(
                project,
                Program.JAVA,
                "-Djavafx.cachedir=" + temporary,
                "-Djava.io.tmpdir=" + missing,
                "-Duser.home=" + missing.resolve("home"),
                "-jar",
                BOOT_JAR);
        awaitOutput(program, "there is nowhere to write it. Tried " + missing);
    }

    @Test
    void fromARuntimeImage() throws Exception {
        String jlink = Program.JAVA.replaceFirst("java$", "jlink");
        Program.run(project, jlink, "-p", JARS, "--add-modules", "outside", "--output", "image");
        smoke(project, project.resolve("image/bin/java").toString(), "-m", "outside/outside.Smoke");
    }

    @Test
    void insideSwing() throws IOException {
        String swing = Stream.of(System.getProperty("java.class.path").split(":"))
                .filter(jar -> jar.contains("javafx-swing"))
                .collect(joining(":"));
        smoke(project, Program.JAVA, "-cp", JARS + "/*:" + swing, "InSwing.java");
    }
}
