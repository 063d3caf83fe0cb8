package org.markupfx.viewer.internal.layout;

import javafx.geometry.Bounds;

/** A stretch from one height down to another. */
public record Band(double top, double bottom) {
    static final Band ALL = new Band(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    static Band of(Bounds box) {
        return new Band(box.getMinY(), box.getMaxY());
    }

    public double height() {
        return bottom - top;
    }

    /** Upside down if they share nothing. */
    Band within(Band other) {
        return new Band(Math.max(top, other.top), Math.min(bottom, other.bottom));
    }

    Band plus(double offset) {
        return new Band(top + offset, bottom + offset);
    }

    Band widened(double margin) {
        return new Band(top - margin, bottom + margin);
    }

    boolean contains(Band other) {
        return top <= other.top && other.bottom <= bottom;
    }

    /** How far to scroll this band so that it shows another, or that one's top if it is too tall. */
    public double distanceTo(Band other) {
        return other.top < top ? other.top - top : Math.max(0, Math.min(other.bottom - bottom, other.top - top));
    }
}
