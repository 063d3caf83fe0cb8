package org.markupfx.control.journeys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;

import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.web.WebView;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.control.support.Fx;
import org.markupfx.core.internal.bridge.Json;

/** Looks into an editor's page, through page.js. */
final class Page {
    record View(double top, double height, double width, double documentHeight, double scrollBar) {
        /** How far the view can still go, down for a positive direction and up for a negative one. */
        double room(int direction) {
            return direction > 0 ? documentHeight - height - top : top;
        }

        boolean scrolls() {
            return documentHeight - height > 4;
        }
    }

    private final MarkupEditorView editor;
    private final WebView webView;

    Page(MarkupEditorView editor) {
        this.editor = editor;
        webView = fx(() -> (WebView) editor.lookup("WebView"));
        run(Documents.read("page.js"));
    }

    private Object run(String script) {
        return fx(() -> webView.getEngine().executeScript(script));
    }

    <T> T ask(Class<T> type, String function, Object... arguments) {
        String json =
                (String) run("JSON.stringify(journey.%s(...%s) ?? null)".formatted(function, Json.write(arguments)));
        return json.equals("null") ? null : Json.read(json, type);
    }

    void tell(String function, Object... arguments) {
        run("void journey.%s(...%s)".formatted(function, Json.write(arguments)));
    }

    View view() {
        return ask(View.class, "view");
    }

    String html() {
        return (String) run("MU.getHtml()");
    }

    /** Lets a minute pass on the clock that {@link EditorFixture} has stopped, so that the next edit is an undo step. */
    void pause() {
        run("testTime += 60000");
    }

    /** The positions before and after the first such text. */
    int[] find(String text) {
        int[] range = ask(int[].class, "find", text);
        assertThat(range).withFailMessage("The document has no \"%s\"", text).isNotNull();
        return range;
    }

    Box boxOf(String selector) {
        await(() -> assertThat(ask(Box.class, "boxOf", selector)).as(selector).isNotNull());
        return ask(Box.class, "boxOf", selector);
    }

    double zoom() {
        return fx(editor::getZoom);
    }

    Point2D onScreen(Point2D point) {
        return fx(() -> webView.localToScreen(point.multiply(editor.getZoom())));
    }

    Bounds onScreen() {
        return fx(() -> webView.localToScreen(webView.getLayoutBounds()));
    }

    boolean hasFocus() {
        return fx(webView.getParent()::isFocused);
    }

    void awaitLayout() {
        Fx.awaitLayout(fx(editor::getScene));
    }
}
