package org.markupfx.core;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pages that name their encoding, read as the WHATWG Encoding Standard has it. */
class DeclaredEncodingTest {
    @TempDir
    Path folder;

    private Path page(String label, String hex) throws IOException {
        String body = new String(HexFormat.of().parseHex(hex), ISO_8859_1);
        return Files.writeString(
                Files.createTempFile(folder, "", ""), "<meta charset=" + label + ">" + body, ISO_8859_1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            iso-8859-1 L1 us-ascii x-cp1252 x-user-defined; 93e98094;                 “é€”
            iso-8859-9 latin5 iso_8859-9:1989 x-cp1254;     93f0fd94;                 “ğı”
            tis-620 iso-8859-11 dos-874;                    93a18594;                 “ก…”
            euc-jp x-euc-jp;                                ada1c6fcf9a1;             ①日纊
            euc-jp;                                         a1c1fcfb8eb18fb0a161;     ～￢ｱ丂a
            iso-2022-jp csISO2022JP;                        1b24422d21467c1b2842;     ①日
            shift_jis x-sjis ms_kanji;                      874093fa;                 ①日
            gbk x-gbk gb2312 chinese gb18030;               d6d09532823680;           中𠀀€
            big5 big5-hkscs cn-big5 x-x-big5;               a4a49defa145a3e1;         中嘅‧€
            euc-kr ks_c_5601-1987 korean;                   c7d18c63;                 한똠
            macintosh mac x-mac-roman;                      d28ed3;                   “é”
            x-mac-cyrillic x-mac-ukrainian;                 a2e0ff;                   Ґа€
            iso-8859-8-i logical visual csiso88598e;        f9ece5ed;                 שלום
            windows-1255 x-cp1255;                          e5ca;                     ו\u05ba
            iso-8859-6-i arabic;                            c8c7c8;                   باب
            x-cp1251 cp1251;                                c4e0;                     Да
            koi8-u koi8-ru;                                 a4ae;                     єў
            koi koi8_r;                                     e4c1;                     Да
            iso-8859-10 latin6;                             bfe1bbff;                 ŋáŧĸ
            iso-8859-14 iso885914;                          f0e2fe;                   ŵâŷ
            iso88592 l2;                                    b3f3bc;                   łóź
            l9 csisolatin9;                                 a4;                       €
            unicode ucs-2 unicode-1-1-utf-8;                c3a9;                     é
            cp437;                                          82;                       é
            cp819 8859_1;                                   93e994;                   “é”
            iso-2022-kr;                                    1b2429430e47510f;         한
            """)
    void aLabelStandsForWhatBrowsersRead(String labels, String hex, String text) throws IOException {
        for (String label : labels.split(" ")) {
            assertThat(HtmlFiles.read(page(label, hex))).isEqualTo("<meta charset=" + label + ">" + text);
        }
    }

    private String read(String page, String charset) throws IOException {
        return HtmlFiles.read(Files.write(folder.resolve("page"), page.getBytes(charset)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<!-- <meta charset=koi8-r> -->",
                "<!-->",
                "<SCRIPT>write('<meta charset=koi8-r>')</Script>",
                "<script src='a.js'/>",
                "<style>/* <meta charset=koi8-r> */</style>",
                "<title><meta charset=koi8-r></title>",
                "<link title='a > <meta charset=koi8-r>'>",
                "<meta name=description content='On charset=koi8-r'>",
                "<?xml version='1.0'?>"
            })
    void onlyARealDeclarationCountsHoweverLateItComes(String before) throws IOException {
        for (String script : List.of("", "<script>" + "a<b;".repeat(20_000) + "</script>")) {
            String page = before + script + "<meta charset=iso-8859-2><p>jabłka";
            assertThat(read(page, "ISO-8859-2")).isEqualTo(page);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1252", "UTF-8", "UTF-16LE", "UTF-16BE"})
    void zerosAfterTheEndAreLeftOut(String charset) throws IOException {
        for (String page : List.of("<meta charset=" + charset + "><p>Grüße</p>", "<p>Grüße</p>")) {
            assertThat(read(page + "\0".repeat(300), charset)).isEqualTo(page);
        }
        assertThatThrownBy(() -> read("a\1" + "\0".repeat(300), "UTF-8")).hasMessageContaining("binary");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Večer děti zpívají krásné písně.", "Az erdőben sétáltunk, és örültünk."})
    void aFalseClaimOfUtf8IsNotTakenForWestern(String words) {
        assertThatThrownBy(() -> read("<meta charset=utf-8><p>" + words, "windows-1250"))
                .isInstanceOf(UnknownEncodingException.class)
                .hasMessageContaining("not in the encoding that it declares");
    }

    @Test
    void anUnknownLabelMattersOnlyBeyondPlainAscii() throws IOException {
        assertThat(HtmlFiles.read(page("hz-gb-2312", "61"))).endsWith(">a");
        for (Path page : List.of(page("hz-gb-2312", "7e7b56507e7d"), page("iso-2022-cn-ext", "1b2429410e56500f"))) {
            assertThatThrownBy(() -> HtmlFiles.read(page))
                    .isInstanceOf(UnknownEncodingException.class)
                    .hasMessageContaining("declares the unknown encoding");
        }
    }

    /** Prints the end of each page, or why it cannot be read. */
    public static final class Reader {
        public static void main(String[] files) throws IOException {
            for (String file : files) {
                String result;
                try {
                    result = HtmlFiles.read(Path.of(file));
                } catch (UnknownEncodingException e) {
                    result = e.getMessage();
                }
                System.out.write((result + "\n").getBytes(UTF_8));
            }
            System.out.flush();
        }
    }

    /** Which charsets are in java.base differs by system. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aJavaWithFewerCharsetsReadsWhatItCanAndNamesTheMissingModule() throws Exception {
        String korean = "내일 아침에 우리는 역에 가서 표를 사고 긴 여행을 위해 음식을 조금 가져갈 것입니다.";
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, "--limit-modules", "java.base"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Reader.class.getName()));
        for (Path page : List.of(
                page("euc-kr", "c7d1"),
                page("tis-620", "93a194"),
                Files.write(folder.resolve("undeclared"), korean.getBytes("EUC-KR")),
                page("euc-kr", "8c63"),
                page("windows-1256", "c8"),
                page("iso-2022-jp", "1b2442467c1b2842"))) {
            command.add(page.toString());
        }
        Process reader = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        List<String> results = reader.inputReader(UTF_8).lines().toList();
        assertThat(reader.waitFor()).isZero();
        assertThat(results).hasSize(6).startsWith("<meta charset=euc-kr>한", "<meta charset=tis-620>“ก”", korean);
        assertThat(results.subList(3, 6)).allMatch(message -> message.contains("needs the module jdk.charsets"));
    }
}
