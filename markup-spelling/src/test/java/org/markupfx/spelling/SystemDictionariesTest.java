package org.markupfx.spelling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files have the names that Debian's packages and LibreOffice give them. */
class SystemDictionariesTest {
    @TempDir
    Path folder;

    private SystemDictionaries with(String names) throws IOException {
        for (String name : names.split(" ")) {
            Files.createFile(folder.resolve(name + ".aff"));
            Files.createFile(folder.resolve(name + ".dic"));
        }
        return new SystemDictionaries(List.of(folder));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            sr_Latn_RS sr_ME sr_RS,        sr-Latn,        sr_Latn_RS
            sr_Latn_RS sr_ME sr_RS,        sr-Latn-ME,     sr_Latn_RS
            sr_Latn_RS sr_ME sr_RS,        sr-Cyrl,        sr_RS
            sr_Latn_RS sr_ME sr_RS,        sr-RS,          sr_RS
            sr sr-Latn,                    sr-Latn-RS,     sr-Latn
            sr sr-Latn,                    sr-Cyrl-RS,     sr
            sr-Latn,                       sr,             sr-Latn
            ca ca_ES ca_ES-valencia,       ca-ES,          ca_ES
            ca ca_ES ca_ES-valencia,       ca-ES-valencia, ca_ES-valencia
            ca ca-valencia,                ca-ES,          ca
            ca ca-valencia,                ca-ES-valencia, ca-valencia
            en_AU en_CA en_GB en_US en_ZA, en-IE,          en_GB
            en_AU en_CA en_GB en_US en_ZA, en-IN,          en_GB
            en_AU en_CA en_GB en_US en_ZA, en-PH,          en_US
            en_AU en_US,                   en-NZ,          en_AU
            en_GB en_US,                   en-CA,          en_US
            nb_NO nn_NO,                   no-NO,          nb_NO
            nb_NO nn_NO,                   nn,             nn_NO
            sv_FI sv_SE,                   sv,             sv_SE
            de_CH_frami de_DE_frami,       de-LI,          de_CH_frami
            de_DE de_DE-1901,              de-DE,          de_DE
            be-official,                   be-BY,          be-official
            es_ANY,                        es-419,         es_ANY
            kmr_Latn,                      kmr-TR,         kmr_Latn
            tl,                            fil-PH,         tl
            """)
    void aLocaleGetsTheNearestDictionary(String installed, String locale, String chosen) throws IOException {
        assertThat(with(installed).find(Locale.forLanguageTag(locale)).name())
                .startsWith(folder.resolve(chosen + ".dic").toString());
    }

    @Test
    void javasOwnCodeForNynorskIsUnderstood() throws IOException {
        assertThat(with("nb_NO nn_NO").find(new Locale("no", "NO", "NY")).name())
                .contains("nn_NO.dic");
    }

    @Test
    void anotherScriptIsNoSubstitute() {
        assertThatIOException()
                .isThrownBy(() -> with("sr_RS").find(Locale.forLanguageTag("sr-Latn")))
                .withMessageContaining("No Hunspell dictionary for sr-Latn");
    }

    @Test
    void eachListedLocaleLeadsToItsOwnDictionary() throws IOException {
        SystemDictionaries system = with("ca_ES ca_ES-valencia sr_Latn_RS sr_RS");
        assertThat(system.locales())
                .map(Locale::toLanguageTag)
                .containsExactlyInAnyOrder("ca-ES", "ca-ES-valencia", "sr-Latn-RS", "sr-RS");
        assertThat(system.locales()).map(locale -> system.find(locale).name()).doesNotHaveDuplicates();
    }
}
