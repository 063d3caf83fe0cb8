package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.text.Font;
import javafx.stage.Window;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.NewEditor;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.ToolbarContents;

@NewEditor
class FontBoxesTest extends EditorFixture {
    private static final String FAMILY = ".font-family-menu";
    private static final String SIZE = ".font-size-menu";

    @BeforeEach
    void allowFonts() {
        onFx(() -> editor.setTextStylesAllowed(true));
        find(FAMILY + " .text-field");
    }

    private static String textOf(String box) {
        return EditorFixture.<TextField>find(box + " .text-field").getText();
    }

    private static void clickText(String box) {
        Desktop.click(EditorFixture.<Node>find(box + " .text-field"));
    }

    private static String styled(String css, String text) {
        return "<span style=\"" + css + "\">" + text + "</span>";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            <p>a|</p>                                                                          ~ usual   ~ 11.3
            <h1>a|</h1>                                                                        ~ usual   ~ 21.4
            <p>a<sup>b|</sup></p>                                                              ~ usual   ~ 11.3
            <h1>|a</h1><p>b|</p>                                                               ~ usual   ~ ``
            <p>|a</p><ul><li><p><strong>b|</strong></p></li></ul>                              ~ usual   ~ 11.3
            <p><span style="font-family: 'No Such', serif; font-size: 10.5pt">a|</span></p>    ~ No Such ~ 10.5
            <p><span style="font-size: 16px">a|</span></p>                                     ~ usual   ~ 12
            <p><span style="font-size: x-large">a|</span></p>                                  ~ usual   ~ 18
            <p><span style="font-size: 16px">|a</span><span style="font-size: 12pt">b|</span></p> ~ usual ~ 12
            <p><span style="font-family: Georgia; font-size: 20pt">|a</span>b|</p>             ~ ``      ~ ``
            <p>a<span style="font-family: Georgia">|b|</span>c</p>                             ~ Georgia ~ 11.3
            """)
    void theyShowWhatTheTextIsDrawnWith(String marked, String family, String size) {
        load(marked);
        await(() -> assertThat(textOf(FAMILY))
                .isEqualTo(family.replace("usual", Font.getDefault().getFamily())));
        await(() -> assertThat(textOf(SIZE)).isEqualTo(size));
    }

    @Test
    void theyFollowCodeZoomAndAnEditThatLeavesTheSelectionAlone() {
        load("<p><code>a|b</code></p>");
        await(() -> assertThat(textOf(FAMILY)).containsIgnoringCase("mono"));
        load("<p>" + styled("font-size: 20pt", "|a") + "b|</p>");
        onFx(() -> editor.setFontSize("20pt"));
        await(() -> assertThat(textOf(SIZE)).isEqualTo("20"));
        Desktop.keys("ctrl+z");
        await(() -> assertThat(textOf(SIZE)).isEmpty());
        onFx(() -> editor.setZoom(2));
        Desktop.keys("End");
        await(() -> assertThat(textOf(SIZE)).isEqualTo("11.3"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            .font-size-menu   ~ 13          ~ font-size: 13pt
            .font-size-menu   ~ 10,5        ~ font-size: 10.5pt
            .font-size-menu   ~ 18 px       ~ font-size: 18px
            .font-family-menu ~ geo         ~ font-family: Georgia
            .font-family-menu ~ times new r ~ font-family: 'Times New Roman'
            .font-family-menu ~ Geo Mine    ~ font-family: 'Geo Mine'
            """)
    void whatIsTypedGoesToTheSelectionAndTheKeysGoBack(String box, String typed, String css) {
        load("<p>|a|</p>");
        clickText(box);
        Desktop.type(typed);
        Desktop.keys("Return");
        expect("<p>" + styled(css, "|a|") + "</p>");
        Desktop.keys("b");
        expect("<p>" + styled(css, "b|") + "</p>");
    }

