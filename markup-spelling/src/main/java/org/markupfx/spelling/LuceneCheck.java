package org.markupfx.spelling;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.lucene.analysis.hunspell.Dictionary;
import org.apache.lucene.analysis.hunspell.Hunspell;
import org.apache.lucene.analysis.hunspell.SortingStrategy;
import org.apache.lucene.util.Version;
import org.markupfx.core.internal.LibraryRequirement;

/** Checks Lucene's two jars, whose versions the host chooses. */
final class LuceneCheck {
    private static final String OLDEST = "9.9.0";
    private static final LibraryRequirement CORE = new LibraryRequirement(
            "lucene-core", OLDEST, "org.apache.lucene:lucene-core", "org.apache.lucene.core", () -> Version.class);
    private static final LibraryRequirement ANALYSIS = new LibraryRequirement(
            "lucene-analysis-common",
            OLDEST,
            "org.apache.lucene:lucene-analysis-common",
            "org.apache.lucene.analysis.common",
            () -> Dictionary.class);

    private LuceneCheck() {}

    /** Throws an {@link IllegalStateException} that names the library and the version needed. */
    static void run() {
        CORE.find();
        ANALYSIS.check(() -> SortingStrategy.class);
        if (!ANALYSIS.find().version().equals(Optional.of(Version.LATEST.toString()))) {
            LibraryRequirement.tryTogether(List.of(CORE, ANALYSIS), LuceneCheck::spellAndSuggest);
        }
    }

    private static Object spellAndSuggest() throws IOException {
        DictionaryFiles files = new DictionaryFiles(
                "for a trial",
                () -> new ByteArrayInputStream("""
                        SET UTF-8
                        ICONV 1
                        ICONV ’ '
                        SFX S Y 1
                        SFX S 0 s [^s]
                        """.getBytes(UTF_8)),
                () -> new ByteArrayInputStream("2\nword/S\nName\n".getBytes(UTF_8)));
        Hunspell hunspell = files.read().hunspell();
        return List.of(hunspell.spell("words"), hunspell.suggest("wrod"));
    }
}
