package org.markupfx.spelling;

import java.lang.Character.UnicodeScript;
import java.util.Set;
import org.apache.lucene.analysis.hunspell.Hunspell;

/**
 * Lucene's speller, and what the dictionary says that it does not tell.
 *
 * @param wordCharacters what a word may hold besides letters
 * @param apostrophe the one that suggestions are written with
 */
record LoadedDictionary(Hunspell hunspell, Set<UnicodeScript> scripts, String wordCharacters, char apostrophe) {}
