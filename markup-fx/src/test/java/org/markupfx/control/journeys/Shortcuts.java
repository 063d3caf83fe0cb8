package org.markupfx.control.journeys;

import static org.markupfx.control.support.Fx.fx;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.control.support.KeyNames;
import org.markupfx.core.MarkupAction;

/** The keys whose effect must not depend on the view, by xdotool's names. */
final class Shortcuts {
    /** Page Up and Page Down are missing because they go by what is in view. */
    private static final List<String> EDITING = List.of(
            "x",
            "Return",
            "shift+Return",
            "ctrl+Return",
            "BackSpace",
            "Delete",
            "ctrl+BackSpace",
            "ctrl+Delete",
            "Tab",
            "shift+Tab",
            "Left",
            "Right",
            "Up",
            "Down",
            "shift+Up",
            "shift+Down",
            "Home",
            "End",
            "ctrl+Left",
            "ctrl+Right",
            "ctrl+Up",
            "ctrl+Down",
            "ctrl+Home",
            "ctrl+End");

    /** A key, and the action that it is bound to, if any. */
    record Shortcut(String keys, @Nullable MarkupAction action) {}

    private Shortcuts() {}

    /** They are read from the editor, so a new action's keys are tried without being listed here. */
    static List<Shortcut> of(MarkupEditorView editor) {
        List<Shortcut> all = new ArrayList<>();
        EDITING.forEach(keys -> all.add(new Shortcut(keys, null)));
        for (MarkupAction action : MarkupAction.values()) {
            for (KeyCombination bound : fx(() -> editor.getShortcuts(action))) {
                if (bound instanceof KeyCodeCombination keys && KeyNames.isOnKeyboard(keys)) {
                    all.add(new Shortcut(KeyNames.of(keys), action));
                }
            }
        }
        return all;
    }
}
