package org.markupfx.control;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.input.KeyEvent;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.chrome.actions.Action;
import org.markupfx.control.internal.chrome.actions.ActionViews;
import org.markupfx.control.internal.chrome.actions.EditorActions;
import org.markupfx.control.internal.coordinator.Delegate;
import org.markupfx.control.internal.features.source.LineMerge;
import org.markupfx.control.internal.features.source.SourceLines;
import org.markupfx.control.internal.features.source.SourceSync;
import org.markupfx.core.DroppedContent;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.MarkupError;
import org.markupfx.core.SourceSyntax;

/** Goes between an editor's document and its source. The document follows the text, so that whoever saves it gets what has been typed. */
final class SourceView implements ActionViews.ActionView, EditorActions.Source {
    private static final Duration PAUSE = Duration.millis(400);

    private final MarkupEditorView view;
    private final EditorParts parts;
    private final Delegate delegate;
    private final SourceSync sync;
    private final ReadOnlyObjectWrapper<@Nullable SourceSyntax> syntax;
    private final PauseTransition pause = new PauseTransition(PAUSE);
    private @Nullable SourcePane pane;
    private SourceSync.Outcome outcome = SourceSync.Outcome.WHOLE;
    private boolean hasUnappliedEdits;
    private boolean isApplying;

    /** The place in the text that the document's caret stands for; -1 after an edit. */
    private int sharedCaret;

    SourceView(MarkupEditorView view, EditorParts parts, Delegate delegate) {
        this.view = view;
        this.parts = parts;
        this.delegate = delegate;
        sync = new SourceSync(parts.engine, parts.state, parts.content, parts.format, parts.settings);
        syntax = new ReadOnlyObjectWrapper<>(view, "sourceSyntax", null);
        pause.setOnFinished(event -> flush());
        parts.state.onEdit(() -> followDocument(this::merge));
        parts.properties.setBeforeReading(this::flush);
        parts.loader.onNewDocument(() -> {
            hasUnappliedEdits = false;
            sync.documentChanged();
        });
        parts.loader.onReplaced(() -> followDocument(this::write));
    }

    ReadOnlyObjectProperty<@Nullable SourceSyntax> syntaxProperty() {
        return syntax.getReadOnlyProperty();
    }

    /** Empty unless it is shown. */
    Optional<SourcePane> shown() {
        return Optional.ofNullable(syntax.get() == null ? null : pane);
    }

    void toggle() {
        goTo(syntax.get() != null ? null : parts.content.isMarkdown() ? SourceSyntax.MARKDOWN : SourceSyntax.HTML);
    }

    /** Null is the document. If that would lose anything of the text, the user is asked first. */
    void goTo(@Nullable SourceSyntax wanted) {
        if (wanted == syntax.get()) {
            return;
        }
        flush();
        if (outcome.equals(SourceSync.Outcome.WHOLE)) {
            switchTo(wanted);
        } else {
            shown().ifPresent(asker -> asker.ask(() -> switchTo(wanted)));
        }
    }

    boolean check() {
        if (outcome.equals(SourceSync.Outcome.WHOLE)) {
            return true;
        }
        goTo(null);
        return false;
    }

    private void switchTo(@Nullable SourceSyntax wanted) {
        boolean hadFocus = view.isFocusWithin();
        Map<DroppedContent, Integer> dropped = outcome.dropped();
        shown().ifPresent(this::leave);
        if (parts.engine.isDisposed()) {
            return;
        }
        if (wanted != null) {
            parts.dialogs.hideAll();
            parts.dialogs.searchBar.close();
            parts.engine.now().endComposition();
            write(wanted);
        }
        syntax.set(wanted);
        parts.actionViews.stateChanged();
        if (hadFocus) {
            view.requestFocus();
        }
        if (!dropped.isEmpty()) {
            delegate.contentDropped(dropped);
        }
    }

    private void leave(SourcePane left) {
        if (outcome.problem() != null) {
            applying(sync::discard);
        } else {
            shareCaret(left);
        }
        setOutcome(SourceSync.Outcome.WHOLE);
    }

    private void shareCaret(SourcePane from) {
        int caret = from.editor.isReady() ? from.editor.getSelection().head() : sharedCaret;
        if (caret != sharedCaret) {
            sharedCaret = caret;
            String text = SourceLines.fromHtml(from.editor.getHtml());
            applying(() -> sync.moveCaret(text, SourceLines.offsetOf(text, caret)));
        }
    }

