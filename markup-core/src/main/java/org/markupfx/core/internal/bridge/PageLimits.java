package org.markupfx.core.internal.bridge;

/** The largest document that an edit may make. */
public record PageLimits(long characters, long blocks, long elements, long nesting, long cells, long columns) {}
