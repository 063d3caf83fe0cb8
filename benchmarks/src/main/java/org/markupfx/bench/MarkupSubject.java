package org.markupfx.bench;

import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import javafx.beans.value.ChangeListener;
import javafx.scene.Parent;
import javafx.scene.web.WebView;
import org.markupfx.control.MarkupDelegate;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.control.WritingAid;
import org.markupfx.core.FindDirection;
import org.markupfx.core.Format;
import org.markupfx.core.SpellChecker;
import org.markupfx.core.TextCounts;
import org.markupfx.spelling.HunspellChecker;

/** With its toolbar, a delegate, counts that are read at each key, and all that a host can switch on. */
final class MarkupSubject implements Subject {
    private static final SpellChecker ENGLISH = HunspellChecker.usEnglish();

    final MarkupEditorView editor = new MarkupEditorView();
    private final ChangeListener<TextCounts> statusBar = (unused, old, now) -> {};

    MarkupSubject(boolean spelling) {
        editor.getSpellCheckers().addAll(spelling ? List.of(ENGLISH) : List.of());
        editor.getWritingAids().addAll(EnumSet.allOf(WritingAid.class));
        editor.setTextStylesAllowed(true);
        editor.setFormulasAllowed(true);
        editor.setRegionsAllowed(true);
        editor.setDelegate(new MarkupDelegate() {});
        editor.textCountsProperty().addListener(statusBar);
    }

    void stopReadingCounts() {
        editor.textCountsProperty().removeListener(statusBar);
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
