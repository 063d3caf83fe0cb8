package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.FileDialog;
import org.markupfx.control.support.Recorder;
import org.markupfx.core.MarkupAction;

class DialogTest extends EditorFixture {
    @Test
    void insertsEditsAndRemovesALink() {
        load("<p>a |word|</p>");
        Desktop.keys("ctrl+k");
        Point2D popover = Desktop.center(find(".link-popover"));
        assertThat(popover.distance(point(7))).as("at the caret").isLessThan(250);
        Desktop.type("javascript:x");
        Desktop.keys("Return");
        assertThat(fx(() -> EditorFixture.<Label>find(".problem").getText())).isNotEmpty();
        Desktop.keys("ctrl+a");
        Desktop.type("example.org/\"<b>");
        Desktop.keys("Return");
        expect("<p>a |<a href=\"https://example.org/&quot;&lt;b&gt;\">word|</a></p>");
        Desktop.keys("ctrl+k");
        Desktop.click(find(".link-popover .action-remove-link"));
        expect("<p>a |word|</p>");
    }

    @Test
    void escapeCancelsAndTheSelectionReturns() {
        load("<p>a |word| b</p>");
        Desktop.keys("ctrl+k x ctrl+b Escape y");
        expect("<p>a y| b</p>");
    }

    @ParameterizedTest
    @EnumSource(names = {"LINK", "IMAGE", "TABLE", "FORMULA", "TEXT_COLOR", "HIGHLIGHT"})
    void aClickInTheDocumentCancelsAndPlacesTheCaret(MarkupAction action) {
        onFx(() -> {
            editor.setTextStylesAllowed(true);
            editor.setFormulasAllowed(true);
        });
        load("<p>one two</p><p>|</p>");
        onFx(() -> editor.perform(action));
        find(".markup-popover");
        Desktop.click(point(2));
        Desktop.type("x y");
        expect("<p>ox y|ne two</p><p></p>");
    }

    @Test
    void aClickOnTheToolbarClosesTheContextMenu() {
        load("<p>|one|</p>");
        Desktop.click(point(2), 3);
        await(() -> assertThat(Window.getWindows()).anyMatch(ContextMenu.class::isInstance));
        Desktop.click(find(".action-bold"));
        await(() -> assertThat(Window.getWindows()).noneMatch(ContextMenu.class::isInstance));
    }

    @Test
    void aLinkAtACaretTakesItsText() {
        Desktop.keys("ctrl+k");
        Desktop.type("me@example.org\tmail");
        InputMethodTest.compose(editor, "é", "");
        Desktop.keys("Return");
        Desktop.type("s on");
        expect("<p><a href=\"mailto:me@example.org\">mailé</a>s on|</p>");
    }

    @Test
    void theImagePopoverPreviewsAndOffersFilesOnlyWhenAllowed(@TempDir Path folder) throws IOException {
        png(folder.resolve("a.png"), 30, 20);
        onFx(() -> editor.setBaseDirectory(folder));
        Desktop.click(find(".action-image"));
        find(".image-popover");
        assertThat(lookup(".image-select").queryAll()).isEmpty();
        Desktop.type("a.png\tA map");
        await(() -> assertThat(EditorFixture.<ImageView>find(".preview .image-view")
                        .getLayoutBounds()
                        .getWidth())
                .isPositive());
        Desktop.keys("Return");
        expect("<p><img src=\"a.png\" alt=\"A map\">|</p>");

        onFx(() -> {
            editor.setLocalImagesAllowed(true);
            editor.select(1, 2);
            editor.perform(MarkupAction.IMAGE);
        });
        assertThat(lookup(".image-select").queryAll()).hasSize(1);
        Desktop.keys("Tab x Return");
        expect("<p>|<img src=\"a.png\" alt=\"x\">|</p>");
    }

    @Test
    void theTableButtonSizesATableAndThenActsOnIt() {
        Desktop.click(find(".action-table"));
        Desktop.keys("Up Right Return a");
        expect("<table><tr><td><p>a|</p></td><td><p></p></td><td><p></p></td></tr></table>");
        Desktop.click(find(".action-table"));
        Desktop.click(find(".table-actions-popover .action-add-row-after"));
        assertThat(fx(editor::getSelectionState).getTable().orElseThrow().getRowCount())
                .isEqualTo(2);
        Desktop.click(find(".table-actions-popover .action-delete-table"));
        Desktop.click(find(".action-table"));
        Desktop.click(find(".size-cell"));
        Desktop.keys("b");
        expect("<table><tr><td><p>b|</p></td></tr></table>");
    }

