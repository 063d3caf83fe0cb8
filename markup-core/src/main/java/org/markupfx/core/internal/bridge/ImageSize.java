package org.markupfx.core.internal.bridge;

/** The size that an image is given in the document, in CSS pixels. A side is 0 where it is not known. */
public record ImageSize(int width, int height) {}
