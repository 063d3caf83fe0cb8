package org.markupfx.core;

import java.util.List;

/**
 * Finds what to mark in a paragraph, as a grammar checker does. An editor calls it on a background thread, one call at a
 * time, for the blocks that are drawn or changed. An answer that comes after its text has changed is not used.
 */
@FunctionalInterface
public interface TextChecker {
    /**
     * Gives marks whose ends are indices in the text. Each character of inline code, and each image and atom, is U+FFFC
     * there, and a line break is a newline. If it throws, that is reported, and it is not asked again until it is added anew.
     */
    List<RangeMark> check(String text);
}