    @Test
    void aClickOpensTheListWhichHasSixteenAndTwenty() {
        load("<p>|a|</p>");
        clickText(SIZE);
        assertThat(fx(editor::getFontSizes)).contains("16pt", "20pt");
        Desktop.click(lookup(".menu-item .label")
                .match((Label label) -> label.getText().equals("16"))
                .<Node>query());
        Desktop.keys("b");
        expect("<p>" + styled("font-size: 16pt", "b|") + "</p>");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void goingOnToTheSizeAppliesTheFont(boolean byTab) {
        load("<p>|a|</p>");
        clickText(FAMILY);
        Desktop.type("Georgia");
        if (byTab) {
            Desktop.keys("Tab");
        } else {
            clickText(SIZE);
        }
        Desktop.keys("1 2 Return Right b");
        expect("<p>" + styled("font-family: Georgia", styled("font-size: 12pt", "ab|")) + "</p>");
    }

    @Test
    void tabGoesToTheSizeWhileTheListOfFontsIsOpen() {
        load("<p>|a|</p>");
        clickText(FAMILY);
        Desktop.keys("Tab 1 2 Return");
        expect("<p>" + styled("font-size: 12pt", "|a|") + "</p>");
    }

    @Test
    void theyFollowANewDocument() {
        onFx(() -> editor.setHtml("<p>" + styled("font-size: 24pt", "a") + "</p>"));
        await(() -> assertThat(textOf(SIZE)).isEqualTo("24"));
        onFx(() -> editor.setHtml("<p>a</p>"));
        await(() -> assertThat(textOf(SIZE)).isEqualTo("11.3"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"big", "1114.3", "0.5"})
    void aWrongSizeIsRefusedAndEscapeGoesBack(String typed) {
        load("<p>|a|</p>");
        clickText(SIZE);
        Desktop.type(typed);
        Desktop.keys("Return");
        await(() -> assertThat(Window.getWindows())
                .filteredOn(Tooltip.class::isInstance)
                .extracting(tip -> ((Tooltip) tip).getText())
                .contains("Enter a number from 1 to 999."));
        Desktop.keys("Escape");
        await(() -> assertThat(textOf(SIZE)).isEqualTo("11.3"));
        clickText(SIZE);
        Desktop.keys("Escape Right b");
        expect("<p>ab|</p>");
    }

    @Test
    void anEmptyBoxTakesTheSizeAwayAndAnUntouchedOneDoesNothing() {
        load("<p>" + styled("font-size: 20pt", "|a") + "b|</p>");
        clickText(SIZE);
        clickText(SIZE);
        Desktop.keys("Return");
        expect("<p>" + styled("font-size: 20pt", "|a") + "b|</p>");
        load("<p>" + styled("font-size: 20pt", "|a|") + "</p>");
        clickText(SIZE);
        Desktop.keys("BackSpace Return");
        expect("<p>|a|</p>");
    }

    @Test
    void theKeyboardReachesThemAndAListInPixelsSetsTheUnit() {
        onFx(() -> {
            editor.getFontSizes().setAll("12px", "24px");
            editor.setToolbarContents(ToolbarContents.builder()
                    .without(Stream.of(MarkupAction.values())
                            .filter(action -> action != MarkupAction.FONT_SIZE && action != MarkupAction.FOCUS_TOOLBAR)
                            .toArray(MarkupAction[]::new))
                    .build());
        });
        find(SIZE + " .text-field");
        await(() -> assertThat(textOf(SIZE)).isEqualTo("15px"));
        Desktop.keys("F6 1 7 Return a");
        expect("<p>" + styled("font-size: 17px", "a|") + "</p>");
    }

    @Test
    void aHostCanKeepThemToItsLists() {
        onFx(() -> editor.setToolbarContents(
                ToolbarContents.builder().customFonts(false).build()));
        MenuButton sizes = find(SIZE);
        await(() -> assertThat(sizes.getText()).isEqualTo("11.3"));
        assertThat(lookup(SIZE + " .text-field").queryAll()).isEmpty();
    }
}
