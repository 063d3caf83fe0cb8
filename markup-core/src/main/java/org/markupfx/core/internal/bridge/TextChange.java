package org.markupfx.core.internal.bridge;

/** The text of the removed and the added blocks. With {@code isWhole}, the whole document counts as added. */
public record TextChange(boolean isWhole, String removed, String added) {}
