package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.internal.engine.PageAssets;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.internal.bridge.OperatingSystem;
import org.markupfx.core.internal.images.ImageData;

/** An editor that is told it is on another system behaves so, in Java and in the page. */
class OperatingSystemTest extends EditorFixture {
    private void openOn(OperatingSystem system) {
        open(() -> new MarkupEditorView("", PageAssets.standard(), system));
    }

    private void press(KeyCode code, boolean control, boolean meta) {
        onFx(() ->
                page(editor).fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, false, control, false, meta)));
    }

    @ParameterizedTest
    @EnumSource
    void theShortcutKeyFollowsIt(OperatingSystem system) {
        boolean mac = system == OperatingSystem.MAC;
        openOn(system);
        load("<p>|a|</p>");
        press(KeyCode.E, mac, !mac);
        assertThat(fx(editor::getHtml)).isEqualTo("<p>a</p>");
        load("<p>|a|</p>");
        press(KeyCode.E, !mac, mac);
        expect("<p><code>|a|</code></p>");

        load("<pre><code>a|</code></pre>");
        press(KeyCode.ENTER, !mac, mac);
        expect("<pre><code>a</code></pre><p>|</p>");
    }

    @ParameterizedTest
    @EnumSource
    void theBoxAfterARareCharacterIsClippedEverywhere(OperatingSystem system) {
        openOn(system);
        load("<p>𝒳😀</p>");
        assertThat(List.of(count(".markup-wide"), count(".markup-emoji"))).containsExactly(1, 1);
    }

    private void paste(Map<DataFormat, Object> content) {
        onFx(() -> {
            Clipboard.getSystemClipboard().setContent(content);
            editor.paste();
        });
    }

    private int pastedPixel() {
        String src = Jsoup.parse(fx(editor::getHtml)).select("img").attr("src");
        return fx(() -> new Image(src).getPixelReader().getArgb(0, 0));
    }

    /** As PopImage in GlassClipboard.cpp leaves a bitmap: colours, and no alpha. */
    private static Image screenshot() {
        WritableImage image = new WritableImage(1, 1);
        image.getPixelWriter().setPixels(0, 0, 1, 1, PixelFormat.getIntArgbPreInstance(), new int[] {0x003366cc}, 0, 1);
        return image;
    }

    private static DataFormat format(String name) {
        return Objects.requireNonNullElseGet(DataFormat.lookupMimeType(name), () -> new DataFormat(name));
    }

    @Test
    void aScreenshotFromWindowsIsOpaqueAndItsPngIsPreferred() throws IOException {
        openOn(OperatingSystem.WINDOWS);
        paste(Map.of(DataFormat.IMAGE, screenshot()));
        assertThat(pastedPixel()).isEqualTo(0xff3366cc);

        load("");
        ImageData png = ImageData.ofPixels(1, 1, new int[] {0x80ff0000});
        paste(Map.of(DataFormat.IMAGE, screenshot(), format("PNG"), ByteBuffer.wrap(png.bytes())));
        expect("<p><img src=\"" + png.dataUri("") + "\"></p>");
    }

    /** There a bitmap has no name that tells it from an image that JavaFX would load. */
    @ParameterizedTest
    @ValueSource(strings = {"blob:http://127.0.0.1/1", "http://127.0.0.1:9/a.png"})
    void copyImageOnAMacPastesTheBitmap(String source) {
        openOn(OperatingSystem.MAC);
        paste(Map.of(
                DataFormat.IMAGE,
                screenshot(),
                DataFormat.HTML,
                "<meta charset='utf-8'><img src=\"" + source + "\"/>"));
        assertThat(pastedPixel()).isEqualTo(0xff3366cc);
    }

    @Test
    void textBesideABitmapStaysTextAndTakesItsFormatsFromRtf() {
        openOn(OperatingSystem.MAC);
        paste(Map.of(DataFormat.IMAGE, screenshot(), DataFormat.PLAIN_TEXT, "a b"));
        expect("<p>a b|</p>");

        load("");
        String rtf = "{\\rtf1\\ansi{\\fonttbl\\f0 Helvetica;}\\f0 a  \\b b\\b0\\par \\par \\i \\'e9<\\i0}";
        paste(Map.of(DataFormat.IMAGE, screenshot(), DataFormat.RTF, rtf, DataFormat.PLAIN_TEXT, "a  b\n\né<"));
        expect("<p>a  <strong>b</strong></p><p></p><p><em>é&lt;</em></p>");

        load("");
        paste(Map.of(DataFormat.RTF, "{\\rtf1\\b \\trowd a\\cell b\\cell\\row}", DataFormat.PLAIN_TEXT, "a\tb"));
        expect("<p>a\tb|</p>");
    }

    @Test
    void aMacGetsAFamilyWithAnItalicFace() {
        openOn(OperatingSystem.MAC);
        assertThat(style("p", "font-family")).contains("Helvetica Neue").doesNotContain("System");
    }

    /** The system menu bar fires its item after the key has been used. */
    @Test
    void pastingInATextFieldOnAMacLeavesTheDocument() {
        openOn(OperatingSystem.MAC);
        MarkupMenu menu = fx(() -> new MarkupMenu(editor));
        Function<String, MenuItem> item = name -> menu.getMenus().stream()
                .flatMap(each -> each.getItems().stream())
                .filter(each -> each.getStyleClass().contains("action-" + name))
                .findFirst()
                .orElseThrow();
        load("<p>|a|</p>");
        onFx(() -> {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, "b"));
            other.requestFocus();
            Stream.of("paste", "cut").map(item).forEach(MenuItem::fire);
        });
        assertThat(fx(other::isFocused)).isTrue();

        onFx(() -> editor.perform(MarkupAction.LINK));
        find(".link-popover");
        onFx(() -> Stream.of("paste", "bold").map(item).forEach(MenuItem::fire));
        expect("<p>|a|</p>");

        onFx(() -> lookup(".link-popover").<Node>query().getScene().getWindow().hide());
        onFx(() -> item.apply("paste").fire());
        expect("<p>b|</p>");
    }

    @Test
    void controlClickOnAMacKeepsTheSelection() {
        openOn(OperatingSystem.MAC);
        load("<p>|some words|</p>");
        Point2D at = point(5);
        onFx(() -> {
            Point2D inScene = root.screenToLocal(at);
            for (var type : List.of(MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED)) {
                boolean down = type == MouseEvent.MOUSE_PRESSED;
                page(editor)
                        .fireEvent(new MouseEvent(
                                type,
                                inScene.getX(),
                                inScene.getY(),
                                at.getX(),
                                at.getY(),
                                MouseButton.PRIMARY,
                                1,
                                false,
                                true,
                                false,
                                false,
                                down,
                                false,
                                false,
                                false,
                                down,
                                true,
                                null));
            }
        });
        assertThat(fx(editor::getSelectedText)).isEqualTo("some words");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            BACK_SPACE; true;  <p>ab<br>|ef</p>
            DELETE;     true;  <p>ab<br>c d|</p>
            K;          false; <p>ab<br>c d|</p>
            A;          false; <p>ab<br>|c def</p>
            E;          false; <p>ab<br>c def|</p>
            D;          false; <p>ab<br>c d|f</p>
            H;          false; <p>ab<br>c |ef</p>
            """)
    void theKeysOfAMacsTextFields(KeyCode code, boolean command, String expected) {
        openOn(OperatingSystem.MAC);
        load("<p>ab<br>c d|ef</p>");
        press(code, !command, command);
        expect(expected);
    }

    @Test
    void commandBackspaceStopsWhereTheLineWraps() {
        openOn(OperatingSystem.MAC);
        load("<p>" + "word ".repeat(60) + "end|</p>");
        press(KeyCode.BACK_SPACE, false, true);
        assertThat(fx(editor::getHtml)).matches("<p>(word ){10,60}</p>");
    }

    @Test
    void theMenuKeyInAPopoverOnWindowsIsForItsField() {
        openOn(OperatingSystem.WINDOWS);
        load("<p>|a|</p>");
        onFx(() -> editor.perform(MarkupAction.LINK));
        find(".link-popover");
        onFx(() -> page(editor)
                .fireEvent(new ContextMenuEvent(ContextMenuEvent.CONTEXT_MENU_REQUESTED, 0, 0, 0, 0, true, null)));
        find(".context-menu");
        assertThat(lookup(".markup-context-menu").queryAll()).isEmpty();
    }

    /** As the Windows build sends it: one press of no key, and then each half. */
    @ParameterizedTest
    @ValueSource(strings = {"𠀋", "😀", "\uf600"})
    void aRareCharacterFromWindowsIsTypedWhole(String character) {
        openOn(OperatingSystem.WINDOWS);
        load("<p>|a|</p>");
        press(KeyCode.UNDEFINED, false, false);
        onFx(() -> character
                .chars()
                .forEach(half -> page(editor)
                        .fireEvent(new KeyEvent(
                                KeyEvent.KEY_TYPED,
                                "" + (char) half,
                                "",
                                KeyCode.UNDEFINED,
                                false,
                                false,
                                false,
                                false))));
        expect("<p>" + character + "|</p>");
    }
}
