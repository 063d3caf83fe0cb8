package org.markupfx.control;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuButton;
import javafx.scene.paint.Color;
import javafx.scene.web.HTMLEditor;
import javafx.scene.web.WebEngine;
import javafx.scene.web.WebView;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.RandomDocuments;
import org.markupfx.core.SelectionState;
import org.markupfx.core.ToolbarContents;

class TextStylesTest extends EditorFixture {
    /** For each word, the properties that a writer can set. A family or size that is only the page's own is left out, and so is a family's fallback. */
    private static final String WORD_STYLES = """
            (() => {
              const walker = document.createTreeWalker(document.querySelector(".markup-editor") ?? document.body, NodeFilter.SHOW_TEXT);
              const words = [];
              while (walker.nextNode()) {
                const own = getComputedStyle(walker.currentNode.parentElement);
                const around = [];
                for (let each = walker.currentNode.parentElement; each !== document.documentElement; each = each.parentElement) around.push(each);
                const set = (...names) => around.some((each) => names.some((name) => each.style[name]?.replace(/"/g, "") || each.getAttribute(name)));
                const background = around.map((each) => getComputedStyle(each).backgroundColor).find((color) => !/, 0\\)$/.test(color));
                const lines = ["underline", "line-through"].filter((line) => around.some((each) => getComputedStyle(each).textDecorationLine.includes(line)));
                // The blank item of HTMLEditor's font menu means the default font. The oldest WebKit inherits one instead.
                const isReset = around.map((each) => /font-family: ([^;]+)/.exec(each.getAttribute("style"))?.[1]).find(Boolean) === '""';
                const style = [set("color") && own.color, background, (!isReset && set("fontFamily", "face") && own.fontFamily.replace(/"|, (sans-serif|serif|monospace|cursive)$/g, "")) || false,
                  set("fontSize", "size") && own.fontSize, own.fontWeight >= 600, own.fontStyle, lines, around.map((each) => getComputedStyle(each)).find(({ display }) => display !== "inline").textAlign.replace(/start|-webkit-/, "").replace("left", "")];
                for (const word of walker.currentNode.data.match(/\\w+/g) ?? []) words.push(word + " " + style.join("|"));
              }
              return words.join("\\n");
            })()""";

    @BeforeEach
    void allowThem() {
        onFx(() -> editor.setTextStylesAllowed(true));
    }

    @Test
    void theyAreOffUntilTheHostAsks() {
        onFx(() -> editor.setTextStylesAllowed(false));
        load("<p><span style=\"color: red\">a</span></p>");
        expect("<p>a</p>");
        assertThat(lookup(".action-text-color").queryAll()).isEmpty();
        assertThatThrownBy(() -> onFx(() -> editor.setTextColor(Color.RED)))
                .hasMessageContaining("setTextStylesAllowed");
    }