    @Test
    void setsACodeLanguage() {
        load("<pre><code>a|</code></pre>");
        onFx(() -> editor.perform(MarkupAction.CODE_LANGUAGE));
        Desktop.keys("s q l Return");
        expect("<pre><code class=\"language-sql\">a|</code></pre>");
    }

    @Test
    void theDelegateReplacesEachDialog() {
        List<MarkupDialog> asked = new ArrayList<>();
        onFx(() -> {
            editor.setDelegate(new Recorder() {
                @Override
                public boolean markupShowDialog(MarkupEditorView view, MarkupDialog dialog) {
                    return asked.add(dialog);
                }
            });
            Stream.of(MarkupAction.LINK, MarkupAction.IMAGE, MarkupAction.TABLE).forEach(editor::perform);
            editor.setHtml("<table><td><pre></table>");
            Stream.of(MarkupAction.TABLE, MarkupAction.CODE_LANGUAGE, MarkupAction.FIND)
                    .forEach(editor::perform);
            editor.setTextStylesAllowed(true);
            editor.setHtml("<table><td></table>");
            Stream.of(
                            MarkupAction.FONT_FAMILY,
                            MarkupAction.FONT_SIZE,
                            MarkupAction.TEXT_COLOR,
                            MarkupAction.HIGHLIGHT,
                            MarkupAction.CELL_BACKGROUND)
                    .forEach(editor::perform);
            editor.setFormulasAllowed(true);
            editor.perform(MarkupAction.FORMULA);
            assertThat(Window.getWindows()).containsExactly(stage);
        });
        assertThat(asked).containsExactly(MarkupDialog.values());
    }

    @Test
    void theSelectButtonStoresAChosenFile(@TempDir Path folder) throws IOException {
        Path chosen = png(folder.resolve("chosen.png"), 3, 3);
        onFx(() -> {
            editor.setLocalImagesAllowed(true);
            editor.setBaseDirectory(folder.resolve("document"));
            editor.perform(MarkupAction.IMAGE);
        });
        Desktop.keys("Tab a Tab");
        Desktop.run("key", "space");
        FileDialog.choose("Choose an Image", chosen);
        await(() -> assertThat(editor.getLocalImages()).hasSize(1));
        Path stored = fx(editor::getLocalImages).get(0);
        assertThat(stored).hasSameBinaryContentAs(chosen);
        expect("<p><img src=\"" + stored.getFileName() + "\" alt=\"a\"></p>");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theImagePopoverStepsAsideForTheFileChooser(boolean anotherDocumentComes) {
        onFx(() -> {
            editor.setLocalImagesAllowed(true);
            editor.perform(MarkupAction.IMAGE);
        });
        Desktop.type("a.png\tA map\t");
        Desktop.run("key", "space");
        Desktop.awaitWindow("Choose an Image");
        assertThat(lookup(".image-popover").queryAll()).isEmpty();
        if (anotherDocumentComes) {
            onFx(() -> editor.setHtml("<p>b</p>"));
        }
        Desktop.answer("Choose an Image", "Escape");
        await(() -> assertThat(stage.isFocused()).isTrue());
        if (!anotherDocumentComes) {
            find(".image-popover");
        }
        Desktop.keys("Return");
        expect(anotherDocumentComes ? "<p></p><p>b</p>" : "<p><img src=\"a.png\" alt=\"A map\"></p>");
    }

    @Test
    void theTablePickerOpensUnderItsButtonAndByKeyAtTheCaret() {
        load("<p>|</p>");
        Node button = find(".markup-button.action-table");
        Desktop.click(button);
        Node picker = find(".table-size-popover");
        await(() -> {
            Bounds above = button.localToScreen(button.getLayoutBounds());
            Bounds below = picker.localToScreen(picker.getLayoutBounds());
            assertThat(below.getMinY() - above.getMaxY()).isBetween(0.0, 8.0);
            assertThat(above.getCenterX()).isBetween(below.getMinX(), below.getMaxX());
        });
        Desktop.keys("Escape");
        onFx(() -> editor.perform(MarkupAction.TABLE));
        Node atCaret = find(".table-size-popover");
        assertThat(fx(() -> atCaret.localToScreen(0, 0)).distance(point(1))).isLessThan(30);
    }

    @Test
    void tableCommandsHaveWordsAndFitANarrowWindow() {
        load("<table><tr><td><p>|</p></td></tr></table>");
        onFx(() -> editor.perform(MarkupAction.TABLE));
        Region form = find(".table-actions-popover");
        ButtonBase button = find(".table-actions-popover .action-delete-row");
        assertThat(fx(button::getText)).isEqualTo("Delete Row");
        assertThat(fx(form::getWidth)).isLessThan(400);
    }
}
