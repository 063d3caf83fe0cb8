package org.markupfx.control.journeys;

import javafx.geometry.Point2D;

/** A rectangle of the page, in CSS pixels from the view's corner. */
record Box(double left, double top, double right, double bottom) {
    double width() {
        return right - left;
    }

    double height() {
        return bottom - top;
    }

    /** A point, as fractions of the width and the height. */
    Point2D at(double across, double down) {
        return new Point2D(left + width() * across, top + height() * down);
    }

    Point2D center() {
        return at(0.5, 0.5);
    }

    @Override
    public String toString() {
        return "(%.0f, %.0f) to (%.0f, %.0f)".formatted(left, top, right, bottom);
    }
}
