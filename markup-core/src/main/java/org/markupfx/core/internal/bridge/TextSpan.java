package org.markupfx.core.internal.bridge;

/** Text of the document, and where it stood when the page was asked. */
public record TextSpan(String text, int from, int to) {}
