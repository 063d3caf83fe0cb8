package org.markupfx.viewer.internal.nodes;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.markupfx.core.internal.bridge.OperatingSystem;
import org.markupfx.core.internal.css.CjkFonts;
import org.markupfx.core.internal.css.FontFamily;
import org.markupfx.core.internal.css.FontKinds;

/** Picks installed fonts. JavaFX's CSS takes one family, and no list to fall back on. */
public final class FontChoice {
    static final Pattern CJK = Pattern.compile(
            "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}\\u3000-\\u303f\\u30fb\\u30fc\\uff01-\\uff9f]++");

    private static final char FIRST_CJK = '\u1100';

    private FontChoice() {}

    /** Those by which viewer.css picks a system's own fonts, if they are there. */
    public static List<String> styleClassesFor(OperatingSystem system) {
        return switch (system) {
            case WINDOWS -> Font.getFamilies().contains("Consolas") ? List.of("markup-windows") : List.of();
            case MAC -> Font.getFamilies().contains("Menlo") ? List.of("markup-mac") : List.of();
            case LINUX -> List.of();
        };
    }

    /** The first of its names that is installed, or else a generic family of its kind. */
    static String familyFor(FontFamily family) {
        return family.names().stream()
                .flatMap(name -> Font.getFamilies().stream().filter(name::equalsIgnoreCase))
                .findFirst()
                .orElseGet(() -> FontKinds.genericOf(family));
    }

    /** Whether the default font draws boxes for a text's Chinese, Japanese or Korean, whose characters are about square. */
    static boolean lacksCjkIn(String text) {
        return text.chars().anyMatch(unit -> unit >= FIRST_CJK)
                && CJK.matcher(text)
                        .results()
                        .limit(1)
                        .map(found -> new Text(Character.toString(found.group().codePointAt(0))))
                        .anyMatch(first -> first.getLayoutBounds().getWidth()
                                < 0.75 * first.getFont().getSize());
    }

    /** A family for a text's Chinese, Japanese or Korean, where JavaFX finds none itself. */
    static Optional<String> cjkFamilyFor(String text) {
        return lacksCjkIn(text)
                ? CjkFonts.among(Font.getFamilies(), Locale.getDefault()).stream()
                        .findFirst()
                : Optional.empty();
    }
}
