package org.markupfx.core.internal.bridge;

/** A range of Java's old HTML to keep, followed by new HTML. */
public record HtmlPiece(int from, int to, String html) {}
