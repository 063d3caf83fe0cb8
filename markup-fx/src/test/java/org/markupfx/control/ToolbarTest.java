package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Background;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.Recorder;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.ParagraphStyle;
import org.markupfx.core.ToolbarContents;

class ToolbarTest extends EditorFixture {
    private static List<String> labels(List<MenuItem> items) {
        return items.stream()
                .flatMap(item -> item instanceof Menu menu
                        ? labels(menu.getItems()).stream()
                        : Stream.ofNullable(item.getText()).map(text -> text.replace("_", "")))
                .toList();
    }

    private static List<String> menuLabels(MarkupMenu menu) {
        return fx(() -> labels(List.copyOf(menu.getMenus())));
    }

    private MarkupMenu addMenuBar() {
        return fx(() -> {
            MarkupMenu menu = new MarkupMenu(editor);
            root.setTop(new MenuBar(menu.getMenus().toArray(Menu[]::new)));
            return menu;
        });
    }

    @Test
    void followsTheSelectionAndNeverKeepsTheFocus() {
        load("<h2><em>a|</em></h2>");
        ToggleButton italic = find(".action-italic");
        assertThat(fx(italic::isSelected)).isTrue();
        assertThat(fx(() -> EditorFixture.<MenuButton>find(".style-menu").getText()))
                .isEqualTo("Heading 2");
        onFx(other::requestFocus);
        Desktop.click(italic);
        Desktop.keys("b");
        Desktop.click(find(".style-menu"));
        Desktop.click(find(".menu-item.action-paragraph"));
        Desktop.keys("c");
        expect("<p><em>a</em>bc|</p>");
        assertThat(fx(italic::isSelected)).isFalse();
    }

    @Test
    void everyButtonHasATooltipAndAccessibleText() {
        onFx(() -> {
            Set<Node> buttons = editor.getToolbar().lookupAll(".markup-button");
            assertThat(buttons).hasSizeGreaterThan(20).allSatisfy(button -> {
                assertThat(button.getAccessibleText()).isNotBlank();
                assertThat(((Control) button).getTooltip().getText()).startsWith(button.getAccessibleText());
            });
            assertThat(((Control) editor.lookup(".action-bold")).getTooltip().getText())
                    .isEqualTo("Bold (" + KeyCombination.valueOf("Shortcut+B").getDisplayText() + ")");
        });
    }

    @Test
    void everyActionIsInAMenu() {
        MarkupMenu menu = addMenuBar();
        assertThat(menuLabels(menu))
                .as("all but Open Link, Edit Source, Go to Toolbar, Image Size, and the 18 that a host must allow")
                .hasSize(MarkupAction.values().length - 22)
                .doesNotHaveDuplicates();
        onFx(() -> editor.setTextStylesAllowed(true));
        assertThat(menuLabels(menu)).contains("Georgia", "12", "Text Colour…", "Highlight…", "Cell Background…");
        onFx(() -> {
            editor.setLayoutAllowed(true);
            editor.setSourceViewAllowed(true);
        });
        assertThat(menuLabels(menu))
                .contains("Paragraph…", "Document Font and Colours…", "Page Break", "Anchor…", "Table Properties…");
    }

    @Test
    void textStylesComeAndGoBetweenTheSameOtherButtons() {
        Node bold = lookup(".action-bold").query();
        List<Node> row = bold.getParent().getChildrenUnmodifiable();
        onFx(() -> editor.setTextStylesAllowed(true));
        Node fonts = lookup(".font-family-menu").query();
        assertThat(fx(() -> List.copyOf(row)))
                .containsSubsequence(bold, fonts, lookup(".style-menu").query());
        onFx(() -> editor.setEditable(false));
        assertThat(fx(fonts::isDisabled)).isTrue();
        onFx(() -> editor.setTextStylesAllowed(false));
        assertThat(fx(() -> List.copyOf(row))).contains(bold).doesNotContain(fonts);
    }

