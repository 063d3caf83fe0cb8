package org.markupfx.core.internal.bridge;

/** A formula's TeX, which within a line has its dollar signs. */
public record Formula(String source, boolean isBlock) {}
