package org.markupfx.spelling;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.lucene.util.Version;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.markupfx.core.HostClassPath;
import org.markupfx.core.OldestVersions;

/** What happens when a host has another Lucene, tried with the real jars. */
class LuceneVersionsTest {
    @Test
    void anOldLuceneIsNamedWhenACheckerIsMade() throws IOException {
        try (HostClassPath host = HostClassPath.with("lucene-analysis-common-9.8.0")) {
            assertThat(List.of(
                            host.refusal(HunspellChecker.class, "usEnglish"),
                            host.refusal(HunspellChecker.class, "forLocale", Locale.US),
                            host.refusal(HunspellChecker.class, "of", Path.of("a.aff"), Path.of("a.dic"))))
                    .allSatisfy(message -> assertThat(message)
                            .startsWith("MarkupFX needs lucene-analysis-common " + OldestVersions.of("Lucene", "lucene")
                                    + " or later, but the version on the class path is 9.8.0 (from "));
        }
    }

    @Test
    void jarsThatDoNotWorkTogetherAreNamed() throws IOException {
        try (HostClassPath host = HostClassPath.with("lucene-core-8.11.2")) {
            assertThat(host.refusal(HunspellChecker.class, "usEnglish"))
                    .contains("in the same version, 9.9.0 or later", "lucene-core 8.11.2");
        }
    }

    @Test
    void aMissingLuceneIsNamed() throws IOException {
        try (HostClassPath host = HostClassPath.without("lucene-.*")) {
            assertThat(host.refusal(HunspellChecker.class, "usEnglish"))
                    .startsWith("MarkupFX needs lucene-core 9.9.0 or later, but it is not on the class path");
        }
    }

    @Test
    void aShadedLuceneIsAccepted(@TempDir Path folder) throws Throwable {
        try (HostClassPath host = HostClassPath.with().shaded("lucene-.*", folder.resolve("host-1.0.jar"))) {
            Object checker = host.call(HunspellChecker.class, "usEnglish");
            assertThat(checker.getClass().getMethod("isCorrect", String.class).invoke(checker, "houses"))
                    .isEqualTo(true);
        }
    }

    @Test
    @EnabledIfSystemProperty(named = "markupfx.oldest", matches = "true")
    void theOldestProfileRunsTheOldestJars() throws IOException {
        assertThat(Version.LATEST).hasToString(OldestVersions.of("Lucene", "lucene"));
    }
}
