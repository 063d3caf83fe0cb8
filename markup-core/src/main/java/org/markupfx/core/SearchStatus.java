package org.markupfx.core;

/**
 * How a search stands, as in "3 of 12".
 *
 * @param index the number of the selected match, from 1; 0 when the selection is not a match
 * @param count how many matches there are
 * @param active whether Enter goes to the next match
 */
public record SearchStatus(int index, int count, boolean active) {
    /** No search, or one without a match. */
    public static final SearchStatus NONE = new SearchStatus(0, 0, false);
}
