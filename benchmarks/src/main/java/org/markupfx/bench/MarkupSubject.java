package org.markupfx.bench;

import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import javafx.scene.Parent;
import javafx.scene.web.WebView;
import org.markupfx.control.MarkupDelegate;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.core.FindDirection;
import org.markupfx.core.Format;

/** With its toolbar and a delegate. */
final class MarkupSubject implements Subject {
    final MarkupEditorView editor = new MarkupEditorView();

    MarkupSubject() {
        editor.setDelegate(new MarkupDelegate() {});
    }

    @Override
    public Parent node() {
        return editor;
    }

    @Override
    public CompletionStage<?> ready() {
        return editor.whenReady();
    }

    @Override
    public Supplier<CompletionStage<?>> loader(Content content) {
        String html = content.html();
        return () -> {
            editor.setHtml(html);
            return editor.whenReady();
        };
    }

    @Override
    public boolean find(String word) {
        editor.search(word, FindDirection.FORWARD);
        boolean found = editor.getSearchStatus().count() > 0;
        editor.cancelSearch();
        return found;
    }

    @Override
    public void placeCaret() {
        editor.requestFocus();
        editor.select(editor.getSelection().from(), editor.getSelection().from());
    }

    @Override
    public void toggleBold() {
        editor.toggleFormat(Format.BOLD);
    }

    @Override
    public String read() {
        return editor.getHtml();
    }

    @Override
    public void layOut() {
        ((WebView) editor.lookup("WebView")).getEngine().executeScript("document.body.offsetHeight");
    }

    @Override
    public void close() {
        editor.dispose();
    }
}
