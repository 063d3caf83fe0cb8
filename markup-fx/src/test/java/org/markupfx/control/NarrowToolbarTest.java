package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.Fx;
import org.markupfx.control.support.NewEditor;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.ToolbarContents;

@NewEditor
class NarrowToolbarTest extends EditorFixture {
    @BeforeEach
    void allowFonts() {
        onFx(() -> editor.setTextStylesAllowed(true));
    }

    private void narrowTo(double width) {
        onFx(() -> editor.setMaxWidth(width));
        Fx.awaitLayout(stage.getScene());
    }

    private List<Node> buttons() {
        return fx(() -> List.copyOf(editor.getToolbar().lookupAll(".markup-button")));
    }

    /** The style classes of the buttons that can be seen. */
    private List<String> shown() {
        List<Node> buttons = buttons();
        return fx(() -> buttons.stream()
                .filter(Node::isVisible)
                .flatMap(button -> button.getStyleClass().stream())
                .toList());
    }

    @Test
    void theLeastUsedButtonsGoFirstWhereverTheyStand() {
        narrowTo(800);
        assertThat(shown())
                .contains(
                        "action-link",
                        "action-image",
                        "action-table",
                        "font-family-menu",
                        "font-size-menu",
                        "action-text-color")
                .doesNotContain("action-subscript", "action-superscript", "action-code");
        narrowTo(500);
        assertThat(shown())
                .contains(
                        "action-bold",
                        "style-menu",
                        "action-bullet-list",
                        "action-number-list",
                        "action-link",
                        "action-image",
                        "action-table")
                .doesNotContain("action-strike", "action-find");
    }

    @Test
    void aHostSetsTheOrder() {
        onFx(() -> editor.setToolbarContents(ToolbarContents.builder()
                .priority(MarkupAction.SUBSCRIPT, MarkupAction.ALIGN_RIGHT)
                .build()));
        narrowTo(200);
        assertThat(shown())
                .contains("action-subscript", "align-menu", "action-bold")
                .doesNotContain("action-link", "action-superscript");
    }

    @Test
    void aHostsOwnActionsGoOneByOneAndAfterTheRareOnes() {
        onFx(() -> IntStream.range(0, 12)
                .forEach(number -> editor.getCustomActions()
                        .add(CustomAction.builder("Stamp " + number, view -> {}).build())));
        narrowTo(600);
        assertThat(shown()).contains("action-table", "action-custom").doesNotContain("action-strike");
        assertThat(shown().stream().filter("action-custom"::equals)).hasSizeLessThan(12);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void atAnyWidthNoButtonCoversAnotherOrIsLost(boolean wraps) {
        onFx(() -> editor.getToolbar().setWrapping(wraps));
        for (int width = 160; width <= 880; width += 60) {
            narrowTo(width);
            List<Node> buttons = buttons();
            onFx(() -> {
                MarkupToolbar toolbar = editor.getToolbar();
                List<Bounds> boxes = buttons.stream()
                        .filter(Node::isVisible)
                        .map(button -> button.localToScene(button.getLayoutBounds()))
                        .toList();
                assertThat(boxes).allSatisfy(box -> {
                    assertThat(toolbar.localToScene(toolbar.getLayoutBounds()).contains(box))
                            .isTrue();
                    assertThat(boxes)
                            .filteredOn(each -> each.intersects(
                                    box.getMinX() + 1, box.getMinY() + 1, box.getWidth() - 2, box.getHeight() - 2))
                            .hasSize(1);
                });
                MenuButton more = (MenuButton) toolbar.lookup(".overflow-menu");
                assertThat(more.isVisible()).isEqualTo(!wraps);
                List<String> inMenu = more.getItems().stream()
                        .flatMap(NarrowToolbarTest::withSubitems)
                        .map(MenuItem::getText)
                        .toList();
                assertThat(buttons)
                        .filteredOn(button ->
                                button != more && !button.getAccessibleText().startsWith("Last"))
                        .allSatisfy(button -> assertThat(inMenu.contains(button.getAccessibleText()))
                                .as(button.getAccessibleText())
                                .isNotEqualTo(button.isVisible()));
            });
        }
    }

    private static Stream<MenuItem> withSubitems(MenuItem item) {
        return item instanceof Menu menu
                ? Stream.concat(Stream.of(item), menu.getItems().stream().flatMap(NarrowToolbarTest::withSubitems))
                : Stream.of(item);
    }

    @Test
    void aToolbarThatWrapsTakesItsRoomFromNoText() {
        load("<p>a</p><p>b</p><p>c</p>");
        onFx(() -> {
            root.setCenter(null);
            root.setCenter(new VBox(editor));
            editor.setSizeToContent(true);
        });
        await(() -> assertThat(editor.getHeight()).isLessThan(300));
        double pageHeight = fx(() -> page(editor).getHeight());
        double oneLine = fx(() -> editor.getToolbar().getHeight());
        onFx(() -> editor.getToolbar().setWrapping(true));
        narrowTo(400);
        await(() -> assertThat(editor.getToolbar().getHeight()).isGreaterThan(2 * oneLine));
        await(() -> assertThat(page(editor).getHeight()).isEqualTo(pageHeight));
        Desktop.click(find(".markup-button.action-subscript"));
        Desktop.keys("x");
        expect("<p><sub>x</sub>a</p><p>b</p><p>c</p>");
    }

    @Test
    void aSharedToolbarWrapsToo() {
        MarkupToolbar shared = fx(() -> new MarkupToolbar(editor));
        onFx(() -> {
            shared.setWrapping(true);
            root.setTop(shared);
        });
        await(() -> assertThat(shared.getHeight())
                .isGreaterThan(1.5 * editor.getToolbar().getHeight()));
        await(() -> assertThat(editor.getLayoutY()).isEqualTo(shared.getHeight()));
    }
}
