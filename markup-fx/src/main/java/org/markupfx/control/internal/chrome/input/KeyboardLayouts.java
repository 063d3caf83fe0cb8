package org.markupfx.control.internal.chrome.input;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/**
 * Finds the shortcut that was meant on a keyboard layout whose keys JavaFX does not name. On Linux it goes by a key's unshifted character, so that
 * a Russian layout has no letters and a French one no digits; but it tells which character the key has typed.
 */
final class KeyboardLayouts {
    private static final String US = "QWERTYUIOP[]ASDFGHJKLZXCVBNM,.";
    /** What the same keys have on other layouts. A blank stands for none. */
    private static final String RUSSIAN = "йцукенгшщзхъфывапролдячсмитьбю";

    private static final List<String> OTHERS = List.of(
            " ςερτυθιοπ  ασδφγηξκλζχψωβνμ",
            "  קראטוןםפ  שדגכעיחלךזסבהנמצתץ",
            "ضصثقفغعهخح  شسيبلاتنمئءؤر\ufefbىة",
            "              ی      ظطزرذدپ");
    /** The French row of digits from 0, without the two keys that have signs of a US keyboard. */
    private static final String FRENCH = "à&é\" ( è_ç";
    /** These lay the Cyrillic letters out in other ways. */
    private static final Set<String> NOT_AS_RUSSIAN = Set.of("bg", "mk", "sr");

    private static final Map<Integer, KeyCode> BY_CHARACTER = Stream.of(KeyCode.values())
            .filter(code -> (US + "0123456789\\").indexOf(code.getCode()) >= 0)
            .collect(Collectors.toMap(KeyCode::getCode, code -> code));

    private KeyboardLayouts() {}

    /** What else a chord may mean, the likelier first. A character that needs Shift may be meant without it. */
    static List<KeyEvent> otherReadings(KeyEvent key) {
        if (key.getText().length() != 1 || !(key.isControlDown() || key.isMetaDown())) {
            return List.of();
        }
        char typed = key.getText().charAt(0);
        KeyCode named = BY_CHARACTER.get((int) Character.toUpperCase(typed));
        KeyCode code = named == null ? byPlace(key, Character.toLowerCase(typed)) : named;
        if (code == null || code == key.getCode() || key.getCode().isKeypadKey()) {
            return List.of();
        }
        return named != null && key.isShiftDown() && !code.isLetterKey()
                ? List.of(withCode(key, code, true), withCode(key, code, false))
                : List.of(withCode(key, code, key.isShiftDown()));
    }

    private static @Nullable KeyCode byPlace(KeyEvent key, char typed) {
        if (typed == ' ') {
            return null;
        }
        if (!key.isShiftDown() && FRENCH.indexOf(typed) >= 0) {
            return BY_CHARACTER.get('0' + FRENCH.indexOf(typed));
        }
        String cyrillic = NOT_AS_RUSSIAN.contains(Locale.getDefault().getLanguage()) ? "" : RUSSIAN;
        return Stream.concat(Stream.of(cyrillic), OTHERS.stream())
                .map(layout -> layout.indexOf(typed))
                .filter(place -> place >= 0 && key.getCode() == KeyCode.UNDEFINED)
                .findFirst()
                .map(place -> BY_CHARACTER.get((int) US.charAt(place)))
                .orElse(null);
    }

    private static KeyEvent withCode(KeyEvent key, KeyCode code, boolean shift) {
        return new KeyEvent(
                KeyEvent.KEY_PRESSED, "", "", code, shift, key.isControlDown(), key.isAltDown(), key.isMetaDown());
    }
}
