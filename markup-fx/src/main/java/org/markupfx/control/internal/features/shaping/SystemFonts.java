package org.markupfx.control.internal.features.shaping;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the installed font that a native control would draw a word in. Its fonts are plain, and one unit high. */
final class SystemFonts {
    /** What the controls of Windows fall back to. The JDK's own choice there is older fonts, or none. */
    private static final List<String> WINDOWS_UI = List.of(
            "Segoe UI",
            "Nirmala UI",
            "Leelawadee UI",
            "Myanmar Text",
            "Microsoft Himalaya",
            "Segoe UI Historic",
            "MV Boli",
            "Ebrima");

    private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

    private record Wanted(String logicalName, int letter) {}

    private final List<String> families = javafx.scene.text.Font.getFamilies();
    private final Map<String, Optional<Font>> byFamily = new HashMap<>();
    private final Map<Wanted, Optional<Font>> choices = new HashMap<>();
    private final Map<Integer, List<Font>> byLetter = new HashMap<>();
    /** The next letter most likely has one of these too, which saves opening every other font. */
    private final List<Font> chosen = new ArrayList<>();

    /** The JDK's name for a generic family of CSS or JavaFX. */
    static Optional<String> logicalName(String family) {
        return switch (family.toLowerCase(Locale.ROOT)) {
            case "system", "system-ui", "sans-serif", "sansserif", "dialog" -> Optional.of(Font.SANS_SERIF);
            case "serif" -> Optional.of(Font.SERIF);
            case "monospace", "monospaced" -> Optional.of(Font.MONOSPACED);
            default -> Optional.empty();
        };
    }

    /** JavaFX also has the fonts that the application has loaded into it. */
    boolean isKnownToJavaFx(String family) {
        return families.stream().anyMatch(family::equalsIgnoreCase);
    }

    Optional<Font> named(String family) {
        return byFamily.computeIfAbsent(
                family,
                name -> Optional.of(new Font(name, Font.PLAIN, 1))
                        // A name that the JDK does not know gives its default font.
                        .filter(font -> !font.getFamily(Locale.ENGLISH).equals(Font.DIALOG)));
    }

    /**
     * One font for all the letters, as a word cannot be shaped across two.
     *
     * @param logicalName the kind of font, such as {@link Font#SERIF}
     */
    Optional<Font> having(int[] letters, String logicalName) {
        Predicate<Font> hasAll = font -> has(font, letters);
        for (int letter : letters) {
            Optional<Font> choice = choices.computeIfAbsent(new Wanted(logicalName, letter), this::choose);
            if (choice.isEmpty() || hasAll.test(choice.get())) {
                return choice;
            }
        }
        return byLetter.computeIfAbsent(letters[0], letter -> having(letter).toList()).stream()
                .filter(hasAll)
                .findFirst();
    }

    static boolean has(Font font, int[] letters) {
        for (int letter : letters) {
            if (!font.canDisplay(letter)) {
                return false;
            }
        }
        return true;
    }

    private Optional<Font> choose(Wanted wanted) {
        Optional<Font> choice = WINDOWS_UI.stream()
                .filter(families::contains)
                .flatMap(family -> named(family).stream())
                .filter(font -> font.canDisplay(wanted.letter))
                .findFirst()
                .or(() -> behindLogicalFont(wanted))
                .or(() -> having(wanted.letter).findFirst());
        choice.filter(font -> !chosen.contains(font)).ifPresent(chosen::add);
        return choice;
    }

    /**
     * A logical font follows the system's settings, but cannot shape: it takes a joiner from another font than the letters.
     * It does not say which font it uses for a letter, so this finds the one with the same glyph.
     */
    private Optional<Font> behindLogicalFont(Wanted wanted) {
        Font logical = new Font(wanted.logicalName, Font.PLAIN, 1);
        if (!logical.canDisplay(wanted.letter)) {
            return Optional.empty();
        }
        List<Object> glyph = glyphOf(logical, wanted.letter);
        Predicate<Font> isSame = font ->
                font.canDisplay(wanted.letter) && glyphOf(font, wanted.letter).equals(glyph);
        return chosen.stream()
                .filter(isSame)
                .findFirst()
                .or(() -> having(wanted.letter).filter(isSame).findFirst());
    }

    private static List<Object> glyphOf(Font font, int letter) {
        GlyphVector glyph = font.deriveFont(100f).createGlyphVector(UNHINTED, Character.toChars(letter));
        // The high byte of a logical font's glyph is the number of the real font.
        return List.of(
                glyph.getGlyphCode(0) & 0xffffff, glyph.getGlyphOutline(0).getBounds());
    }

    /** Those named after the letter's script come first, and those that have a rough glyph for every letter come last. */
    private Stream<Font> having(int letter) {
        String script = Character.UnicodeScript.of(letter).name().replace('_', ' ');
        return families.stream()
                .filter(family -> logicalName(family).isEmpty())
                .sorted(Comparator.comparing((String family) -> family.matches("(?i).*(unifont|last ?resort).*"))
                        .thenComparing(
                                family -> !family.toUpperCase(Locale.ROOT).contains(script))
                        .thenComparing(family -> !family.contains("Sans")))
                .flatMap(family -> named(family).stream())
                .filter(font -> font.canDisplay(letter));
    }
}
