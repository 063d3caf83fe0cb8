package org.markupfx.control.internal.features.page;

import javafx.geometry.Point2D;

/** Where the page lies in the control, how far it is scrolled for it, and whether all of the document has room. */
record PagePlacement(Point2D origin, double scroll, boolean fitsContent) {
    static final PagePlacement INITIAL = new PagePlacement(Point2D.ZERO, 0, false);
}
