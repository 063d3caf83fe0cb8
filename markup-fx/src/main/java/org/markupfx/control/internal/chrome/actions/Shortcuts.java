package org.markupfx.control.internal.chrome.actions;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.internal.bridge.OperatingSystem;

/** The keys of one editor's built-in actions, and what the Shortcut modifier is on its system. */
public final class Shortcuts {
    private final OperatingSystem system;
    private final Map<MarkupAction, List<KeyCombination>> bound = new EnumMap<>(MarkupAction.class);

    public Shortcuts(OperatingSystem system) {
        this.system = system;
        for (MarkupAction action : MarkupAction.values()) {
            bound.put(action, ActionTable.row(action).keysOn(system));
        }
    }

    public static boolean isShortcutDown(KeyEvent key, OperatingSystem system) {
        return system == OperatingSystem.MAC ? key.isMetaDown() : key.isControlDown();
    }

    public List<KeyCombination> of(MarkupAction action) {
        return requireNonNull(bound.get(action));
    }

    /** Those of an action's keys that give way to the host, or those that do not. */
    List<KeyCombination> of(MarkupAction action, boolean givingWay) {
        return of(action).stream()
                .filter(keys -> ActionTable.row(action).givesWay(keys) == givingWay)
                .toList();
    }

    /** What a menu item takes as its accelerator. */
    KeyCombination forMenu(KeyCombination keys) {
        return Stream.of(MarkupAction.values())
                        .anyMatch(action -> ActionTable.row(action).givesWay(keys))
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

    /** Left as it is, a combination would ask the toolkit which key Shortcut is. */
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
