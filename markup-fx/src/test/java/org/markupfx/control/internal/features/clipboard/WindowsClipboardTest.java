package org.markupfx.control.internal.features.clipboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.fx;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.markupfx.control.support.OtherProgram;
import org.markupfx.core.Transfer;
import org.markupfx.core.internal.bridge.Json;
import org.markupfx.core.internal.bridge.OperatingSystem;
import org.markupfx.core.internal.cleaner.HtmlCleaner;

/** Reads what the Windows builds of JavaFX and AWT were seen to give. On Windows it also checks that they still do. */
class WindowsClipboardTest {
    private static final Map<String, DataFormat> FORMATS = Map.of(
            "text", DataFormat.PLAIN_TEXT, "html", DataFormat.HTML, "rtf", DataFormat.RTF, "url", DataFormat.URL);
    private static final String THROWS = "throws";

    /** {@code copied} is what another program offers, and {@code seen} what arrives: by JavaFX's format, and as "awt". */
    record Case(String id, List<String> copied, Map<String, String> seen, String pasted, String dropped) {
        @Override
        public String toString() {
            return id;
        }
    }

    static List<Case> cases() throws IOException {
        return Files.readAllLines(
                        Path.of(System.getProperty("markupfx.root"), "src-test-resources", "windows-clipboard.jsonl"))
                .stream()
                .map(line -> Json.read(line, Case.class))
                .toList();
    }

    private static String read(Map<String, String> seen, boolean dropped, Optional<String> whole) throws IOException {
        Map<DataFormat, String> content =
                FORMATS.keySet().stream().filter(seen::containsKey).collect(Collectors.toMap(FORMATS::get, seen::get));
        ClipboardFormats offer = new ClipboardFormats(
                content.keySet(),
                format -> {
                    if (content.get(format).equals(THROWS)) {
                        throw new IllegalStateException("Unexpected IOException caught");
                    }
                    return content.get(format);
                },
                false);
        Transfer transfer = new ClipboardReader(OperatingSystem.WINDOWS, () -> false, () -> whole)
                .read(offer, dropped)
                .orElseThrow();
        return transfer.getHtml()
                .map(html -> HtmlCleaner.forPasting().read(html).html())
                .orElse(transfer.getText());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void reads(Case example) throws IOException {
        Optional<String> whole = Optional.ofNullable(example.seen().get("awt"));
        assertThat(read(example.seen(), false, whole)).isEqualTo(example.pasted());
        assertThat(read(example.seen(), true, whole)).isEqualTo(example.dropped());
    }

    @Test
    void withoutAwtCellsArriveWithoutTheirFormats() throws IOException {
        Case cells = cases().get(0);
        assertThat(read(cells.seen(), false, Optional.empty()))
                .isEqualTo(cells.dropped())
                .isNotEqualTo(cells.pasted());
    }

    @Test
    @EnabledOnOs(OS.WINDOWS)
    void theRecordsAreTrue() throws IOException {
        try (OtherProgram program = new OtherProgram()) {
            for (Case example : cases()) {
                program.copy(example.copied().toArray(String[]::new));
                assertThat(fx(WindowsClipboardTest::look)).as(example.id()).isEqualTo(example.seen());
            }
        }
    }

    private static Map<String, String> look() {
        Clipboard clipboard = Clipboard.getSystemClipboard();
        Set<DataFormat> offered = clipboard.getContentTypes();
        Map<String, String> seen = new TreeMap<>();
        FORMATS.forEach((name, format) -> {
            try {
                if (offered.contains(format)) {
                    seen.put(name, (String) clipboard.getContent(format));
                }
            } catch (RuntimeException e) {
                seen.put(name, THROWS);
            }
        });
        WindowsClipboardHtml.fromClipboard().ifPresent(whole -> seen.put("awt", whole));
        return seen;
    }
}
