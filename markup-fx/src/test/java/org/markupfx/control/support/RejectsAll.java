package org.markupfx.control.support;

import java.util.List;
import org.markupfx.core.SpellChecker;

/** A spell checker that knows no word. */
public final class RejectsAll implements SpellChecker {
    @Override
    public boolean isCorrect(String word) {
        return false;
    }

    @Override
    public List<String> suggest(String word) {
        return List.of();
    }
}
