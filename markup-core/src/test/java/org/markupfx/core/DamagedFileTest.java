package org.markupfx.core;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No file is read with a replacement character that it does not hold, except from the exception that warns of it. */
class DamagedFileTest {
    @TempDir
    Path folder;

    private Path saved(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("notes"), bytes);
    }

    /** The text is saved as UTF-8, and what is in braces as those bytes. */
    private Path saved(String text) throws IOException {
        return saved(Pattern.compile("\\{(\\w+)}")
                .matcher(new String(text.getBytes(UTF_8), ISO_8859_1))
                .replaceAll(hex ->
                        Matcher.quoteReplacement(new String(HexFormat.of().parseHex(hex.group(1)), ISO_8859_1)))
                .getBytes(ISO_8859_1));
    }

    private static UnknownEncodingException warningOf(ThrowingCallable reading) {
        return assertThatExceptionOfType(UnknownEncodingException.class)
                .isThrownBy(reading)
                .actual();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Größe caf{c3};                                Größe caf�
            caf{c3} noir;                                 caf� noir
            it{e280};                                     it�
            Größe {c3}ber Zo{eb} hier;                    Größe �ber Zoë hier
            süß {f09f98} süß;                             süß � süß
            “a” and {e2} more;                            “a” and � more
            Привет, мир и вс{d0} остальное;               Привет, мир и вс� остальное
            Привет, {bc}ир и всё остальное;               Привет, �ир и всё остальное
            日本語{e381};                                  日本語�
            Größe {81} Maß;                               Größe � Maß
            Größe, süß, übel {cff0e8e2e5};                Größe, süß, übel �����
            {efbbbf}a{c0af}b;                             a��b
            {fffe}a{00}b;                                 a�
            {fffe}a{0000d8}b{00};                         a�b
            {feff00}a{dc0000}b;                           a�b
            a{00}b{00}c{003dd8};                          abc�
            {fffe0000}a{000000}b{00};                     a�
            {fffe0000}a{00000000d80000}b{000000};         a�b
            {fffe0000}a{00000000001100}b{000000};         a�b
            Gr{f6df}e, caf{e9} und s{fcdf} {9d} hier;     Größe, café und süß � hier
            """)
    void warnsAndOffersTheRest(String file, String rest) throws IOException {
        Path path = saved(file);
        assertThat(warningOf(() -> MarkdownFiles.read(path)).getDamagedText()).contains(rest);
        assertThat(warningOf(() -> HtmlFiles.read(path)).getDamagedText()).contains(rest);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            iso-8859-1;   caf{e9} {81};                 café �
            windows-1253; {e1d2};                       α�
            shift_jis;    {93fa93}<p>;                  日�<p>
            euc-jp;       {c6fcc6}<p>;                  日�<p>
            gbk;          {d6d0d6}<p>;                  中�<p>
            big5;         {a4a4a4}<p>;                  中�<p>
            euc-kr;       {c7d1c7};                     한�
            iso-2022-jp;  {1b2442467c46};               日�
            iso-8859-1;   äöü ÄÖÜ süß Tür{c3}; äöü ÄÖÜ süß Tür�
            """)
    void warnsOfBytesThatTheDeclaredEncodingLacks(String label, String file, String rest) throws IOException {
        String declaration = "<meta charset=" + label + ">";
        assertThat(warningOf(() -> HtmlFiles.read(saved(declaration + file))).getDamagedText())
                .contains(declaration + rest);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Größe – “süß” für 5 € 😀",
                "Zażółć gęślą jaźń",
                "Завтра утром мы поедем на вокзал.",
                "Αύριο το πρωί θα πάμε στον σταθμό.",
                "明日の朝は駅で切符を買ってから",
                "내일 아침에 우리는 역에 가서"
            })
    void aFileThatIsCutInsideAnyCharacterIsNotTakenForWhole(String text) throws IOException {
        byte[] bytes = (text + " " + text).getBytes(UTF_8);
        int cutCharacters = 0;
        for (int end = bytes.length / 2; end < bytes.length; end++) {
            Path file = saved(Arrays.copyOf(bytes, end));
            String cut = new String(bytes, 0, end, UTF_8);
            if (cut.endsWith("\ufffd")) {
                assertThat(warningOf(() -> MarkdownFiles.read(file)).getDamagedText())
                        .contains(cut);
                cutCharacters++;
            }
        }
        assertThat(cutCharacters).isPositive();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Größe Zo{eb};                      Größe Zoë
            süß, größer: {93}caf{e994} it{92}s; süß, größer: “café” it’s
            süß: 5 {80}, 20 {b0}C;             süß: 5 €, 20 °C
            l’été au ch{e2}teau;               l’été au château
            não é: N{c3}O, {c2}ngela;          não é: NÃO, Ângela
            AMANH{c3};                         AMANHÃ
            Привет, мир и кафе: caf{e9};       Привет, мир и кафе: café
            """)
    void aWesternLetterFromAnotherProgramIsNoDamage(String file, String text) throws IOException {
        assertThat(MarkdownFiles.read(saved(file))).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "X-UTF-32LE-BOM", "GB18030"})
    void aReplacementCharacterInAValidFileIsText(String charset) throws IOException {
        String text = "<meta charset=" + charset + ">a \ufffd\ufffd b";
        assertThat(HtmlFiles.read(saved(text.getBytes(charset)))).isEqualTo(text);
    }

    @Test
    void theWarningCountsOnlyWhatIsLostAndSaysWhere() {
        String file = "Größe \ufffd\r\nsüß\r\n{81} und caf{c3}";
        UnknownEncodingException warning = warningOf(() -> HtmlFiles.read(saved(file)));
        assertThat(warning)
                .hasMessageContainingAll("notes", "UTF-8", "2 characters cannot be read, the first in line 3");
        assertThat(warning.getGuess()).contains(UTF_8);
        assertThat(warning.getDamagedText()).contains("Größe \ufffd\nsüß\n\ufffd und caf\ufffd");
        assertThat(warningOf(() -> MarkdownFiles.read(saved(file))).getDamagedText())
                .contains("Größe \ufffd\r\nsüß\r\n\ufffd und caf\ufffd");
    }

    @Test
    void aChosenEncodingAlsoOffersTheRest() {
        assertThat(warningOf(() -> MarkdownFiles.read(saved("{93fa93}"), Charset.forName("Shift_JIS")))
                        .getDamagedText())
                .contains("日\ufffd");
    }
}
