package org.markupfx.control.internal.features.settings;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.markupfx.core.internal.bridge.OperatingSystem;
import org.markupfx.core.internal.css.CjkFonts;

/** The families to draw with, where JavaFX's own choice fails. */
public final class Fonts {
    private Fonts() {}

    /** On macOS, "System" has no italic face, and WebView fakes none. */
    public static String text(OperatingSystem system) {
        String family = Font.getDefault().getFamily();
        return system == OperatingSystem.MAC && family.equals("System") ? "Helvetica Neue" : family;
    }

    /** Chinese, Japanese and Korean families; none where JavaFX finds them itself. */
    public static List<String> cjk(Locale locale) {
        List<String> installed = CjkFonts.among(Font.getFamilies(), locale);
        return installed.isEmpty() || Stream.of("中", "あ", "한").anyMatch(Fonts::lacks) ? installed : List.of();
    }

    /**
     * WebView takes Times and Courier for installed even where they are not, and then draws a sans font in their place. This
     * gives JavaFX's family of the right kind for each such name.
     */
    public static Map<String, String> standIns() {
        List<String> installed = Font.getFamilies();
        Map<String, String> standIns = new TreeMap<>();
        Map.of("Serif", List.of("Times", "Times New Roman"), "Monospaced", List.of("Courier", "Courier New"))
                .forEach((family, names) -> names.stream()
                        .filter(unused -> Collections.disjoint(names, installed))
                        .forEach(name -> standIns.put(name, family)));
        return standIns;
    }

    /** Whether the default font draws a box for this Chinese, Japanese or Korean character, which is about square. */
    static boolean lacks(String character) {
        return new Text(character).getLayoutBounds().getWidth()
                < 0.75 * Font.getDefault().getSize();
    }
}
