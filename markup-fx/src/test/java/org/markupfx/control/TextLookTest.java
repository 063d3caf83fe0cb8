package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.concurrent.Worker;
import javafx.geometry.Point2D;
import javafx.scene.image.PixelReader;
import javafx.scene.paint.Color;
import javafx.scene.robot.Robot;
import javafx.scene.text.Font;
import javafx.scene.web.WebEngine;
import javafx.scene.web.WebView;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.core.Markdown;

/** Fills, bullets, links and missing fonts, as they are drawn in the editor, in an exported page and in a mail. */
class TextLookTest extends EditorFixture {
    enum Place {
        EDITOR,
        DARK_EDITOR,
        EXPORT,
        MAIL
    }

    /** The texts whose contrast with the nearest opaque background is too low. */
    private static final String UNREADABLE = """
            (() => {
              const channels = (color) => color.match(/[\\d.]+/g).map(Number);
              const light = (color) => channels(color).slice(0, 3)
                .map((c) => (c <= 10 ? c / 3294.6 : ((c / 255 + 0.055) / 1.055) ** 2.4))
                .reduce((sum, c, i) => sum + c * [0.2126, 0.7152, 0.0722][i], 0.05);
              const behind = (e) => {
                const color = e ? getComputedStyle(e).backgroundColor : "rgb(255, 255, 255)";
                return (channels(color)[3] ?? 1) < 0.5 ? behind(e.parentElement) : color;
              };
              return [...document.body.querySelectorAll("*")]
                .filter((e) => [...e.childNodes].some((child) => child.data?.trim()))
                .filter((e) => {
                  const ratio = light(getComputedStyle(e).color) / light(behind(e));
                  return Math.max(ratio, 1 / ratio) < (e.closest("a, h6") ? 3.5 : 4.5);
                })
                .map((e) => e.textContent + " on " + behind(e)).join();
            })()""";

    @TempDir
    Path folder;

    private WebEngine shown;

    @BeforeEach
    void allowStyles() {
        onFx(() -> editor.setTextStylesAllowed(true));
    }

    private void show(String html, Place place) throws IOException {
        onFx(() -> editor.setTheme(place == Place.DARK_EDITOR ? EditorTheme.DARK : EditorTheme.LIGHT));
        load(html);
        shown = fx(() -> page(editor).getEngine());
        if (place == Place.EXPORT || place == Place.MAIL) {
            Path file = folder.resolve("page.html");
            if (place == Place.EXPORT) {
                onFx(() -> editor.exportHtml(file));
            } else {
                Files.writeString(
                        file,
                        fx(() -> editor.getDocumentFormat().toMail(editor.getHtml(), folder, Map.of()))
                                .getHtml());
            }
            onFx(() -> {
                WebView browser = new WebView();
                browser.setPrefSize(500, 300);
                root.setTop(browser);
                root.layout();
                shown = browser.getEngine();
                shown.load(file.toUri().toString());
            });
            await(() -> assertThat(shown.getLoadWorker().getState()).isEqualTo(Worker.State.SUCCEEDED));
            await(() -> assertThat(ask("document.body.offsetWidth > 400")).isEqualTo("true"));
        }
    }

    private String ask(String script) {
        return fx(() -> String.valueOf(shown.executeScript(script)));
    }

    private String computed(String selector, String pseudoElement, String property) {
        return ask(
                "getComputedStyle(document.querySelector(`%s`), '%s').%s".formatted(selector, pseudoElement, property));
    }

