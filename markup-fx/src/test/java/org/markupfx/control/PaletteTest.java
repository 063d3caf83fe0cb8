package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.NewEditor;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.ToolbarContents;

@NewEditor
class PaletteTest extends EditorFixture {
    @BeforeEach
    void allowColors() {
        onFx(() -> editor.setTextStylesAllowed(true));
    }

    private static void click(String selector) {
        Desktop.click(EditorFixture.<Node>find(selector));
    }

    private static List<String> recentColors() {
        return fx(() -> lookup(".recent-colors .swatch").queryAll().stream()
                .map(Node::getAccessibleText)
                .toList());
    }

    @ParameterizedTest
    @CsvSource({"#12AB34, #12ab34", "12ab34, #12ab34", "f00, #ff0000", "teal, #008080", "'rgb(1, 2, 3)', #010203"})
    void aCustomColourCanBeTyped(String typed, String saved) {
        load("<p>|a|</p>");
        click(".action-text-color");
        click(".color-custom");
        Desktop.type(typed);
        Desktop.keys("Return");
        Desktop.keys("b");
        expect("<p><span style=\"color: " + saved + "\">b|</span></p>");
    }

    @Test
    void whatIsNoColourIsRefused() {
        load("<p>|a|</p>");
        click(".action-highlight");
        click(".color-custom");
        Desktop.type("greenish");
        Desktop.keys("Return");
        assertThat(fx(() -> EditorFixture.<Label>find(".problem").getText())).startsWith("Enter a colour");
        Desktop.keys("Escape");
        expect("<p>|a|</p>");
    }

    @Test
    void aCustomColourCanBeMixedWithTheMouse() {
        load("<p>|a|</p>");
        click(".action-text-color");
        click(".color-custom");
        click(".hues");
        Point2D middle = Desktop.center(find(".shades"));
        Desktop.drag(middle, middle.add(150, -100));
        click(".dialog-ok");
        Color color = Color.web(fx(editor::getSelectionState).getTextColor().orElseThrow());
        assertThat(color.getHue()).isBetween(175.0, 185.0);
        assertThat(List.of(color.getSaturation(), color.getBrightness())).containsOnly(1.0);
    }

    @Test
    void theRecentColoursAreTheLastEightOfAnyKind() {
        onFx(() -> {
            IntStream.range(0, 10).forEach(red -> editor.setTextColor(Color.rgb(red, 0, 0)));
            editor.setHighlight(Color.rgb(5, 0, 0));
            editor.setHighlight(null);
        });
        click(".action-text-color");
        find(".recent-colors");
        assertThat(recentColors())
                .containsExactlyInAnyOrder(
                        "#050000", "#090000", "#080000", "#070000", "#060000", "#040000", "#030000", "#020000");
        Desktop.click(fx(() -> EditorFixture.<Parent>find(".recent-colors")
                .getChildrenUnmodifiable()
                .get(0)));
        Desktop.keys("a");
        expect("<p><span style=\"color: #050000\">a|</span></p>");
    }

    @Test
    void oneClickUsesTheLastColourOfItsKindAgain() {
        onFx(() -> editor.getPalette().setAll(Color.YELLOW));
        load("<p>|a|</p>");
        click(".action-last-highlight");
        click(".highlight-popover .swatch");
        onFx(() -> editor.setTextColor(Color.RED));
        load("<p>|b|</p>");
        assertThat(fx(() -> EditorFixture.<Rectangle>find(".action-last-highlight Rectangle")
                        .getFill()))
                .isEqualTo(Color.YELLOW);
        click(".action-last-highlight");
        expect("<p><span style=\"background-color: #ffff00\">|b|</span></p>");
    }

    @Test
    void aHostCanLeaveEachOut() {
        onFx(() -> {
            editor.setTextColor(Color.RED);
            editor.setToolbarContents(ToolbarContents.builder()
                    .customColors(false)
                    .without(MarkupAction.HIGHLIGHT, MarkupAction.LAST_TEXT_COLOR)
                    .build());
        });
        Rectangle sample = find(".action-text-color Rectangle");
        assertThat(fx(sample::getFill)).isEqualTo(Color.RED);
        click(".action-text-color");
        find(".palette");
        assertThat(lookup(".action-last-highlight, .action-last-text-color, .color-custom, .recent-colors")
                        .queryAll())
                .isEmpty();
    }
}
