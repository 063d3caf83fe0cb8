package org.markupfx.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.Tools;
import org.markupfx.core.Patience;

/** Each example needs a process of its own, since only a process's first window opens too small. */
@Tag("slow")
class ExampleWindowsTest extends DemoFixture {
    static List<String> examples() throws IOException {
        Path sources =
                Path.of(System.getProperty("markupfx.root"), "demo-app/src/main/java/org/markupfx/demo/examples");
        try (Stream<Path> files = Files.list(sources)) {
            List<String> names = new ArrayList<>();
            for (Path file : files.sorted().toList()) {
                if (Files.readString(file).contains("extends Application")) {
                    names.add(file.getFileName().toString().replace(".java", ""));
                }
            }
            return names;
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void opensWithATitleAndRoomToWrite(String name) throws Exception {
        Program example = demo("--example=" + name);
        Patience.until(
                "the title", () -> Desktop.activeWindow().replace(" ", "").equalsIgnoreCase(name));
        Patience.until("the size", () -> size("WIDTH") >= 500 && size("HEIGHT") >= 400);
        assertThat(example.output()).doesNotContain("Exception");
    }

    private static int size(String side) {
        return Tools.run("xdotool", "getwindowfocus", "getwindowgeometry", "--shell")
                .output()
                .lines()
                .filter(line -> line.startsWith(side + "="))
                .mapToInt(line -> Integer.parseInt(line.substring(side.length() + 1)))
                .findFirst()
                .orElse(0);
    }
}
