package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.ToolbarContents;

class ImageSizeTest extends EditorFixture {
    @BeforeEach
    void makePictures(@TempDir Path folder) throws IOException {
        png(folder.resolve("a.png"), 300, 200);
        png(folder.resolve("b.png"), 100, 100);
        onFx(() -> editor.setBaseDirectory(folder));
    }

    private void openForm(String attributes) {
        load("<p>|<img src=\"a.png\"" + attributes + ">|</p>");
        await(() -> assertThat(number("document.querySelector('.markup-image img').naturalWidth"))
                .isEqualTo(300));
        onFx(() -> editor.perform(MarkupAction.IMAGE));
        find(".image-popover");
    }

    private static String textOf(String field) {
        return fx(() -> EditorFixture.<TextField>find(field).getText());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            ``                         ~ 300 ~ 200
            ` width="150"`             ~ 150 ~ 100
            ` height="50"`             ~ 75  ~ 50
            ` width="3000" height="9"` ~ 3000 ~ 9
            """)
    void theFieldsShowTheSizeAndSaveNothingIfLeftAlone(String attributes, String width, String height) {
        openForm(attributes);
        assertThat(List.of(textOf(".image-width"), textOf(".image-height"))).containsExactly(width, height);
        Desktop.keys("Return");
        expect("<p>|<img src=\"a.png\"" + attributes + ">|</p>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            Tab Tab 1 5 0                          ~ `src="a.png" width="150" height="100"`
            Tab Tab Tab 5 0 p x                    ~ `src="a.png" width="75" height="50"`
            Tab Tab Tab Tab space shift+Tab 9      ~ `src="a.png" width="60" height="9"`
            Tab Tab BackSpace                      ~ `src="a.png"`
            Tab x Tab 3 0                          ~ `src="a.png" alt="x" width="30" height="20"`
            b period p n g Tab Tab 3 0             ~ `src="b.png" width="30"`
            """)
    void aTypedSizeIsOneUndoStep(String keys, String attributes) {
        openForm(" width=\"60\" height=\"40\"");
        Desktop.keys(keys + " Return");
        expect("<p>|<img " + attributes + ">|</p>");
        Desktop.keys("ctrl+z");
        expect("<p><img src=\"a.png\" width=\"60\" height=\"40\"></p>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-5", "wide", "50%", "100000"})
    void whatIsNoSizeIsRefused(String typed) {
        openForm(" width=\"60\"");
        Desktop.type("\t\t" + typed);
        Desktop.keys("Return");
        assertThat(fx(() -> EditorFixture.<Label>find(".problem").getText())).startsWith("Enter a number");
        Desktop.keys("Escape");
        expect("<p>|<img src=\"a.png\" width=\"60\">|</p>");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theFieldsAreGoneWhenLeftOutAndInMarkdownMode(boolean isMarkdownMode) {
        onFx(() -> {
            editor.setMarkdownMode(isMarkdownMode);
            editor.setToolbarContents(
                    isMarkdownMode
                            ? ToolbarContents.DEFAULT
                            : ToolbarContents.builder()
                                    .without(MarkupAction.IMAGE_SIZE)
                                    .build());
        });
        openForm("");
        assertThat(lookup(".image-width").queryAll()).isEmpty();
    }
}
