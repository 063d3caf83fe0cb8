package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.NodeOrientation;
import javafx.geometry.Point2D;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.MarkdownModeFixture;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.ToolbarContents;

/** What Markdown mode hides, because it would be saved as HTML. */
class MarkdownModeActionsTest extends MarkdownModeFixture {
    private static Stream<String> classesOf(List<? extends MenuItem> items) {
        return items.stream()
                .flatMap(
                        item -> item instanceof Menu menu ? classesOf(menu.getItems()) : item.getStyleClass().stream());
    }

    @Test
    void theToolbarAndMenusFollowTheMode() {
        MarkupMenu menus = fx(() -> new MarkupMenu(editor));
        String[] hidden = {"action-underline", "action-align-center", "action-details", "action-merge-cells"};
        await(() -> assertThat(lookup(".align-menu").queryAll()).isEmpty());
        assertThat(lookup(".action-underline").queryAll()).isEmpty();
        onFx(() -> {
            assertThat(classesOf(menus.getMenus()))
                    .contains("action-bold", "action-split-cell")
                    .doesNotContain(hidden);
            editor.setMarkdownMode(false);
            assertThat(classesOf(menus.getMenus())).contains(hidden);
        });
        find(".action-underline");
    }

    @Test
    void theirKeysDoNothingUntilTheHostKeepsThem() {
        play("<p>‸a‸</p>", "ctrl+u ctrl+shift+e ctrl+period ctrl+b", "<p><strong>a</strong></p>");
        ToolbarContents contents = ToolbarContents.builder()
                .keepInMarkdownMode(MarkupAction.UNDERLINE, MarkupAction.SUPERSCRIPT)
                .without(MarkupAction.SUPERSCRIPT)
                .build();
        assertThat(contents.toBuilder().build())
                .isEqualTo(contents)
                .isNotEqualTo(ToolbarContents.builder()
                        .without(MarkupAction.SUPERSCRIPT)
                        .build());
        onFx(() -> editor.setToolbarContents(contents));
        play("<p>‸a‸</p>", "ctrl+shift+e ctrl+period ctrl+u", "<p><u>a</u></p>");
    }

    @Test
    void typingOnARightToLeftPageSetsNoDirection() {
        onFx(() -> editor.setNodeOrientation(NodeOrientation.RIGHT_TO_LEFT));
        await(() -> assertThat(count("html[dir=rtl]")).isOne());
        play("<p>‸</p>", "\"a\"", "<p>a‸</p>");
    }

    @Test
    void columnsCannotBeDragged() {
        start("<table><tr><th>a</th><th>b</th></tr></table>");
        Point2D border = point("th", 1, 0.5).subtract(2, 0);
        Desktop.drag(border, border.subtract(100, 0));
        assertThat(fx(editor::getHtml)).doesNotContain("width");
        onFx(() -> editor.setMarkdownMode(false));
        Desktop.drag(border, border.subtract(100, 0));
        await(() -> assertThat(editor.getHtml()).contains("width"));
    }

    @Test
    void anImageHasNoHandles(@TempDir Path folder) throws IOException {
        png(folder.resolve("a.png"), 60, 40);
        onFx(() -> editor.setBaseDirectory(folder));
        start("<p><img src=\"a.png\"></p>");
        await(() -> assertThat(number("document.querySelector('.markup-image img').naturalWidth"))
                .isEqualTo(60));
        Desktop.click(point(".markup-image", 0.5, 0.5));
        await(() -> assertThat(count(".markup-image-handle")).isEqualTo(4));
        assertThat(style(".markup-image-handle", "display")).isEqualTo("none");
        onFx(() -> editor.setMarkdownMode(false));
        assertThat(style(".markup-image-handle", "display")).isEqualTo("block");
    }
}
