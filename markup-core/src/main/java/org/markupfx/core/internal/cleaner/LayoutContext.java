package org.markupfx.core.internal.cleaner;

import org.jspecify.annotations.Nullable;
import org.markupfx.core.Alignment;
import org.markupfx.core.internal.css.FontSize;
import org.markupfx.core.internal.css.Length;
import org.markupfx.core.internal.model.Layout;
import org.markupfx.core.internal.model.LayoutProperty;

/**
 * The layout that an element has, and passes down to its content.
 *
 * @param kind the element's
 * @param box the element's own layout, which its content does not inherit
 * @param inherited what the paragraphs within inherit, and no element around them has been saved with
 * @param fontPixels the size of body text that has none of its own
 * @param hasLineHeight whether anything around states one
 * @param boxAlignment where {@code <center>} or an {@code align} attribute puts the tables and pictures within
 */
record LayoutContext(
        LayoutKind kind,
        Layout box,
        Layout inherited,
        double fontPixels,
        boolean hasLineHeight,
        @Nullable Alignment boxAlignment,
        Lines lines,
        boolean inUnstyledTable) {
    static final LayoutContext ROOT = new LayoutContext(
            LayoutKind.OTHER_BLOCK, Layout.NONE, Layout.NONE, FontSize.BASE_PIXELS, false, null, Lines.LOOSE, false);

    /** What the text directly in an element becomes. */
    enum Lines {
        PARAGRAPHS,
        SINGLE_SPACED,
        /** Single-spaced beside a line that is, and otherwise a paragraph. */
        LOOSE
    }

    private static final double TINY_PIXELS = 5;

    /** Mails make spacers of lines that are too small to read. No text may get that size. */
    static boolean isTiny(LayoutProperty property, String value) {
        Length length = property == LayoutProperty.FONT_SIZE || property == LayoutProperty.LINE_HEIGHT
                ? Length.parse(value)
                : null;
        boolean isRatio = Character.isDigit(value.charAt(value.length() - 1));
        return length != null && (isRatio ? length.amount() < 0.5 : length.toPixels() < TINY_PIXELS);
    }

    private static boolean staysOnContainer(LayoutProperty property, String value) {
        return (property == LayoutProperty.FONT_SIZE || property == LayoutProperty.LINE_HEIGHT)
                && !isTiny(property, value);
    }

    /** The layout to save a table, cell, list or group with. Its content is then read in {@link #withinContainer}. */
    Layout ofContainer() {
        return inherited.where(LayoutContext::staysOnContainer).with(box);
    }

    LayoutContext withinContainer() {
        return inherited.isEmpty()
                ? this
                : withInherited(inherited.where((property, value) -> !staysOnContainer(property, value)));
    }

    Layout ofParagraph(boolean hasText) {
        return hasText ? inherited.where((property, value) -> !isTiny(property, value)) : inherited;
    }

    LayoutContext withInherited(Layout other) {
        return new LayoutContext(kind, box, other, fontPixels, hasLineHeight, boxAlignment, lines, inUnstyledTable);
    }

    LayoutContext with(Lines other) {
        return other == lines
                ? this
                : new LayoutContext(
                        kind, box, inherited, fontPixels, hasLineHeight, boxAlignment, other, inUnstyledTable);
    }

    /** Within an item, cell or quote. */
    LayoutContext nested() {
        return with(inUnstyledTable ? Lines.SINGLE_SPACED : Lines.LOOSE);
    }
}
