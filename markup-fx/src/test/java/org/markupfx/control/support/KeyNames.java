package org.markupfx.control.support;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination.ModifierValue;

/** Shortcuts by xdotool's names. */
public final class KeyNames {
    private static final Map<KeyCode, String> NAMES = Map.of(
            KeyCode.ENTER, "Return",
            KeyCode.COMMA, "comma",
            KeyCode.PERIOD, "period",
            KeyCode.BACK_SLASH, "backslash",
            KeyCode.OPEN_BRACKET, "bracketleft",
            KeyCode.CLOSE_BRACKET, "bracketright");

    private KeyNames() {}

    /** Whether the test display's keyboard has the key. */
    public static boolean isOnKeyboard(KeyCodeCombination keys) {
        return !Set.of(KeyCode.CUT, KeyCode.COPY, KeyCode.PASTE).contains(keys.getCode());
    }

    public static String of(KeyCodeCombination keys) {
        ModifierValue down = ModifierValue.DOWN;
        String key = NAMES.getOrDefault(keys.getCode(), keys.getCode().getName());
        return (keys.getShortcut() == down || keys.getControl() == down ? "ctrl+" : "")
                + (keys.getAlt() == down ? "alt+" : "")
                + (keys.getShift() == down ? "shift+" : "")
                + (key.length() == 1 ? key.toLowerCase(Locale.ROOT) : key);
    }
}
