package org.markupfx.core.internal.bridge;

/** Text that a checker has marked, and where it stood when the page was asked. */
public record FoundWord(String text, int from, int to) {}
