package org.markupfx.core.internal.bridge;

/** The text of the blocks that edits have taken away, and of those that they have made. */
public record TextChange(String gone, String came) {}
