package org.markupfx.viewer.internal.nodes;

import javafx.scene.Node;
import javafx.scene.layout.StackPane;

/** Holds a node that stands in a line, and keeps it from being wider than the line. */
final class InlineBox extends StackPane {
    InlineBox(Node node) {
        super(node);
        setMinSize(0, USE_PREF_SIZE);
    }

    @Override
    protected double computePrefHeight(double width) {
        return super.computePrefHeight(
                width < 0 ? Math.min(prefWidth(-1), getMaxWidth() < 0 ? Double.MAX_VALUE : getMaxWidth()) : width);
    }

    /** A control knows its baseline only once it has been laid out. */
    @Override
    public double getBaselineOffset() {
        autosize();
        layout();
        return super.getBaselineOffset();
    }
}
