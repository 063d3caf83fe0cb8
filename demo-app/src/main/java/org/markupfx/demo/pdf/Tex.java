package org.markupfx.demo.pdf;

import java.awt.Font;
import java.awt.Insets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.scilab.forge.jlatexmath.MacroInfo;
import org.scilab.forge.jlatexmath.NewCommandMacro;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;

/** Typesets TeX with JLaTeXMath, which brings its own fonts. */
final class Tex {
    /** Large, so that rounding does not show. */
    private static final int SIZE = 200;

    /** The math fonts' letters are small beside those of a screen font. */
    private static final double UNITS_PER_EM = SIZE / 1.15;

    private static final Pattern NUMBERING = Pattern.compile(
            "\\\\(label|tag\\*?)\\s*\\{([^{}]|\\{[^{}]*})*+}|\\\\(notag|nonumber)\\b|\\\\(begin|end)\\{equation\\*?}");

    private Tex() {}

    /** Empty if the library does not know a command, or has no font for a character. It keeps its state in static fields. */
    static synchronized Optional<Drawing> draw(String tex, boolean isBlock, String text) {
        // It cuts a character beyond U+FFFF in two.
        if (tex.codePoints().anyMatch(Character::isSupplementaryCodePoint)
                || new Font(Font.SERIF, Font.PLAIN, SIZE).canDisplayUpTo(tex) >= 0) {
            return Optional.empty();
        }
        try {
            TeXFormula formula = Macros.parseAndForget(respelled(unnumbered(tex)));
            TeXIcon icon = formula.createTeXIcon(isBlock ? TeXConstants.STYLE_DISPLAY : TeXConstants.STYLE_TEXT, SIZE);
            icon.setInsets(new Insets(0, 0, 0, 0), true);
            return Optional.of(new Drawing(
                    Math.max(1, icon.getIconWidth()) / UNITS_PER_EM,
                    Math.max(1, icon.getIconHeight()) / UNITS_PER_EM,
                    icon.getIconDepth() / UNITS_PER_EM,
                    text,
                    graphics -> {
                        graphics.scale(1 / UNITS_PER_EM, 1 / UNITS_PER_EM);
                        icon.setForeground(graphics.getColor());
                        icon.paintIcon(null, graphics, 0, 0);
                    }));
        } catch (RuntimeException | StackOverflowError unknown) {
            return Optional.empty();
        }
    }

    /** The library numbers nothing, and has the environments in the forms that are only as wide as their content. */
    private static String unnumbered(String tex) {
        return NUMBERING
                .matcher(tex)
                .replaceAll(" ")
                .replaceAll("\\\\(begin|end)\\{(align|split)\\*?}", "\\\\$1{aligned}")
                .replaceAll("\\\\(begin|end)\\{alignat\\*?}", "\\\\$1{alignedat}")
                .replaceAll("\\\\(begin|end)\\{(gather|multline)\\*?}", "\\\\$1{gathered}");
    }

    /** Common commands that the library knows by other names. Its own cases have no gap between their columns. */
    private static String respelled(String tex) {
        return tex.replaceAll("\\\\[lr]([vV]ert)(?![a-zA-Z])", "\\\\$1")
                .replaceAll("\\\\bm(?![a-zA-Z])", "\\\\boldsymbol")
                .replaceAll("(?<!\\\\|command\\{)\\\\([NRZ])(?![a-zA-Z])", "{\\\\mathbb{$1}}")
                .replace("\\begin{cases}", "\\left\\{\\begin{array}{ll}")
                .replace("\\end{cases}", "\\end{array}\\right.");
    }

    /** A macro holds only within its own formula, and the library would keep it. Only a subclass can see its tables. */
    private static final class Macros extends NewCommandMacro {
        static {
            // The first formula defines the library's own macros.
            new TeXFormula("x");
            // These would read files and addresses.
            MacroInfo.Commands.keySet().removeAll(Set.of("includegraphics", "jlmXML", "jlmDynamic", "jlmExternalFont"));
        }

        static TeXFormula parseAndForget(String tex) {
            Map<String, MacroInfo> commands = new HashMap<>(MacroInfo.Commands);
            Map<String, String> definitions = new HashMap<>(macrocode);
            try {
                return new TeXFormula(tex);
            } finally {
                MacroInfo.Commands.clear();
                MacroInfo.Commands.putAll(commands);
                macrocode.clear();
                macrocode.putAll(definitions);
            }
        }
    }
}
