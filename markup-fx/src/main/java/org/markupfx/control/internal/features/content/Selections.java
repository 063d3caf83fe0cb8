package org.markupfx.control.internal.features.content;

import org.markupfx.control.internal.coordinator.EditorState;
import org.markupfx.control.internal.engine.Engine;
import org.markupfx.core.SelectionState;
import org.markupfx.core.internal.bridge.CopiedSlice;
import org.markupfx.core.internal.cleaner.HtmlCleaner;

/** Reads and moves the selection. */
public final class Selections {
    private final Engine engine;
    private final EditorState state;
    private final RetainedRules format;

    public Selections(Engine engine, EditorState state, RetainedRules format) {
        this.format = format;
        this.engine = engine;
        this.state = state;
    }

    /** Includes a move of the caret that WebKit has not yet announced. */
    public SelectionState current() {
        engine.now().syncSelection();
        return state.selection();
    }

    public String text() {
        CopiedSlice copied = engine.now().copy();
        return copied == null
                ? ""
                : HtmlCleaner.forLoading()
                        .withFormat(format.get())
                        .read(copied.html())
                        .text();
    }

    public void select(int anchor, int head) {
        checkPosition("anchor", anchor);
        checkPosition("head", head);
        engine.commands().select(anchor, head);
    }

    private void checkPosition(String name, int position) {
        if (position < 0 || (engine.isReady() && position > state.size())) {
            throw new IllegalArgumentException(name + " (" + position + ") is outside the document"
                    + (engine.isReady() ? ", which ends at " + state.size() : ""));
        }
    }
}
