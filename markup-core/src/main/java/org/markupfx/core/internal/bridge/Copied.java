package org.markupfx.core.internal.bridge;

/** The selection as whole blocks, with how deep each end was cut into them. */
public record Copied(String html, int openStart, int openEnd) {}
