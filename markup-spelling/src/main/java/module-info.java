/** Spell checking with Hunspell dictionaries. Start at {@link org.markupfx.spelling.HunspellChecker}. */
@org.jspecify.annotations.NullMarked
module org.markupfx.spelling {
    requires transitive org.markupfx.core;
    requires static transitive org.jspecify;
    requires org.apache.lucene.analysis.common;
    requires org.apache.lucene.core;

    exports org.markupfx.spelling;
}
