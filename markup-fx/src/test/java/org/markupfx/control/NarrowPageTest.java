package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javafx.scene.web.WebView;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.core.DocumentFormat;

/** What the editor writes, as a browser on a phone lays it out. */
class NarrowPageTest extends EditorFixture {
    private static final String HTML = "<p><img src=\"a.png\" width=\"900\" height=\"600\"></p>"
            + "<p><img src=\"a.png\" width=\"900\"></p>"
            + "<p><img src=\"a.png\" width=\"900\" height=\"300\"></p>"
            + "<p><img src=\"a.png\" height=\"20\"></p>";

    @ParameterizedTest
    @ValueSource(strings = {"export", "mail"})
    void imagesKeepTheirShape(String kind, @TempDir Path folder) throws IOException {
        png(folder.resolve("a.png"), 90, 60);
        Path page = folder.resolve("page.html");
        onFx(() -> editor.setBaseDirectory(folder));
        load(HTML);
        if (kind.equals("export")) {
            onFx(() -> editor.exportHtml(page));
        } else {
            String mail = DocumentFormat.DEFAULT.toMail(HTML, folder, Map.of()).getHtml();
            Files.writeString(page, mail.replaceAll("cid:[^\"]*", "a.png"));
        }
        WebView browser = fx(WebView::new);
        onFx(() -> {
            browser.setMaxWidth(400);
            root.setCenter(browser);
            browser.getEngine().load(page.toUri().toString());
        });
        await(() -> {
            assertThat(browser.getEngine().executeScript("document.readyState + document.images.length"))
                    .isEqualTo("complete4");
            assertThat(measure(browser, 0, "width")).isBetween(300.0, 400.0);
            // JavaFX 21.0.2 has no aspect-ratio, and gives a stretched image its file's shape.
            boolean stretches = (Boolean) browser.getEngine().executeScript("CSS.supports('aspect-ratio', '3 / 1')");
            double[] shapes = {1.5, 1.5, stretches ? 3 : 1.5, 1.5};
            for (int i = 0; i < shapes.length; i++) {
                assertThat(measure(browser, i, "width") / measure(browser, i, "height"))
                        .as("image " + i)
                        .isCloseTo(shapes[i], within(0.03));
            }
            assertThat(measure(browser, 3, "height")).isEqualTo(20);
        });
    }

    private static double measure(WebView browser, int image, String side) {
        String script = "document.images[" + image + "].getBoundingClientRect()." + side;
        return ((Number) browser.getEngine().executeScript(script)).doubleValue();
    }
}
