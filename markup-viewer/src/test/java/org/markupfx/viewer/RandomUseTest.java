package org.markupfx.viewer;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;
import org.markupfx.core.RandomDocuments;
import org.markupfx.core.RealMarkdown;
import org.markupfx.core.Sampling;

/** One viewer goes through random documents, widths, keys and drags. After each step, what a reader would notice is checked. */
class RandomUseTest extends ViewerFixture {
    private static final List<KeyCode> KEYS = List.of(
            KeyCode.LEFT,
            KeyCode.RIGHT,
            KeyCode.UP,
            KeyCode.DOWN,
            KeyCode.HOME,
            KeyCode.END,
            KeyCode.PAGE_UP,
            KeyCode.PAGE_DOWN,
            KeyCode.TAB);

    private int number(AccessibleAttribute attribute, Object... parameters) {
        return (Integer) viewer.queryAccessibleAttribute(attribute, parameters);
    }

    @Test
    void randomDocuments() {
        onFx(() -> viewer.setRemoteImagesAllowed(false));
        showHtml("");
        RandomDocuments.seeds(120).forEach(seed -> {
            RandomDocuments documents = RandomDocuments.withLayout(seed);
            String html = Stream.generate(documents::next)
                    .limit(seed % 5 == 0 ? 40 : 1)
                    .collect(joining());
            onFx(() -> {
                viewer.setHtml(html);
                assertThat(viewer.getText()).isEqualTo(OPEN.toText(html));
                use(new Random(seed), "seed " + seed);
            });
        });
    }

    @Test
    void realFiles() throws IOException {
        onFx(() -> viewer.setRemoteImagesAllowed(false));
        showMarkdown("");
        for (Path file : Sampling.of(RealMarkdown.files())) {
            String markdown = Files.readString(file);
            onFx(() -> {
                viewer.setMarkdown(markdown);
                use(new Random(markdown.length()), file.toString());
            });
        }
    }

    private void use(Random random, String name) {
        viewer.setMaxWidth(60 + random.nextInt(440));
        stage.getScene().getRoot().layout();
        for (int step = 0; step < 12; step++) {
            int length = spoken(viewer).length();
            if (step % 4 == 0) {
                viewer.executeAccessibleAction(
                        AccessibleAction.SET_TEXT_SELECTION, random.nextInt(length + 1), random.nextInt(length + 1));
                viewer.copy();
                viewer.copyAsMarkdown();
            }
            KeyCode key = KEYS.get(random.nextInt(KEYS.size()));
            viewer.fireEvent(new KeyEvent(
                    KeyEvent.KEY_PRESSED,
                    "",
                    "",
                    key,
                    random.nextBoolean(),
                    key.isArrowKey() && random.nextBoolean(),
                    false,
                    false));
            stage.getScene().getRoot().layout();
            int caret = number(AccessibleAttribute.CARET_OFFSET);
            int line = number(AccessibleAttribute.LINE_FOR_OFFSET, caret);
            assertThat(caret)
                    .as(name)
                    .isBetween(
                            number(AccessibleAttribute.LINE_START, line), number(AccessibleAttribute.LINE_END, line));
            assertThat(number(
                            AccessibleAttribute.OFFSET_AT_POINT,
                            viewer.localToScreen(random.nextInt(400), random.nextInt(400))))
                    .as(name)
                    .isBetween(0, length);
            assertThat(viewer.getSelectedText()).as(name).isNotNull();
            Node drawnCaret = all("markup-caret").get(0);
            if (drawnCaret.isVisible() && key != KeyCode.TAB) {
                assertThat(onScreen(drawnCaret).getMinY())
                        .as(name + " after " + key)
                        .isBetween(
                                onScreen(viewer).getMinY() - 60,
                                onScreen(viewer).getMaxY());
            }
        }
    }
}
