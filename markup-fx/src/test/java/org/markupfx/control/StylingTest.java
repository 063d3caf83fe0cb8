package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.application.Application;
import javafx.geometry.Point2D;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.PixelReader;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;

class StylingTest extends EditorFixture {
    @TempDir
    Path folder;

    private double brightness(String selector, String property) {
        return Color.web(style(selector, property)).grayscale().getRed();
    }

    private void assertDark(boolean dark) {
        await(() -> {
            assertThat(List.of(brightness("html", "background-color") < 0.3, brightness("p", "color") > 0.7))
                    .containsOnly(dark);
            assertThat(editor.getToolbar()
                                    .snapshot(null, null)
                                    .getPixelReader()
                                    .getColor(850, 10)
                                    .getBrightness()
                            < 0.3)
                    .isEqualTo(dark);
        });
    }

    @Test
    void followsTheThemeUnlessToldOtherwise() {
        try {
            assertDark(false);
            onFx(() -> Application.setUserAgentStylesheet(new PrimerDark().getUserAgentStylesheet()));
            assertDark(true);
            onFx(() -> editor.setTheme(EditorTheme.LIGHT));
            assertDark(false);
            onFx(() -> editor.setTheme(EditorTheme.AUTO));
            assertDark(true);
            onFx(() -> Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet()));
            assertDark(false);
        } finally {
            onFx(() -> Application.setUserAgentStylesheet(Application.STYLESHEET_MODENA));
        }
        onFx(() -> root.setStyle("-fx-base: #222; -fx-control-inner-background: #111"));
        assertDark(true);
    }

    /** Computed styles do not show it when WebView fails to draw something. */
    @Test
    void tableLinesAreDrawn() {
        load("<table><tr><td><p>|</p></td><td><p></p></td></tr></table>");
        await(() -> assertThat(inkBetween(point("td", 1, 0.5).add(-3, 0), 6, 1)).isPositive());
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aCharacterBeyondTheBmpHasNoBoxAfterIt() {
        load("<p>𝔸</p><p>|</p>");
        await(() -> {
            assertThat(inkBetween(point(".markup-wide", 0, 0), 12, 18)).isPositive();
            assertThat(inkBetween(point(".markup-wide", 1, 0).add(1, 0), 12, 18))
                    .isZero();
        });
    }

    private long inkBetween(Point2D onScreen, int width, int height) {
        Point2D at = editor.screenToLocal(onScreen);
        PixelReader pixels = editor.snapshot(null, null).getPixelReader();
        return IntStream.range(0, width * height)
                .filter(i -> pixels.getColor((int) at.getX() + i % width, (int) at.getY() + i / width)
                                .getBrightness()
                        < 0.9)
                .count();
    }

    @Test
    void hostStyleSheetsApplyLastAndCanChange() throws IOException {
        PageSource file = PageSource.ofFile(Files.writeString(
                folder.resolve("a.css"), "\ufeffp { color: rgb(1, 2, 3); background: url('dot.png') }"));
        png(folder.resolve("dot.png"), 1, 1);
        onFx(() -> editor.getUserStylesheets()
                .addAll(List.of(file, PageSource.ofText(":root { --markup-font-size: 30px } /* </style> */"))));
        assertThat(List.of(style("p", "color"), style("p", "font-size"))).containsExactly("rgb(1, 2, 3)", "30px");
        assertThat(style("p", "background-image")).contains("data:image/png");
        onFx(() -> editor.getUserStylesheets().remove(file));
        assertThat(style("p", "color")).isNotEqualTo("rgb(1, 2, 3)");
    }

    @Test
    void documentsAndStyleSheetsUseNamedResources() throws IOException {
        URL logo = png(folder.resolve("file.png"), 11, 1).toUri().toURL();
        load("<p><img src=\"logo.png\"></p>");
        onFx(() -> {
            editor.getResources().put("logo.png", logo);
            editor.getUserStylesheets().add(PageSource.ofText("p { background: url(logo.png) }"));
        });
        await(() -> assertThat(number("document.querySelector('.markup-image img').naturalWidth"))
                .isEqualTo(11));
        assertThat(count(".markup-image-missing")).isZero();
        assertThat(style("p", "background-image")).contains("data:image/png");
        expect("<p><img src=\"logo.png\"></p>");
        assertThat(fx(editor::getLocalImages)).isEmpty();
    }

    @Test
    void scriptsAddFunctionsAndPlugins() {
        onFx(() -> editor.getUserScripts().add(PageSource.ofText("""
                MU.register("echo", (text, data) => ({ text, sum: data.numbers[0] + data.numbers[1] }));
                MU.addPlugin(MU.prosemirror.keymap.keymap({ Enter: () => (MU.postMessage({ sent: MU.getHtml() }), true) }));
                """)));
        assertThat(fx(() -> editor.callScript("echo", "\"');", Map.of("numbers", List.of(1, 2)))))
                .isCompletedWithValue("{\"text\":\"\\\"');\",\"sum\":3}");
        load("<p>a|</p>");
        Desktop.keys("Return");
        assertThat(heard.all("message")).containsExactly("{\"sent\":\"<p>a</p>\"}");
        expect("<p>a</p>");
    }

    @Test
    void whatIsBrokenIsNamedAndTheEditorGoesOn() throws IOException {
        Path plugin = Files.writeString(
                folder.resolve("plugin.js"),
                "MU.addPlugin(new MU.prosemirror.state.Plugin({ state: { init() {}, apply(tr) { if (tr.docChanged) throw 'oops' } } }))");
        Path syntax = Files.writeString(folder.resolve("syntax.js"), "let let");
        onFx(() -> {
            editor.getUserScripts()
                    .addAll(List.of(
                            PageSource.ofFile(syntax),
                            PageSource.ofResource(getClass(), "absent.js"),
                            PageSource.ofFile(plugin)));
            editor.getUserStylesheets().add(PageSource.ofResource(getClass(), "absent.css"));
            assertThat(editor.callScript("unknown")).isCompletedExceptionally();
        });
        Desktop.keys("a");
        expect("<p>a</p>");
        assertThat(heard.takeErrors())
                .zipSatisfy(
                        List.of("syntax.js", "absent.js", "absent.css", "unknown", "plugin.js"),
                        (error, name) -> assertThat(error).contains(name));
    }

    private ScrollPane sizeToContentInAPane() {
        return fx(() -> {
            editor.setSizeToContent(true);
            Region below = new Region();
            below.setMinHeight(900);
            ScrollPane pane = new ScrollPane(new VBox(editor, below));
            pane.setFitToWidth(true);
            root.setCenter(pane);
            root.applyCss();
            editor.requestFocus();
            return pane;
        });
    }

    @Test
    void theHeightFollowsTheDocumentAndTheWheelScrollsThePane() {
        ScrollPane pane = sizeToContentInAPane();
        await(() -> assertThat(page(editor).getHeight()).isBetween(40.0, 70.0));
        double oneLine = fx(editor::getHeight);
        Desktop.keys("Return Return");
        await(() -> assertThat(editor.getHeight()).isGreaterThan(oneLine + 55));
        assertThat(number("scrollY")).isZero();
        Desktop.keys("BackSpace BackSpace");
        await(() -> assertThat(editor.getHeight()).isEqualTo(oneLine));
        assertThat(heard.all("height")).hasSize(4);
        Desktop.click(Desktop.center(page(editor)), 5);
        assertThat(fx(pane::getVvalue)).isPositive();
    }

    @Test
    void aVeryTallEditorIsDrawnWhereThePaneShowsIt() {
        sizeToContentInAPane();
        load("<p>x</p>".repeat(400) + "<h1>end</h1>");
        await(() -> assertThat(editor.getHeight()).isGreaterThan(12_000));
        Desktop.keys("ctrl+End y");
        await(() -> assertThat(point("h1", 0.5, 0.5).getY()).isBetween(stage.getY(), stage.getY() + stage.getHeight()));
        assertThat(fx(() -> page(editor).getHeight())).isLessThanOrEqualTo(4096);
        Desktop.click(point("h1", 0, 0.5).add(1, 0));
        Desktop.keys("z");
        await(() -> assertThat(editor.getHtml()).endsWith("<h1>zendy</h1>"));
    }

    @Test
    void atItsMaximumHeightTheDocumentScrolls() {
        sizeToContentInAPane();
        onFx(() -> editor.setMaxHeight(200));
        Desktop.keys("Return Return Return Return Return Return Return Return");
        await(() -> assertThat(number("scrollY")).isPositive());
        assertThat(fx(editor::getHeight)).isEqualTo(200);
    }
}
