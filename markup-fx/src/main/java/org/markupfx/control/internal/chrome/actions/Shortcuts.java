package org.markupfx.control.internal.chrome.actions;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.markupfx.control.internal.chrome.actions.builtin.ActionDefinition;
import org.markupfx.control.internal.chrome.actions.builtin.BuiltInActions;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.internal.bridge.OperatingSystem;

/** The keys of one editor's built-in actions, and what the Shortcut modifier is on its system. */
public final class Shortcuts {
    private final OperatingSystem system;
    private final Map<MarkupAction, List<KeyCombination>> bound = new EnumMap<>(MarkupAction.class);

    public Shortcuts(OperatingSystem system) {
        this.system = system;
        for (ActionDefinition definition : BuiltInActions.all()) {
            bound.put(definition.id(), definition.keysOn(system));
        }
    }

    public static boolean isShortcutDown(KeyEvent key, OperatingSystem system) {
        return system == OperatingSystem.MAC ? key.isMetaDown() : key.isControlDown();
    }

    public List<KeyCombination> of(MarkupAction action) {
        return requireNonNull(bound.get(action));
    }

    /** Either an action's fallback keys, which apply only if the host does not use them, or its other keys. */
    List<KeyCombination> of(MarkupAction action, boolean isFallback) {
        return of(action).stream()
                .filter(keys -> BuiltInActions.of(action).isFallback(keys) == isFallback)
                .toList();
    }

    /** What a menu item takes as its accelerator. */
    KeyCombination forMenu(KeyCombination keys) {
        return BuiltInActions.all().stream().anyMatch(definition -> definition.isFallback(keys))
                ? new DisplayOnlyKeys(keys)
                : keys;
    }

    public void rebind(MarkupAction action, List<KeyCombination> keys) {
        bound.replaceAll((other, old) -> other == action
                ? keys
                : old.stream()
                        .filter(key -> keys.stream().noneMatch(taken -> sameKeys(key, taken)))
                        .toList());
    }

    boolean matches(List<KeyCombination> keys, KeyEvent key) {
        return keys.stream().anyMatch(combination -> resolve(combination).match(key));
    }

    /** Shortcut+B and Ctrl+B are not equal, but may be the same keys. */
    private boolean sameKeys(KeyCombination first, KeyCombination second) {
        return resolve(first).getDisplayText().equals(resolve(second).getDisplayText());
    }

    /** Replaces Shortcut by Ctrl or Meta for this editor's system, which in tests is not the toolkit's. */
    private KeyCombination resolve(KeyCombination keys) {
        if (keys.getShortcut() != KeyCombination.ModifierValue.DOWN || !(keys instanceof KeyCodeCombination coded)) {
            return keys;
        }
        boolean mac = system == OperatingSystem.MAC;
        return new KeyCodeCombination(
                coded.getCode(),
                keys.getShift(),
                mac ? keys.getControl() : keys.getShortcut(),
                keys.getAlt(),
                mac ? keys.getShortcut() : keys.getMeta(),
                KeyCombination.ModifierValue.UP);
    }
}
