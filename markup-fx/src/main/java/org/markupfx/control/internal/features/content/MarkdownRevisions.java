package org.markupfx.control.internal.features.content;

import java.util.HashMap;
import java.util.Map;
import org.markupfx.control.internal.engine.Engine;
import org.markupfx.core.internal.html.FormatRules;

/**
 * The Markdown that the document was set from, and each that the source view has put in its place. The engine's document holds
 * the number of its own, so that an undo brings the earlier bytes back.
 */
public final class MarkdownRevisions {
    private final Engine engine;
    private final Map<Integer, MarkdownOriginal> all = new HashMap<>(Map.of(0, MarkdownOriginal.NONE));
    private int current;
    private int newest;
    private int beforeStep;

    MarkdownRevisions(Engine engine) {
        this.engine = engine;
    }

    void restart(MarkdownOriginal first) {
        all.clear();
        all.put(0, first);
        current = 0;
    }

    public int current() {
        Integer told = all.size() == 1 ? null : engine.now().revision();
        current = told != null && all.containsKey(told) ? told : current;
        return current;
    }

    boolean wasSetFromMarkdown() {
        return !MarkdownOriginal.NONE.equals(all.get(0));
    }

    MarkdownOriginal original() {
        return all.getOrDefault(current(), MarkdownOriginal.NONE);
    }

    /** Gives its number. Those before it in the same undo step are forgotten, as no undo leads to them. */
    public int add(String markdown, FormatRules readWith, boolean joinsStep) {
        int shown = current();
        if (joinsStep) {
            all.keySet().removeIf(number -> number > beforeStep && number != shown);
        } else {
            beforeStep = newest;
        }
        all.put(++newest, new MarkdownOriginal(markdown, readWith, -1));
        return newest;
    }
}
