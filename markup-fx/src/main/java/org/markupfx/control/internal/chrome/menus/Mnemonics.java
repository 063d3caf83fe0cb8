package org.markupfx.control.internal.chrome.menus;

import static java.util.Objects.requireNonNull;
import static java.util.function.Predicate.not;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import org.markupfx.control.internal.chrome.actions.ActionControls;

/** Underlines a letter in the labels of menus and their items. Each item of a menu gets a different one. */
public final class Mnemonics {
    private static final Set<Character.UnicodeScript> TYPED_BY_INPUT_METHOD = Set.of(
            Character.UnicodeScript.HAN,
            Character.UnicodeScript.HIRAGANA,
            Character.UnicodeScript.KATAKANA,
            Character.UnicodeScript.HANGUL);

    private Mnemonics() {}

    /** The lower-case letter that JavaFX finds in an item's text; empty if there is none. */
    static String letterOf(MenuItem item) {
        String text = item.isMnemonicParsing() && item.getText() != null ? item.getText() : "";
        return text.replace("__", "")
                .replaceFirst("(?s)[^_]*(?:_\\(?(\\S))?.*", "$1")
                .toLowerCase(Locale.ROOT);
    }

    /** Call it before the items are in a menu that has been shown, whose rows would go on drawing the underscores. */
    public static void assignToItems(List<MenuItem> items, ActionControls controls) {
        if (!controls.actions().hasMnemonics()) {
            return;
        }
        assign(items, controls::mnemonic);
        for (MenuItem item : items) {
            if (item instanceof Menu submenu) {
                assignToItems(submenu.getItems(), controls);
            }
        }
    }

    /** First come the letters that the labels name, then those that start a word, and then any that is free. */
    static void assign(List<? extends MenuItem> items, Function<String, Optional<String>> namedLetter) {
        Map<String, MenuItem> owners = new HashMap<>();
        List<MenuItem> unnamed = new ArrayList<>();
        for (MenuItem item : items) {
            // Labels that the host wrote, and those that already have a mnemonic, are not changed.
            if (keyOf(item).isEmpty() || item.getText().contains("_")) {
                continue;
            }
            Optional<String> letter = namedLetter.apply(keyOf(item)).map(text -> text.toLowerCase(Locale.ROOT));
            if (letter.isEmpty() || owners.containsKey(letter.get())) {
                unnamed.add(item);
            } else if (!letter.get().isEmpty()) {
                owners.put(letter.get(), item);
            }
        }
        unnamed.forEach(item -> takeFree(item, initialsOf(item), owners));
        for (int i = 0; i < unnamed.size(); i++) {
            if (!owners.containsValue(unnamed.get(i))) {
                take(unnamed.get(i), owners, new HashSet<>(unnamed.subList(i + 1, unnamed.size())));
            }
        }
        owners.forEach((letter, item) -> {
            item.setText(underlined(item.getText(), letter));
            item.setMnemonicParsing(true);
        });
    }

    private static boolean takeFree(MenuItem item, Stream<String> letters, Map<String, MenuItem> owners) {
        Optional<String> free = letters.filter(not(owners::containsKey)).findFirst();
        free.ifPresent(letter -> owners.put(letter, item));
        return free.isPresent();
    }

    /** When all its letters are taken, an item takes one from a later item that has another letter free. */
    private static boolean take(MenuItem item, Map<String, MenuItem> owners, Set<MenuItem> later) {
        if (takeFree(item, lettersIn(letterSource(item)), owners)) {
            return true;
        }
        for (String letter : lettersIn(letterSource(item)).toList()) {
            MenuItem owner = requireNonNull(owners.get(letter));
            if (later.remove(owner) && take(owner, owners, later)) {
                owners.put(letter, item);
                return true;
            }
        }
        return false;
    }

    private static Stream<String> initialsOf(MenuItem item) {
        return lettersIn(letterSource(item).replaceAll("(?U)\\B\\w", ""));
    }

    private static String keyOf(MenuItem item) {
        return (String) item.getProperties().getOrDefault(ActionControls.LABEL_KEY, "");
    }

    /** Chinese, Japanese and Korean menus take their letters from English, as the key has it. */
    private static String letterSource(MenuItem item) {
        return needsInputMethod(item.getText()) ? keyOf(item).replaceFirst(".*\\.", "") : item.getText();
    }

    private static boolean needsInputMethod(String label) {
        return label.codePoints().mapToObj(Character.UnicodeScript::of).anyMatch(TYPED_BY_INPUT_METHOD::contains);
    }

    /** An accented letter may need two keys. */
    private static Stream<String> lettersIn(String text) {
        return text.toLowerCase(Locale.ROOT)
                .chars()
                .filter(c -> Character.isLetterOrDigit(c)
                        && (c < 0x80 || Character.UnicodeScript.of(c) != Character.UnicodeScript.LATIN))
                .mapToObj(Character::toString);
    }

    /** Where the label lacks the letter, that follows in brackets, before any ellipsis. */
    private static String underlined(String label, String letter) {
        int found = -1;
        for (int i = 0; i < label.length(); i++) {
            if (label.regionMatches(true, i, letter, 0, 1)) {
                if (i == 0 || label.charAt(i - 1) == ' ') {
                    found = i;
                    break;
                }
                found = found < 0 ? i : found;
            }
        }
        if (found >= 0) {
            return label.substring(0, found) + "_" + label.substring(found);
        }
        int end = label.length() - (label.endsWith("…") ? 1 : 0);
        return label.substring(0, end) + "(_" + letter.toUpperCase(Locale.ROOT) + ")" + label.substring(end);
    }
}
