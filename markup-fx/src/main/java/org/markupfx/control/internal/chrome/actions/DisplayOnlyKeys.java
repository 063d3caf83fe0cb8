package org.markupfx.control.internal.chrome.actions;

import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** An accelerator that a menu item shows but that never matches. A real one would replace the host's equal one in the scene. */
final class DisplayOnlyKeys extends KeyCombination {
    private final KeyCombination keys;

    DisplayOnlyKeys(KeyCombination keys) {
        this.keys = keys;
    }

    @Override
    public boolean match(KeyEvent key) {
        return false;
    }

    @Override
    public String getName() {
        return keys.getName();
    }

    @Override
    public String getDisplayText() {
        return keys.getDisplayText();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return keys.hashCode();
    }
}