    @Test
    void menusAreDarkInAnEditorThatIsToldToBe() {
        onFx(() -> editor.setTheme(EditorTheme.DARK));
        Desktop.click(point(1), 3);
        await(() -> assertThat(brightnessOf(".markup-context-menu .markup-context-menu"))
                .isLessThan(0.3));
        Desktop.keys("Escape");
        Desktop.click(find(".style-menu"));
        await(() -> assertThat(brightnessOf(".check-menu-item:checked .check")).isGreaterThan(0.7));
        Desktop.keys("Escape");
    }

    private static double brightnessOf(String selector) {
        Background background = ((Region) find(selector)).getBackground();
        assertThat(background).isNotNull();
        return ((Color) background
                        .getFills()
                        .get(background.getFills().size() - 1)
                        .getFill())
                .getBrightness();
    }

    @Test
    void anActionLeftOutIsGoneEverywhere() {
        MarkupMenu menu = addMenuBar();
        onFx(() -> editor.setToolbarContents(ToolbarContents.builder()
                .without(MarkupAction.BOLD)
                .group(ToolbarContents.Group.INSERT, false)
                .group(ToolbarContents.Group.CORRECTION, true)
                .paragraphStyles(ParagraphStyle.P, ParagraphStyle.H2)
                .build()));
        assertThat(lookup(".action-bold").queryAll()).isEmpty();
        assertThat(lookup(".action-link").queryAll()).isEmpty();
        assertThat(lookup(".action-undo").queryAll()).hasSize(1);
        assertThat(menuLabels(menu)).contains("Italic", "Heading 2").doesNotContain("Bold", "Heading 1", "Link…");
        Desktop.keys("ctrl+b ctrl+1 ctrl+k");
        Desktop.type("# **a** www.example.org ");
        expect("<p># **a** www.example.org </p>");
    }

    @Test
    void aKeyRunsItsActionOnceAndCanBeRebound() {
        MarkupMenu menu = addMenuBar();
        Desktop.keys("ctrl+b a");
        onFx(() -> editor.setShortcuts(MarkupAction.BOLD, KeyCombination.valueOf("Ctrl+I")));
        Desktop.keys("ctrl+b b ctrl+i c");
        expect("<p><strong>ab</strong>c</p>");
        assertThat(fx(() -> editor.getShortcuts(MarkupAction.ITALIC))).isEmpty();
        onFx(() -> menu.getFormatMenu().getItems().stream()
                .filter(item -> item.getStyleClass().contains("action-indent"))
                .findFirst()
                .orElseThrow()
                .fire());
        expect("<blockquote><p><strong>ab</strong>c</p></blockquote>");
    }

    @Test
    void customActionsAndHostNodes() {
        MarkupMenu menu = addMenuBar();
        CustomAction stamp = CustomAction.builder("Stamp", view -> view.insertText("*"))
                .icon(() -> new Label("S"))
                .shortcut(KeyCombination.valueOf("Shortcut+D"))
                .enabledWhen(view -> view.getSelectionState().isEmpty())
                .build();
        Label left = new Label("left");
        Label right = new Label("right");
        onFx(() -> {
            editor.setToolbarContents(ToolbarContents.builder()
                    .group(ToolbarContents.Group.INSERT, false)
                    .build());
            editor.getCustomActions().add(stamp);
            editor.getToolbar().getLeftItems().add(left);
            editor.getToolbar().getRightItems().add(right);
        });
        Node button = find(".action-custom");
        assertThat(Stream.of(left, button, right)
                        .map(node -> Desktop.center(node).getX()))
                .isSorted();
        Desktop.click(button);
        Desktop.keys("ctrl+d");
        onFx(() -> stamp.setDisabled(true));
        assertThat(fx(button::isDisabled)).isTrue();
        Desktop.keys("ctrl+d");
        onFx(() -> stamp.setDisabled(false));
        Desktop.keys("ctrl+a ctrl+d");
        expect("<p>**</p>");
        assertThat(menuLabels(menu)).contains("Stamp");
    }

