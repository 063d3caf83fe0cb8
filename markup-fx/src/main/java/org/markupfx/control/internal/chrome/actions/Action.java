package org.markupfx.control.internal.chrome.actions;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;

/** An action of one editor, built-in or the host's, ready to be shown. {@code selected} is null unless it toggles. */
public record Action(
        String name,
        String label,
        @Nullable Supplier<? extends Node> icon,
        List<KeyCombination> shortcuts,
        BooleanSupplier enabled,
        @Nullable BooleanSupplier selected,
        Runnable run) {
    public boolean isSelected() {
        return selected != null && selected.getAsBoolean();
    }

    public void perform() {
        if (enabled.getAsBoolean()) {
            run.run();
        }
    }

    public @Nullable Node newIcon() {
        return icon == null ? null : icon.get();
    }

    public String tooltip() {
        return shortcuts.isEmpty() ? label : label + " (" + shortcuts.get(0).getDisplayText() + ")";
    }

    public String styleClass() {
        return "action-" + name;
    }
}
