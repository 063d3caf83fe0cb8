package org.markupfx.core.internal.bridge;

/** The selection as whole blocks, with the depth at which each end cuts through them. */
public record CopiedSlice(String html, int openStart, int openEnd) {}
