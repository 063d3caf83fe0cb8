package org.markupfx.control.internal.features.content;

import javafx.beans.Observable;
import javafx.beans.property.ReadOnlyObjectPropertyBase;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.coordinator.EditorState;
import org.markupfx.control.internal.engine.Engine;
import org.markupfx.core.TextCounts;
import org.markupfx.core.internal.bridge.TextChange;

/** The counts as a lazy property. Reading it counts only the blocks that have changed since it was last read. */
public final class Counts extends ReadOnlyObjectPropertyBase<TextCounts> {
    private final Object bean;
    private final Engine engine;
    private final EditorState state;
    private final DocumentContent content;
    private @Nullable TextCounts known;
    private long knownAfterEdits;

    public Counts(
            Object bean,
            Engine engine,
            EditorState state,
            DocumentContent content,
            DocumentLoader loader,
            DocumentProperties properties) {
        this.bean = bean;
        this.engine = engine;
        this.state = state;
        this.content = content;
        loader.onNewDocument(() -> known = null);
        properties.html().addListener((Observable unused) -> fireValueChangedEvent());
    }

    /** Sets the counts of a new document, which the loader has made off the JavaFX thread. */
    void startFrom(TextCounts counted) {
        known = counted;
        knownAfterEdits = state.edits();
    }

    @Override
    public TextCounts get() {
        engine.checkThread();
        if (known != null && knownAfterEdits == state.edits()) {
            return known;
        }
        TextChange change = engine.isReady() ? engine.now().textChange(known == null) : null;
        if (change == null) {
            known = null;
            return TextCounts.of(content.cleaner().read(content.html()).text());
        }
        TextCounts before = known == null || change.isWhole() ? TextCounts.of(0, 0) : known;
        TextCounts removed = TextCounts.of(change.removed());
        TextCounts added = TextCounts.of(change.added());
        TextCounts now = TextCounts.of(
                before.getWords() - removed.getWords() + added.getWords(),
                before.getCharacters() - removed.getCharacters() + added.getCharacters());
        startFrom(now);
        return now;
    }

    @Override
    public Object getBean() {
        return bean;
    }

    @Override
    public String getName() {
        return "textCounts";
    }
}
