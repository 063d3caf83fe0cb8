package org.markupfx.core.internal.bridge;

/** The text of the blocks that edits have taken away, and of those that they have made, or else of the whole document. */
public record TextChange(boolean isWhole, String gone, String came) {}
