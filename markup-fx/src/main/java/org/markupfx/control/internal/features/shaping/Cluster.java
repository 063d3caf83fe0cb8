package org.markupfx.control.internal.features.shaping;

import java.awt.Font;
import java.awt.Shape;
import java.util.List;
import java.util.function.Supplier;

/** What is drawn between two places of the caret. Most clusters are known already, so the outline is made on demand. */
record Cluster(Look look, Supplier<Shape> outline) {
    /** Equal for clusters that are drawn alike, whatever word they are in. */
    record Look(Font font, List<PlacedGlyph> glyphs, int advance) {}

    /** A glyph of the font, and where it is from the cluster's left edge. */
    record PlacedGlyph(int code, int x, int y) {}
}