    @Test
    void styleAndPositionChangeAtRunTime() {
        double labeled = fx(() -> editor.getToolbar().getHeight());
        onFx(() -> {
            editor.setToolbarStyle(ToolbarStyle.COMPACT);
            editor.setToolbarPosition(ToolbarPosition.BOTTOM);
        });
        await(() -> assertThat(editor.getToolbar().getHeight()).isLessThan(labeled - 10));
        await(() -> assertThat(editor.getToolbar().getLayoutY()).isGreaterThan(400));
        onFx(() -> editor.setToolbarPosition(ToolbarPosition.NONE));
        await(() -> assertThat(page(editor).getHeight()).isGreaterThan(editor.getHeight() - 3));
        Desktop.keys("ctrl+b a");
        expect("<p><strong>a</strong></p>");
    }

    @Test
    void whatDoesNotFitIsInTheOverflowMenu() {
        onFx(() -> editor.setMaxWidth(500));
        Desktop.click(find(".overflow-menu"));
        assertThat(fx(() -> editor.lookup(".action-strike").isVisible())).isFalse();
        Desktop.click(find(".menu-item.action-strike"));
        Desktop.keys("a");
        expect("<p><s>a</s></p>");
    }

    @Test
    void theKeyboardReachesTheToolbar() {
        Desktop.keys("F6 Right Return a F6 End Escape b");
        expect("<p><em>ab</em></p>");
    }

    @Test
    void oneToolbarFollowsTheEditorLastFocused() {
        MarkupEditorView second = awaitReady(fx(() -> new MarkupEditorView("<p>second</p>")));
        MarkupToolbar shared = fx(() -> new MarkupToolbar(editor, second));
        onFx(() -> {
            Stream.of(editor, second).forEach(view -> view.setToolbarPosition(ToolbarPosition.NONE));
            second.setPrefWidth(300);
            root.setTop(shared);
            root.setRight(second);
            second.requestFocus();
            other.requestFocus();
        });
        Desktop.click(find(".action-indent"));
        assertThat(fx(second::getHtml)).isEqualTo("<blockquote><p>second</p></blockquote>");
        onFx(second::dispose);
        assertThat(fx(shared::getEditors)).containsExactly(editor);
        Desktop.click(find(".action-bullet-list"));
        expect("<ul><li><p></p></li></ul>");
    }

    @Test
    void labelsComeFromTheHostsBundle() throws IOException {
        MarkupMenu menu = addMenuBar();
        ResourceBundle german = new PropertyResourceBundle(new StringReader("action.bold=Fett\nmenu.edit=Bearbeiten"));
        onFx(() -> editor.setLabels(german));
        assertThat(fx(() -> editor.lookup(".action-bold").getAccessibleText())).isEqualTo("Fett");
        assertThat(menuLabels(menu)).contains("Fett", "Italic");
        assertThat(fx(() -> menu.getEditMenu().getText())).isEqualTo("_Bearbeiten");
    }

    @Test
    void theContextMenuKnowsWhatWasClickedAndTheHostCanChangeIt() {
        List<String> shown = new CopyOnWriteArrayList<>();
        onFx(() -> editor.setDelegate(new Recorder() {
            @Override
            public void markupWillShowContextMenu(MarkupEditorView view, ContextMenu menu) {
                shown.clear();
                shown.addAll(labels(menu.getItems()));
                if (view.getSelectionState().getImage().isPresent()) {
                    menu.getItems().clear();
                }
            }
        }));
        load("<p>|<img src=\"none.png\"></p><table><tr><td><p>text <a href=\"x\">a link</a></p></td></tr></table>");
        Desktop.click(point(".markup-image", 0.5, 0.5), 3);
        assertThat(shown).contains("Image…", "Copy").doesNotContain("Open Link", "Delete Row");
        assertThat(lookup(".menu-item").queryAll()).isEmpty();
        Desktop.click(point("a", 0.5, 0.5), 3);
        assertThat(shown).contains("Open Link", "Delete Row").doesNotContain("Image…");
        Desktop.click(find(".menu-item.action-remove-link"));
        expect("<p><img src=\"none.png\"></p><table><tr><td><p>text a link</p></td></tr></table>");
    }
}
