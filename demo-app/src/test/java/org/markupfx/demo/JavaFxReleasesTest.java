package org.markupfx.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Starts the packaged jars on each JavaFX release, whose WebKits differ in what they let a page load, and types. */
@EnabledIfSystemProperty(named = "markupfx.shipping", matches = "true")
class JavaFxReleasesTest extends SmokeFixture {
    private static final String MAIN = "outside.Smoke";
    private static final String MODULE = "outside/" + MAIN;

    private static Path project;

    @BeforeAll
    static void build() throws Exception {
        project = OutsideProject.built();
    }

    @ParameterizedTest
    @ValueSource(strings = {"21.0.2", "22", "23", "24", "25.0.1", "26", "27"})
    void fromTheClassPath(String release) throws Exception {
        String java = release.compareTo("23") < 0 ? Program.JAVA : jdk25("java");
        assertThat(smoke(project, java, "-cp", jarsWith(release) + "/*", MAIN)).contains("JavaFX " + release + "\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"20.0.2", "21.0.1"})
    void anOlderOneIsRefusedByName(String release) throws Exception {
        Program program = start(project, Program.JAVA, "-cp", jarsWith(release) + "/*", MAIN);
        awaitOutput(program, "21.0.2 or later");
        assertThat(program.output()).contains("MarkupFX needs JavaFX", "is " + release);
    }

    @Test
    void theManualsOptionsSilenceTheWarningsOfJdk25() throws Exception {
        String java = jdk25("java");
        String classPath = "--enable-native-access=ALL-UNNAMED";
        String modulePath = "--enable-native-access=javafx.graphics,javafx.web";
        String unsafe = "--sun-misc-unsafe-memory-access=allow";
        assertThat(Files.readString(OutsideProject.ROOT.resolve("docs/embedding.md")))
                .contains(classPath, modulePath, unsafe);

        String old = jarsWith("21.0.2") + "/*";
        assertThat(smoke(project, java, "-cp", old, MAIN)).contains("restricted method", "sun.misc.Unsafe");
        assertThat(smoke(project, java, classPath, unsafe, "-cp", old, MAIN))
                .doesNotContain("restricted method", "sun.misc.Unsafe");
        assertThat(smoke(project, java, modulePath, "-p", jarsWith("27"), "-m", MODULE))
                .doesNotContain("WARNING");
    }

    @Test
    void fromARuntimeImageOfTheNewest() throws Exception {
        Program.run(project, jdk25("jlink"), "-p", jarsWith("27"), "--add-modules", "outside", "--output", "image-27");
        smoke(project, project.resolve("image-27/bin/java").toString(), "-m", MODULE);
    }

    private static String jdk25(String tool) {
        String home = System.getProperty("markupfx.jdk25", "");
        assumeTrue(!home.isEmpty(), "-Dmarkupfx.jdk25 names no JDK");
        return Path.of(home, "bin", tool).toString();
    }

    /** The project's jar, and a folder with all that Maven gives a host that asks for this release. */
    private static String jarsWith(String release) throws Exception {
        String folder = "target/javafx-" + release;
        if (!Files.exists(project.resolve(folder))) {
            Program.run(
                    project,
                    "mvn",
                    "-B",
                    "-q",
                    "-Dhost.javafx=" + release,
                    "-DoutputDirectory=" + folder,
                    "dependency:copy-dependencies");
        }
        return "target/outside-1.jar:" + folder;
    }
}
