package org.markupfx.bench;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import javafx.beans.value.ChangeListener;
import javafx.concurrent.Worker;
import javafx.scene.Parent;
import javafx.scene.web.HTMLEditor;
import javafx.scene.web.WebView;

/** It has no methods to search or format, so those go through its WebView, as hosts do. */
final class HtmlEditorSubject implements Subject {
    private final HTMLEditor editor = new HTMLEditor();

    private WebView page() {
        if (editor.getSkin() == null) {
            editor.applyCss();
        }
        return (WebView) editor.lookup("WebView");
    }

    @Override
    public Parent node() {
        return editor;
    }

    @Override
    public CompletionStage<?> ready() {
        CompletableFuture<Boolean> loaded = new CompletableFuture<>();
        Worker<Void> worker = page().getEngine().getLoadWorker();
        ChangeListener<Worker.State> listener = (unused, old, state) -> {
            if (state == Worker.State.SUCCEEDED) {
                loaded.complete(true);
            }
        };
        worker.stateProperty().addListener(listener);
        listener.changed(worker.stateProperty(), worker.getState(), worker.getState());
        return loaded.thenRun(() -> worker.stateProperty().removeListener(listener));
    }

    @Override
    public Supplier<CompletionStage<?>> loader(Content content) {
        String html = "<html><body contenteditable=\"true\">" + content.html() + "</body></html>";
        return () -> {
            editor.setHtmlText(html);
            return ready();
        };
    }

    @Override
    public boolean find(String word) {
        return Boolean.TRUE.equals(page().getEngine().executeScript("find('" + word + "', false, false, true)"));
    }

    @Override
    public void placeCaret() {
        page().requestFocus();
        page().getEngine().executeScript("getSelection().collapseToStart()");
    }

    @Override
    public void toggleBold() {
        page().getEngine().executeScript("document.execCommand('bold')");
    }

    @Override
    public String read() {
        return editor.getHtmlText();
    }

    @Override
    public void layOut() {
        page().getEngine().executeScript("document.body.offsetHeight");
    }

    @Override
    public void close() {
        editor.setHtmlText("");
    }
}
