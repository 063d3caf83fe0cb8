package org.markupfx.demo;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Runs a program that has the viewer's jar and what that needs, and neither the editor nor WebView. */
@EnabledIfSystemProperty(named = "markupfx.shipping", matches = "true")
class ViewerShippingTest extends SmokeFixture {
    private static final String NEEDED =
            "(markup-(core|viewer)|javafx-(base|graphics|controls)|jsoup|commonmark|autolink|jackson|juniversalchardet|jspecify)-(?!.*tests).*\\.jar";

    @Test
    void fromARuntimeImage(@TempDir Path folder) throws Exception {
        Path source = Path.of(System.getProperty("markupfx.root"), "src-test-resources", "outside-viewer");
        String jars = Stream.of(System.getProperty("java.class.path").split(":"))
                .filter(jar -> Path.of(jar).getFileName().toString().matches(NEEDED))
                .collect(joining(":"));
        Program.run(
                folder,
                Program.JAVA + "c",
                "-p",
                jars,
                "-d",
                "classes",
                source + "/module-info.java",
                source + "/viewing/Smoke.java");
        Program.run(
                folder,
                Program.JAVA.replaceFirst("java$", "jlink"),
                "-p",
                jars + ":classes",
                "--add-modules",
                "viewing",
                "--output",
                "image");
        Program program = start(
                folder,
                folder.resolve("image/bin/java").toString(),
                "-Duser.language=en",
                "-m",
                "viewing/viewing.Smoke");
        awaitOutput(program, "WebView");
        assertThat(program.output())
                .contains("Tip, link 0x1254b0ff, emoji 1, WebView false")
                .doesNotContain("Exception");
    }
}
