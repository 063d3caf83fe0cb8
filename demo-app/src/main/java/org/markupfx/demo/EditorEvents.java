package org.markupfx.demo;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.markupfx.control.MarkupDelegate;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.core.DroppedContent;
import org.markupfx.core.MarkupError;

/** What the demo does when the editor tells of an edit, an image, a link or an error. */
final class EditorEvents implements MarkupDelegate {
    private final CurrentDocument document;
    private final Autosave autosave;
    private final Prompts prompts;
    private final Consumer<String> browser;

    EditorEvents(CurrentDocument document, Autosave autosave, Prompts prompts, Consumer<String> browser) {
        this.document = document;
        this.autosave = autosave;
        this.prompts = prompts;
        this.browser = browser;
    }

    @Override
    public void markupInput(MarkupEditorView view) {
        document.countEdit();
        autosave.keepSoon();
    }

    @Override
    public void markupContentDropped(MarkupEditorView view, Map<DroppedContent, Integer> dropped) {
        document.noteDropped(dropped.keySet());
    }

    @Override
    public void markupImageAdded(MarkupEditorView view, Path image) {
        prompts.attempt("Could not copy an image", () -> document.images().fetch(image, view.getImageDirectory()));
    }

    @Override
    public void markupLinkActivated(MarkupEditorView view, String href) {
        if (href.matches("(?i)(https?|mailto):.*")) {
            browser.accept(href);
        }
    }

    @Override
    public void markupError(MarkupEditorView view, MarkupError error) {
        if (error.getKind() != MarkupError.Kind.CONSOLE) {
            prompts.fail("That did not work", error.getMessage());
        }
    }
}
