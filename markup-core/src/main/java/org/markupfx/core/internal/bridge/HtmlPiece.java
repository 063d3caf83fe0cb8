package org.markupfx.core.internal.bridge;

/** A range of the HTML that Java has, and new HTML after that. */
public record HtmlPiece(int from, int to, String html) {}