    private void setOutcome(SourceSync.Outcome latest) {
        outcome = latest;
        parts.state.setRefusedSource(!latest.equals(SourceSync.Outcome.WHOLE));
    }

    private void write(SourceSyntax wanted) {
        SourceSync.Written source = sync.write(wanted);
        SourcePane made = pane == null ? newPane() : pane;
        pane = made;
        made.editor.setHtml(SourceLines.toHtml(source.text()));
        sharedCaret = SourceLines.positionOf(source.text(), source.caret());
        made.editor.select(sharedCaret, sharedCaret);
        hasUnappliedEdits = false;
        setOutcome(SourceSync.Outcome.WHOLE);
        made.show(outcome);
    }

    /** Keeps the writer's caret and undo, and a text that the document has not taken whole. */
    private void merge(SourceSyntax now) {
        if (pane == null || !pane.editor.isReady() || !pane.editor.isEditable()) {
            write(now);
            return;
        }
        String text = SourceLines.fromHtml(pane.editor.getHtml());
        boolean isInDocument = !hasUnappliedEdits && outcome.equals(SourceSync.Outcome.WHOLE);
        String line = SourceLines.lineAt(text, pane.editor.getSelection().head());
        String before = sync.lastText();
        SourceSync.Written after = sync.write(now);
        String merged = LineMerge.apply(before, after.text(), text).orElse(isInDocument ? after.text() : text);
        pane.editor.parts().engine.now().replaceDocument(SourceLines.toHtml(merged), 0, false);
        if (merged.equals(after.text()) && merged.lines().noneMatch(line::equals)) {
            int caret = SourceLines.positionOf(merged, after.caret());
            pane.editor.select(caret, caret);
        }
    }

    private SourcePane newPane() {
        SourcePane made = new SourcePane(parts.settings, () -> {
            hasUnappliedEdits = true;
            sharedCaret = -1;
            pause.playFromStart();
        });
        made.editor.parts().actionViews.add(this);
        made.editor.focusedProperty().addListener((unused, old, focused) -> {
            flush();
            view.showFocused(focused);
            Platform.runLater(() -> delegate.focusChanged(focused));
        });
        // The keys that the text does not use: those of the way back, of the toolbar and of the host's actions.
        made.root.addEventHandler(KeyEvent.KEY_PRESSED, key -> {
            if (parts.actions
                    .withShortcut(key, false)
                    .filter(parts.actions::runFromKey)
                    .isPresent()) {
                key.consume();
            }
        });
        return made;
    }

    /** The host has set another document, or given a command. */
    private void followDocument(Consumer<SourceSyntax> update) {
        SourceSyntax now = syntax.get();
        if (now == null || isApplying) {
            return;
        }
        try {
            update.accept(now);
        } catch (RuntimeException e) {
            // The old text would otherwise replace the new document.
            setOutcome(SourceSync.Outcome.WHOLE);
            syntax.set(null);
            parts.actionViews.stateChanged();
            delegate.report(MarkupError.Kind.LIMIT, String.valueOf(e.getMessage()), e);
        }
    }

    /** Before a call of the host's, which may read the document, or insert at its caret. */
    void catchUp() {
        flush();
        if (!isApplying && outcome.problem() == null && !parts.engine.isDisposed()) {
            shown().ifPresent(this::shareCaret);
        }
    }

    /** Gives the document what has been typed since the last time. */
    void flush() {
        SourcePane from = shown().orElse(null);
        if (from == null || isApplying || parts.engine.isDisposed()) {
            return;
        }
        from.editor.parts().selections.current();
        if (hasUnappliedEdits) {
            hasUnappliedEdits = false;
            pause.stop();
            applying(() -> setOutcome(sync.apply(SourceLines.fromHtml(from.editor.getHtml()))));
            from.show(outcome);
        }
    }

    private void applying(Runnable change) {
        isApplying = true;
        try {
            change.run();
        } finally {
            isApplying = false;
        }
    }

    @Override
    public boolean isShown() {
        return syntax.get() != null;
    }

    @Override
    public Optional<Action> inText(MarkupAction action) {
        return shown().flatMap(text -> text.editor.parts().actions.find(action));
    }

    void dispose() {
        flush();
        pause.stop();
        syntax.set(null);
        if (pane != null) {
            pane.editor.dispose();
        }
    }

    @Override
    public void actionsChanged() {
        stateChanged();
    }

    @Override
    public void stateChanged() {
        parts.actionViews.stateChanged();
    }

    @Override
    public boolean takeFocus() {
        return false;
    }
}
