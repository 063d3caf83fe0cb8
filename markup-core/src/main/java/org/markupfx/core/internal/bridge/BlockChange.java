package org.markupfx.core.internal.bridge;

import java.util.List;

/**
 * Top-level blocks that replace others, each as its HTML. The old ones before {@code start} stay, and so do the last {@code kept}.
 *
 * @param list if not -1, the index of the only block that has changed, which is a list. The other values are then about its items,
 *     and the HTML is one list of the new ones.
 */
public record BlockChange(int list, int start, int kept, List<String> html) {}
