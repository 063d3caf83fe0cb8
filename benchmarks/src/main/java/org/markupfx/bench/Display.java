package org.markupfx.bench;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.StringProperty;
import javafx.concurrent.Worker;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import javafx.scene.web.WebView;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.control.ToolbarPosition;
import org.markupfx.viewer.MarkupViewer;

/** One way to show a document that cannot be edited. */
interface Display {
    String VIEWER = "MarkupViewer";
    String EDITOR = "Read-only editor";

    /** html-to-node needs JavaFX 26. */
    List<String> NAMES = Stream.of(VIEWER, EDITOR, "WebView", "html-to-node")
            .limit(Display.class.getResource("/org/jabref/htmltonode/HtmlView.class") == null ? 3 : 4)
            .toList();

    /** One that {@code isMessage} is as tall as its text, as far as it can be. Otherwise it fills the window, and scrolls. */
    static Display create(String name, boolean isMessage) {
        return switch (name) {
            case VIEWER -> new Viewer(new MarkupViewer());
            case EDITOR -> editor(isMessage);
            case "WebView" -> webView(isMessage);
            default -> htmlToNode(isMessage);
        };
    }

    Node node();

    /** Completes when the document can be drawn. */
    CompletionStage<?> show(String html);

    record Viewer(MarkupViewer node) implements Display {
        @Override
        public CompletionStage<?> show(String html) {
            node.setHtml(html);
            return CompletableFuture.completedFuture(true);
        }
    }

    record Other(Node node, Function<String, CompletionStage<?>> loader) implements Display {
        @Override
        public CompletionStage<?> show(String html) {
            return loader.apply(html);
        }
    }

    private static Display editor(boolean isMessage) {
        MarkupEditorView editor = new MarkupEditorView();
        editor.setEditable(false);
        editor.setSizeToContent(isMessage);
        editor.setToolbarPosition(ToolbarPosition.NONE);
        return new Other(editor, html -> {
            editor.setHtml(html);
            return editor.whenReady();
        });
    }

    private static Display webView(boolean isMessage) {
        WebView page = new WebView();
        page.setPrefSize(400, isMessage ? 70 : 600);
        Queue<CompletableFuture<Boolean>> waiting = new ArrayDeque<>();
        page.getEngine().getLoadWorker().stateProperty().addListener((unused, old, now) -> {
            while (now == Worker.State.SUCCEEDED && !waiting.isEmpty()) {
                page.getEngine().executeScript("document.body.offsetHeight");
                waiting.remove().complete(true);
            }
        });
        return new Other(page, html -> {
            CompletableFuture<Boolean> loaded = new CompletableFuture<>();
            waiting.add(loaded);
            page.getEngine().loadContent(html);
            return loaded;
        });
    }

    /** By reflection, as it is not there to compile against on JavaFX 21. */
    private static Display htmlToNode(boolean isMessage) {
        try {
            Class<?> type = Class.forName("org.jabref.htmltonode.HtmlView");
            Region view = (Region) type.getConstructor().newInstance();
            StringProperty source =
                    (StringProperty) type.getMethod("htmlProperty").invoke(view);
            ScrollPane scrolling = isMessage ? null : new ScrollPane(view);
            if (scrolling != null) {
                scrolling.setFitToWidth(true);
            }
            return new Other(scrolling == null ? view : scrolling, html -> {
                source.set(html);
                return CompletableFuture.completedFuture(true);
            });
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
