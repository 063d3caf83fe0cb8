package org.markupfx.core;

/**
 * An entry in a document's outline.
 *
 * @param level 1 to 6
 * @param text the heading's text
 * @param anchor what a link names after {@code #} to reach the heading
 * @param position where its text starts, as in {@link Selection}
 */
public record Heading(int level, String text, String anchor, int position) {}
