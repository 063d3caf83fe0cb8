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

    /** What the same keys have on another layout, with a blank for none, and the languages that lay those letters out otherwise. */
    private record Layout(String letters, Set<String> notFor) {
        Layout(String letters) {
            this(letters, Set.of());
        }
    }

    private static final List<Layout> OTHERS = List.of(
            new Layout("йцукенгшщзхъфывапролдячсмитьбю", Set.of("bg", "mk", "sr")),
            new Layout(" ςερτυθιοπ  ασδφγηξκλζχψωβνμ"),
            new Layout("  קראטוןםפ  שדגכעיחלךזסבהנמצתץ"),
            new Layout("ضصثقفغعهخح  شسيبلاتنمئءؤر\ufefbىة", Set.of("ur")),
            new Layout("              ی      ظطزرذدپ", Set.of("ur")),
            new Layout("                     ۍې"),
            // Devanagari's InScript, Thai, Khmer and Myanmar. As escapes, because their marks would combine.
            new Layout(
                    "\u094c\u0948\u093e\u0940\u0942\u092c\u0939\u0917\u0926\u091c  \u094b\u0947\u094d\u093f\u0941\u092a\u0930\u0915\u0924\u0946\u0902\u092e\u0928\u0935\u0932\u0938",
                    Set.of("ne")),
            new Layout(
                    "\u0e46\u0e44\u0e33\u0e1e\u0e30\u0e31\u0e35\u0e23\u0e19\u0e22  \u0e1f\u0e2b\u0e01\u0e14\u0e40\u0e49\u0e48\u0e32\u0e2a\u0e1c\u0e1b\u0e41\u0e2d\u0e34\u0e37\u0e17"),
            new Layout(
                    "\u1786\u17b9\u17c1\u179a\u178f\u1799\u17bb\u17b7\u17c4\u1795  \u17b6\u179f\u178a\u1790\u1784\u17a0\u17d2\u1780\u179b\u178b\u1781\u1785\u179c\u1794\u1793\u1798"),
            new Layout(
                    "\u1006\u1010\u1014\u1019\u1021\u1015\u1000\u1004\u101e\u1005  \u1031\u103b\u102d\u103a\u102b\u1037\u103c\u102f\u1030\u1016\u1011\u1001\u101c\u1018\u100a\u102c"));
    /** The French row of digits from 0, without the two keys that have signs of a US keyboard. */
    private static final String FRENCH = "à&é\" ( è_ç";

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
        return OTHERS.stream()
                .filter(layout -> !layout.notFor.contains(Locale.getDefault().getLanguage()))
                .map(layout -> layout.letters.indexOf(typed))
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
