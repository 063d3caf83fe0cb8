package org.markupfx.viewer.internal.nodes;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javafx.scene.text.Font;
import javafx.scene.text.Text;

/** What JavaFX makes of a line in a font: how far its baseline is from its top, and that top from the next line's. */
record LineMetrics(double ascent, double pitch) {
    /** Measuring takes as long as laying out a short paragraph, and nearly all paragraphs have the same few fonts. */
    private static final Map<Font, LineMetrics> KNOWN = new ConcurrentHashMap<>();

    private static final int MOST_KEPT = 200;

    static LineMetrics of(Font font) {
        if (KNOWN.size() > MOST_KEPT) {
            KNOWN.clear();
        }
        return KNOWN.computeIfAbsent(font, LineMetrics::measure);
    }

    private static LineMetrics measure(Font font) {
        Text lines = new Text("x\nx");
        lines.setFont(font);
        double both = lines.getLayoutBounds().getHeight();
        lines.setText("x");
        return new LineMetrics(
                lines.getBaselineOffset(), both - lines.getLayoutBounds().getHeight());
    }
}
