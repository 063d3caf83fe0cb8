package org.markupfx.core;

/** Where the caret is, in the editor control's own coordinates. It lies outside them when scrolled out of view. */
public record CaretBounds(double x, double y, double width, double height) {}
