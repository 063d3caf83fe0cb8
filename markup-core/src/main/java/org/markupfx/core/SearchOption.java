package org.markupfx.core;

/** Narrows a search. */
public enum SearchOption {
    MATCH_CASE,
    WHOLE_WORD
}
