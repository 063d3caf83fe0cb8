package org.markupfx.control.journeys;

import static org.markupfx.control.support.Fx.fx;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.MarkupEditorView;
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

    private static final Map<KeyCode, String> NAMES = Map.of(
            KeyCode.ENTER, "Return",
            KeyCode.COMMA, "comma",
            KeyCode.PERIOD, "period",
            KeyCode.BACK_SLASH, "backslash",
            KeyCode.OPEN_BRACKET, "bracketleft",
            KeyCode.CLOSE_BRACKET, "bracketright");

    /** The test display's keyboard lacks these. */
    private static final Set<KeyCode> MISSING = EnumSet.of(KeyCode.CUT, KeyCode.COPY, KeyCode.PASTE);

    /** A key, and the action that it is bound to, if any. */
    record Shortcut(String keys, @Nullable MarkupAction action) {}

    private Shortcuts() {}

    /** They are read from the editor, so a new action's keys are tried without being listed here. */
    static List<Shortcut> of(MarkupEditorView editor) {
        List<Shortcut> all = new ArrayList<>();
        EDITING.forEach(keys -> all.add(new Shortcut(keys, null)));
        for (MarkupAction action : MarkupAction.values()) {
            for (KeyCombination bound : fx(() -> editor.getShortcuts(action))) {
                if (bound instanceof KeyCodeCombination keys && !MISSING.contains(keys.getCode())) {
                    all.add(new Shortcut(nameOf(keys), action));
                }
            }
        }
        return all;
    }

    private static String nameOf(KeyCodeCombination keys) {
        KeyCombination.ModifierValue down = KeyCombination.ModifierValue.DOWN;
        String key = NAMES.getOrDefault(keys.getCode(), keys.getCode().getName());
        return (keys.getShortcut() == down || keys.getControl() == down ? "ctrl+" : "")
                + (keys.getAlt() == down ? "alt+" : "")
                + (keys.getShift() == down ? "shift+" : "")
                + (key.length() == 1 ? key.toLowerCase(Locale.ROOT) : key);
    }
}
