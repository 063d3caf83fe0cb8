package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.onFx;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.Fx;

/** The renderer takes a layer of the view's size for each floating or absolutely positioned box in a selection. */
@Tag("slow")
class SelectionCostTest extends EditorFixture {
    private static final long MEGABYTE = 1 << 20;

    /** About a dozen layers. */
    private static final long MOST_EXTRA_MEGABYTES = 25;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Line # 😀",
                "Line # 😀🎉 and 👩‍👩‍👧",
                "- [x] Task #\n- [ ] Task",
                "1. Item #\n   - Inner",
                "<details open><summary>Part #</summary>\n\nText\n\n</details>",
                "Line[^#]\n\n[^#]: Note",
                "> [!NOTE]\n> Line #",
                "Line $x^#$",
                "Line # ![picture](a.png)",
                "| a | b |\n|---|---|\n| # | d |",
                "```java\nint a = #;\n```",
                "سلام #",
                "Line <a id=\"a#\"></a>",
                "Line #\n\n<div class=\"markup-page-break\" style=\"page-break-after: always\"></div>"
            })
    void selectingEverythingTakesAboutTheMemoryOfPlainText(String block) throws IOException {
        png(folder.resolve("a.png"), 16, 16);
        onFx(() -> {
            editor.setBaseDirectory(folder);
            editor.setFormulasAllowed(true);
            editor.setLayoutAllowed(true);
            editor.setWindowingEnabled(false);
        });
        assertThat(megabytesToPaintSelected(block) - megabytesToPaintSelected("Line #"))
                .isLessThan(MOST_EXTRA_MEGABYTES);
    }

    private long megabytesToPaintSelected(String block) {
        onFx(() -> editor.setMarkdown(IntStream.range(0, 200)
                .mapToObj(i -> block.replace("#", "" + i) + "\n\n")
                .reduce("", String::concat)));
        paint();
        long before = allocatedByRenderer();
        assertThat(before).as("the JVM counts what a thread allocates").isPositive();
        onFx(editor::selectAll);
        paint();
        return (allocatedByRenderer() - before) / MEGABYTE;
    }

    /** A snapshot waits for the renderer. */
    private void paint() {
        Fx.awaitLayout(stage.getScene());
        onFx(() -> editor.snapshot(null, null));
    }

    private static long allocatedByRenderer() {
        Thread renderer = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("QuantumRenderer"))
                .findFirst()
                .orElseThrow();
        return ((ThreadMXBean) ManagementFactory.getThreadMXBean()).getThreadAllocatedBytes(renderer.getId());
    }
}