    @ParameterizedTest
    @EnumSource
    void textIsReadableOnAnyFill(Place place) throws IOException {
        Stream<String> names = Stream.of(Color.class.getFields())
                .filter(field -> field.getType() == Color.class)
                .map(field -> field.getName().toLowerCase(Locale.ROOT));
        List<String> others =
                List.of("#12407f", "#757575", "#777777", "#000000c0", "hsl(240, 80%, 30%)", "hsla(60, 100%, 50%, 0.9)");
        StringBuilder html = new StringBuilder("<table>");
        Stream.concat(names, others.stream()).forEach(fill -> html.append("""
                        <tr><td style="background-color: %1$s">cell <a href="#a">link</a> <code>code</code>
                        <span style="background-color: yellow">yellow</span> <span style="background-color: navy">navy</span>
                        <h6>heading</h6><pre>block</pre><table><tr><th>header</table>
                        <td><span style="background-color: %1$s">marked <a href="#a">link</a> <code>code</code></span>
                        """.formatted(fill)));
        onFx(() -> editor.setWindowingEnabled(false));
        show(html.toString(), place);
        assertThat(ask("document.querySelectorAll('h6').length")).isEqualTo("154");
        assertThat(ask(UNREADABLE)).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"EDITOR", "EXPORT", "MAIL"})
    void aColourOfItsOwnStaysAndUnderlinesItsLink(Place place) throws IOException {
        show(
                "<table><tr><td style=\"background-color: navy\"><a href=\"#a\"><font color=red>a</font>b</a></table>",
                place);
        assertThat(computed("a span", "", "color")).isEqualTo("rgb(255, 0, 0)");
        assertThat(computed("a", "", "textDecorationColor")).isEqualTo("rgb(255, 0, 0)");
        assertThat(computed("a + a", "", "textDecorationColor")).isEqualTo("rgb(255, 255, 255)");
    }

    @ParameterizedTest
    @EnumSource(names = {"EDITOR", "EXPORT", "MAIL"})
    void aMarkerFollowsItsText(Place place) throws IOException {
        show(
                "<ol><li><span style=\"font-size: 30px; color: red\">a <b>b</b></span><li><font color=red>c</font> d"
                        + "<li><p style=\"text-align: center\">e</ol>",
                place);
        assertThat(computed("li", "::marker", "color")).isEqualTo("rgb(255, 0, 0)");
        assertThat(computed("li", "::marker", "fontSize")).isEqualTo("30px");
        assertThat(computed("li + li", "::marker", "color")).isEqualTo(computed("body", "", "color"));
        assertThat(computed("li:last-child", "", "listStylePosition")).isEqualTo("inside");
        // The number is on the text's line, so the item is no higher than a plain one.
        assertThat(Double.valueOf(ask("document.querySelector('li:last-child').offsetHeight")))
                .isCloseTo(Double.valueOf(ask("document.querySelector('li + li').offsetHeight")), within(4.0));
    }

    @ParameterizedTest
    @EnumSource(names = {"EDITOR", "EXPORT", "MAIL"})
    void aLargeNumberHasRoom(Place place) throws IOException {
        show("<ol start=99><li><span style=\"font-size: 48px\">99.&nbsp;</span></ol>", place);
        assertThat(ask("(({ left, width }) => left >= width)(document.querySelector('span').getBoundingClientRect())"))
                .isEqualTo("true");
    }

    @Test
    void aNewItemsMarkerLooksLikeWhatWillBeTyped() throws IOException {
        show("<ul><li><p><span style=\"color: red\">a|</span></p></li></ul>", Place.EDITOR);
        Desktop.keys("Return");
        await(() -> assertThat(count("li")).isEqualTo(2));
        assertThat(computed("li + li", "::marker", "color")).isEqualTo("rgb(255, 0, 0)");
        onFx(editor::clearFormatting);
        assertThat(computed("li + li", "::marker", "color")).isEqualTo(computed("body", "", "color"));
    }

    @Test
    void aMarkerFollowsAnEditAndASublistKeepsItsOwn() throws IOException {
        show("<ul><li><p>|a|</p><ul><li><p>b</p></li></ul></li></ul>", Place.EDITOR);
        onFx(() -> editor.setTextColor(Color.RED));
        assertThat(computed("li", "::marker", "color")).isEqualTo("rgb(255, 0, 0)");
        assertThat(computed("li li", "::marker", "color")).isEqualTo(computed("body", "", "color"));
        onFx(editor::undo);
        assertThat(computed("li", "::marker", "color")).isEqualTo(computed("body", "", "color"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"```\n   a\n   ```", "> ```\n   > a\n   > ```", "| a |\n   |---|", "$$\n   a\n   $$", "***"})
    void anItemShowsItsNumberWhateverItStartsWith(String block) {
        onFx(() -> {
            editor.setFormulasAllowed(true);
            editor.setMarkdown("1. " + block + "\n\nend");
        });
        int left = (int) number("document.querySelector('li').getBoundingClientRect().left");
        int bottom = (int) number("document.querySelector('li').getBoundingClientRect().bottom");
        await(() -> {
            PixelReader pixels = page(editor).snapshot(null, null).getPixelReader();
            boolean hasInk = IntStream.range(left - 22, left - 4)
                    .anyMatch(x -> IntStream.range(0, bottom)
                            .anyMatch(y -> pixels.getColor(x, y).getBrightness() < 0.5));
            assertThat(hasInk).as("something is drawn beside the item").isTrue();
        });
    }

    @Test
    void theCaretGoesThroughAnItemThatStartsWithCode() {
        String list = "<ol><li><p>%s</p></li><li><pre><code>%s</code></pre></li></ol>";
        load(list.formatted("one|", "two"));
        Desktop.keys("Down Home x Up End y");
        expect(list.formatted("oney|", "xtwo"));
        Desktop.click(point("pre code", 0.01, 0.5));
        expect(list.formatted("oney", "|xtwo"));
    }

    /** JavaFX 21.0.2 keeps the colour, as docs/platforms.md says. */
    @Test
    @Tag("one-javafx")
    void aDeletedSelectionLeavesNoColourBehind() {
        load(Markdown.toHtml("Alpha[^1] one.[^2] two.[^3] three.\n\n[^1]: one\n\n[^2]: two\n\n[^3]: three"));
        Point2D besideNote = point(".markup-footnote", 0.8, 0.5);
        Desktop.keys("End shift+Down shift+Down");
        await(() -> assertThat(new Robot().getPixelColor(besideNote)).isNotEqualTo(Color.WHITE));
        Desktop.keys("BackSpace");
        await(() -> assertThat(new Robot().getPixelColor(besideNote)).isEqualTo(Color.WHITE));
    }

    @Test
    void aCentredItemTakesKeysAndItsBoxAClick() {
        String item = "<li data-checked=\"%s\"><p style=\"text-align: center\">%s</p></li>";
        load("<ul>" + item.formatted(false, "one|") + "</ul>");
        Desktop.keys("Return t Up End x Down End y");
        expect("<ul>" + item.formatted(false, "onex") + item.formatted(false, "ty|") + "</ul>");
        Desktop.click(point("li > p", 0, 0.5).add(-14, 0));
        expect("<ul>" + item.formatted(true, "onex") + item.formatted(false, "ty|") + "</ul>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Courier New; monospace
            Courier; monospace
            Imagined Mono; monospace
            Times New Roman; serif
            Times New Roman, serif; serif
            Imagined Garamond; serif
            Imagined Sans Serif; sans-serif
            Imagined, monospace; monospace""")
    void aMissingFontFallsBackToItsKind(String family, String kind) {
        Assumptions.assumeFalse(Font.getFamilies().contains(family.split(",")[0]), "installed here");
        String text = "<p><span style=\"font-family: %s\">iiii WW <b>bold</b></span></p>";
        load(text.formatted(family) + text.formatted(kind));
        assertThat(number("document.querySelector('p span').offsetWidth"))
                .isEqualTo(number("document.querySelector('p + p span').offsetWidth"));
    }

    @ParameterizedTest
    @EnumSource(names = {"EXPORT", "MAIL"})
    void aFontsKindGoesAlong(Place place) throws IOException {
        show("<p><span style=\"font-family: 'Imagined Mono'\">a</span></p>", place);
        assertThat(computed("span", "", "fontFamily")).endsWith(", monospace");
    }

    @Test
    void anExportedTableFitsANarrowWindowAndOpensAsItWas() throws IOException {
        show(
                "<table><tr><td data-colwidth=\"700\" style=\"background-color: navy\"><ul><li><p style=\"text-align: center\">"
                        + "<font face=\"Courier New\" color=red size=5>a<a href=#a>b</a></font></ul><td>b<td>c</table>",
                Place.EXPORT);
        assertThat(Double.valueOf(ask("document.querySelector('td:last-child').offsetWidth")))
                .isGreaterThan(60);
        assertThat(ask("document.body.scrollWidth <= innerWidth")).isEqualTo("true");
        String html = fx(editor::getHtml);
        load(Files.readString(folder.resolve("page.html")));
        expect(html);
        assertThat(heard.all("dropped")).isEmpty();
    }
}
