package org.markupfx.control.internal.features.shaping;

import java.awt.Font;
import java.awt.font.TextAttribute;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.markupfx.core.internal.bridge.Shaping.Family;
import org.markupfx.core.internal.bridge.Shaping.TextFont;

/** The fonts of a CSS {@code font-family}, in one style. As in a browser, the first that has a word draws it. */
final class FontList {
    private static final Map<TextAttribute, Integer> AS_IN_A_BROWSER = Map.of(
            TextAttribute.KERNING, TextAttribute.KERNING_ON, TextAttribute.LIGATURES, TextAttribute.LIGATURES_ON);

    /** About twelve degrees. */
    private static final double SLANT = 0.21;

    private final SystemFonts system;
    private final int style;
    private final List<Font> named = new ArrayList<>();
    private final String logicalName;
    private final Map<Font, List<Font>> styled = new HashMap<>();
    private boolean isReadable = true;

    FontList(TextFont font, SystemFonts system, Function<String, Optional<Font>> webFonts) {
        this.system = system;
        style = (font.bold() ? Font.BOLD : 0) | (font.italic() ? Font.ITALIC : 0);
        logicalName = font.families().stream()
                .flatMap(family -> SystemFonts.logicalName(family.name()).stream())
                .findFirst()
                .orElse(Font.SANS_SERIF);
        for (Family family : font.families()) {
            if (SystemFonts.logicalName(family.name()).isPresent()) {
                continue;
            }
            boolean isWebFont = !family.urls().isEmpty();
            List<Font> found = isWebFont
                    ? family.urls().stream()
                            .flatMap(url -> webFonts.apply(url).stream())
                            .toList()
                    : system.named(family.name()).stream().toList();
            named.addAll(found);
            isReadable &= !found.isEmpty() || (!isWebFont && !system.isKnownToJavaFx(family.name()));
        }
    }

    boolean isReadable() {
        return isReadable;
    }

    /** At the size of a made font's em. The JDK slants or thickens a font that has no face of this style. */
    Optional<Font> having(String word) {
        int[] letters = word.codePoints().filter(FontList::needsGlyph).toArray();
        return named.stream()
                .filter(font -> SystemFonts.has(font, letters))
                .findFirst()
                .or(() -> system.having(letters, logicalName))
                .flatMap(font -> styled.computeIfAbsent(font, this::faces).stream()
                        .filter(face -> SystemFonts.has(face, letters))
                        .findFirst());
    }

    /** The best first. A family's italic or bold face may lack a script that its plain one has, as DejaVu's italic lacks Arabic. */
    private List<Font> faces(Font plain) {
        Font sized = plain.deriveFont((float) Glyph.UNITS_PER_EM).deriveFont(AS_IN_A_BROWSER);
        Font slanted =
                (style & Font.ITALIC) == 0 ? sized : sized.deriveFont(AffineTransform.getShearInstance(-SLANT, 0));
        return List.of(sized.deriveFont(style), slanted.deriveFont(style & Font.BOLD), slanted);
    }

    private static boolean needsGlyph(int character) {
        return Character.getType(character) != Character.FORMAT
                && character != 0x034f
                && Character.UnicodeBlock.of(character) != Character.UnicodeBlock.VARIATION_SELECTORS;
    }
}