    @Test
    void methodsSetThemAndTheStateTellsThem() {
        load("<table><tr><td><p>|a|</p></td></tr></table>");
        onFx(() -> {
            editor.setTextColor(Color.RED);
            editor.setHighlight(Color.web("#ffff0080"));
            editor.setFontFamily("Times New Roman");
            editor.setFontSize("14PT");
            editor.setCellBackground(Color.LIME);
            SelectionState state = editor.getSelectionState();
            assertThat(Stream.of(
                                    state.getTextColor(),
                                    state.getHighlight(),
                                    state.getFontFamily(),
                                    state.getFontSize(),
                                    state.getCellBackground())
                            .map(Optional::orElseThrow))
                    .containsExactly("#ff0000", "#ffff0080", "Times New Roman", "14pt", "#00ff00");
            assertThat(editor.getDocumentFormat().clean(editor.getHtml())).isEqualTo(editor.getHtml());
            editor.clearFormatting();
            editor.setCellBackground(null);
        });
        expect("<table><tr><td><p>a</p></td></tr></table>");
        assertThatThrownBy(() -> onFx(() -> editor.setFontSize("1; color: red")))
                .hasMessageContaining("is not a size");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Architect's Daughter", "A;B", "My \"Best\" Font", "Dad's \"Best\", Rockin', serif"})
    void aFamilyKeepsItsQuotesAndSemicolons(String family) {
        load("<p>|a|</p>");
        onFx(() -> {
            editor.setFontFamily(family);
            editor.setTextColor(Color.RED);
        });
        for (String saved :
                fx(() -> List.of(editor.getHtml(), editor.getDocumentFormat().fromMarkdown(editor.getMarkdown())))) {
            onFx(() -> {
                editor.setHtml(saved);
                editor.selectAll();
            });
            assertThat(fx(editor::getHtml)).isEqualTo(saved);
            assertThat(fx(() -> editor.getSelectionState().getFontFamily())).contains(family);
            assertThat(style("span span", "font-family").replaceAll("[\"\\\\]", ""))
                    .startsWith(family.replace("\"", "") + ", ");
            assertThat(style("span span", "color")).isEqualTo("rgb(255, 0, 0)");
        }
    }

    @Test
    void theToolbarOffersTheHostsChoices() {
        onFx(() -> {
            editor.getPalette().setAll(Color.RED, Color.BLUE);
            editor.getFontSizes().setAll("20pt");
            editor.setToolbarContents(ToolbarContents.builder()
                    .without(MarkupAction.HIGHLIGHT, MarkupAction.FONT_FAMILY)
                    .build());
        });
        assertThat(lookup(".action-highlight").queryAll()).isEmpty();
        assertThat(lookup(".font-family-menu").queryAll()).isEmpty();
        Desktop.click(EditorFixture.<Node>find(".action-text-color"));
        find(".swatch");
        Desktop.keys("Tab Right Return");
        MenuButton sizes = find(".font-size-menu");
        onFx(() -> sizes.getItems().get(1).fire());
        Desktop.keys("a Return b");
        expect("<p><span style=\"font-size: 20pt\"><span style=\"color: #0000ff\">#</span></span></p>"
                .replace(">#<", ">%s<")
                .repeat(2)
                .formatted("a", "b"));
        assertThat(fx(() -> sizes.getText())).isEqualTo("20");
        onFx(() -> editor.perform(MarkupAction.FONT_SIZE));
        find(".font-size-popover");
        Desktop.keys("Up Return");
        assertThat(fx(editor::getSelectionState).getFontSize()).isEmpty();
    }

    @Test
    void theDarkThemeKeepsEveryColourReadableAndSavesThemUnchanged() {
        List<String> colors = List.of("#000000", "navy", "#ff0000", "#ffff00", "#ffffff");
        String html = colors.stream()
                .flatMap(back -> colors.stream()
                        .map(text -> "<span style=\"color: " + text + "\">a</span>")
                        .map(text -> "<p><span style=\"background-color: " + back + "\">" + text + "</span></p>"))
                .collect(joining());
        onFx(() -> {
            editor.setHtml(html);
            editor.setTheme(EditorTheme.DARK);
        });
        for (int line = 1; line <= 25; line++) {
            double text = luminance(style("p:nth-child(" + line + ") span span", "color"));
            double back = luminance(style("p:nth-child(" + line + ") span", "backgroundColor"));
            assertThat((text + 0.05) / (back + 0.05))
                    .as("contrast in line %d", line)
                    .isGreaterThan(4.5);
        }
        expect(html);
    }

    private static double luminance(String css) {
        Color color = Color.web(css);
        DoubleUnaryOperator linear = value -> value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
        return 0.2126 * linear.applyAsDouble(color.getRed())
                + 0.7152 * linear.applyAsDouble(color.getGreen())
                + 0.0722 * linear.applyAsDouble(color.getBlue());
    }

    static LongStream seeds() {
        return RandomDocuments.seeds(2);
    }

    /** The real HTMLEditor's own controls are used on one word after another. */
    @ParameterizedTest
    @MethodSource("seeds")
    void whatHtmlEditorMakesLooksTheSame(long seed) {
        String bodyStyle = seed % 2 == 0
                ? ""
                : " style='font-family: serif; font-size: 11px; color: #063; background-color: #ffe'";
        HTMLEditor old = showHtmlEditor();
        WebEngine page = fx(() -> ((WebView) old.lookup("WebView")).getEngine());
        String words = IntStream.range(0, 48)
                .mapToObj(i -> (i % 4 == 0 ? "<p>" : "") + "w" + i + " ")
                .collect(joining());
        onFx(() -> old.setHtmlText("<html><body" + bodyStyle + ">" + words + "</body></html>"));
        await(() -> assertThat(page.executeScript(
                        "document.body?.isContentEditable && document.body.textContent.includes('w47')"))
                .isEqualTo(true));
        await(() -> assertThat(old.lookupAll(".font-menu-button"))
                .hasSize(3)
                .allMatch(menu -> ((ComboBox<?>) menu).getItems().size() > 2));
        Random random = new Random(seed);
        for (int use = 0; use < 90; use++) {
            String word = "w" + random.nextInt(48);
            onFx(() -> {
                page.executeScript("getSelection().collapse(document.body, 0); find('" + word + "')");
                useAControl(old, random);
            });
        }
        String made = fx(old::getHtmlText);
        assertThat(made).contains("font-family", "font-size", "background-color", "color: rgb");
        // As HTMLEditor itself shows it when it is opened again.
        onFx(() -> old.setHtmlText(made.replace("</body>", "<p id=again></p></body>")));
        await(() -> assertThat(page.executeScript("!!document.getElementById('again')"))
                .isEqualTo(true));
        String expected = (String) fx(() -> page.executeScript(WORD_STYLES));
        onFx(() -> {
            root.setTop(null);
            editor.setHtml(made);
            editor.setHtml(editor.getHtml());
        });
        assertThat(((String) js(WORD_STYLES)).lines())
                .as(made)
                .containsExactlyElementsOf(expected.lines().toList());
    }

    private static void useAControl(HTMLEditor old, Random random) {
        List<Node> controls = Stream.of(
                        ".font-menu-button",
                        ".color-picker",
                        ".html-editor-italic",
                        ".html-editor-underline",
                        ".html-editor-strike",
                        ".html-editor-bold",
                        ".html-editor-align-center",
                        ".html-editor-bullets",
                        ".html-editor-indent")
                .flatMap(selector -> old.lookupAll(selector).stream()
                        .sorted(Comparator.comparing(
                                node -> node.localToScene(0, 0).getX())))
                .toList();
        Node control = controls.get(random.nextInt(controls.size()));
        if (control instanceof ColorPicker picker) {
            picker.setValue(Color.hsb(random.nextInt(360), 0.7, 0.8));
            picker.fireEvent(new ActionEvent());
        } else if (control instanceof ComboBox<?> menu) {
            menu.getSelectionModel()
                    .select(random.nextInt(1000) % menu.getItems().size());
        } else {
            ((ButtonBase) control).setDisable(false);
            ((ButtonBase) control).fire();
        }
    }
}
