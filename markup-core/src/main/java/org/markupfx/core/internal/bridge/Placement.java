package org.markupfx.core.internal.bridge;

/** Where the page lies in the control, and how far Java has scrolled it, in CSS pixels, when it is sized to content. */
public record Placement(double x, double y, double scroll, double zoom) {}
