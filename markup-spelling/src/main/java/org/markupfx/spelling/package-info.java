/** Spell checking with Hunspell dictionaries. */
@org.jspecify.annotations.NullMarked
package org.markupfx.spelling;
