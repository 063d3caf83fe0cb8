package org.markupfx.demo.pdf;

import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Draws text with Java 2D, which shapes every script, and reads fonts that PDFBox cannot embed, such as Noto Sans CJK. */
final class Outlines {
    /** Large, so that rounding does not show. */
    private static final int SIZE = 100;

    private static final double ASCENT = 0.9;
    private static final double DESCENT = 0.25;

    private record Key(String text, int style) {}

    private final Map<Key, Optional<Drawing>> drawn = new HashMap<>();

    /** Takes a style of {@link Font}. Empty if no one font has all of the text. */
    Optional<Drawing> find(String text, int style) {
        return drawn.computeIfAbsent(new Key(text, style), Outlines::draw);
    }

    private static Optional<Drawing> draw(Key key) {
        return Stream.concat(
                        Stream.of(Font.SANS_SERIF),
                        Stream.of(GraphicsEnvironment.getLocalGraphicsEnvironment()
                                .getAvailableFontFamilyNames()))
                .map(family -> new Font(family, key.style(), SIZE))
                .filter(font -> font.canDisplayUpTo(key.text()) < 0)
                .map(font -> new TextLayout(key.text(), font, new FontRenderContext(null, true, true)))
                // A colour font has no outlines.
                .filter(layout -> !layout.getOutline(null).getBounds2D().isEmpty())
                .findFirst()
                .map(layout -> new Drawing(
                        Math.max(1, layout.getAdvance()) / SIZE, ASCENT + DESCENT, DESCENT, key.text(), graphics -> {
                            graphics.translate(0, ASCENT);
                            graphics.scale(1.0 / SIZE, 1.0 / SIZE);
                            graphics.fill(layout.getOutline(null));
                        }));
    }
}
