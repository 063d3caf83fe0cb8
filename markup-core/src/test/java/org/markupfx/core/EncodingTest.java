package org.markupfx.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that do not say which encoding they have. */
class EncodingTest {
    @TempDir
    Path folder;

    private Path saved(String text, String charset) throws IOException {
        return Files.write(folder.resolve("notes"), text.getBytes(charset));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            windows-1251; Завтра утром мы поедем на вокзал, купим билеты и возьмём с собой немного еды для долгой дороги.
            KOI8-R;       Завтра утром мы поедем на вокзал, купим билеты и возьмём с собой немного еды для долгой дороги.
            KOI8-U;       Завтра вранці ми поїдемо на вокзал, купимо квитки і візьмемо з собою трохи їжі на довгу дорогу.
            KOI8-R;       ╓─╖ ║Завтра║ утром мы поедем на вокзал, купим билеты и возьмём с собой немного еды ─╖для дороги.
            x-MacCyrillic; Завтра утром мы поедем на вокзал, купим билеты и возьмём с собой немного еды для долгой дороги.
            windows-1251; Завтра утром наша семьЯ поедет на вокзал, купит билеты и возьмёт немного еды для долгой дороги.
            windows-1253; Άνοιξη ήρθε, και αύριο το πρωί θα πάμε με την Άννα στον σταθμό για να πάρουμε τα εισιτήρια.
            windows-1253; Αύριο το πρωί θα πάμε στον σταθμό… και θα πάρουμε τα εισιτήρια με 20 € για το ταξίδι μας.
            ISO-8859-7;   Άνοιξη ήρθε, και αύριο το πρωί θα πάμε απ’ τον σταθμό, να ’ναι έτοιμα όλα τα εισιτήρια.
            ISO-2022-JP;  明日の朝
            ISO-2022-KR;  내일 아침
            GBK;          明天早上我们去火车站买票，然后带一些吃的东西，因为路上需要很长的时间。
            Big5;         明天早上我們去火車站買票，然後帶一些吃的東西，因為路上需要很長的時間。
            Shift_JIS;    明日の朝は駅で切符を買ってから、長い旅のために食べ物を少し持っていきます。
            EUC-KR;       내일 아침에 우리는 역에 가서 표를 사고 긴 여행을 위해 음식을 조금 가져갈 것입니다.
            windows-1252; é
            windows-1252; Café
            windows-1252; à 5 €
            windows-1252; 20 °C, 3 m², ½ l, ©
            windows-1252; «Été créé…»
            windows-1252; ¿Él? ¡Sí!
            windows-1252; São ações, não é?
            windows-1252; „Größe“ – süß
            windows-1252; Zoë, Søren, José and Müller
            """)
    void findsTheEncoding(String charset, String words) throws IOException {
        assertThat(MarkdownFiles.read(saved("# " + words + "\n", charset))).isEqualTo("# " + words + "\n");
        assertThat(HtmlFiles.read(saved("<p>" + words + "</p>", charset))).isEqualTo("<p>" + words + "</p>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            windows-1251; Привет
            GBK;          A note with one word: 车站
            Big5;         車站
            Shift_JIS;    日本語
            EUC-KR;       여행
            windows-1254; Yarın sabah üç bilet alacağız.
            windows-1250; A hűvös erdő zöld.
            windows-1250; Jutro rano pójdziemy na dworzec, kupimy bilety i weźmiemy trochę jedzenia na długą podróż.
            windows-1250; Zítra ráno půjdeme na nádraží, koupíme lístky a vezmeme si s sebou něco k jídlu, řekl Jiří včera večer.
            """)
    void refusesWhatIsInDoubtUntilItIsTold(String charset, String words) throws IOException {
        Path file = saved(words, charset);
        assertThatThrownBy(() -> MarkdownFiles.read(file))
                .isInstanceOf(UnknownEncodingException.class)
                .hasMessageContainingAll("notes", "encoding");
        assertThatThrownBy(() -> HtmlFiles.read(file)).isInstanceOf(UnknownEncodingException.class);
        assertThat(MarkdownFiles.read(file, Charset.forName(charset))).isEqualTo(words);
        assertThat(HtmlFiles.read(file, Charset.forName(charset))).isEqualTo(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Завтра утром мы поедем на вокзал.
            Здравствуйте
            Αύριο το πρωί θα πάμε στον σταθμό.
            พรุ่งนี้เช้าเราจะไปสถานี
            明日の朝は駅で切符を買ってから、食べ物を少し持っていきます。
            """)
    void offersUtf16WhereItHasNoMarkAndLittleAscii(String words) throws IOException {
        for (String order : new String[] {"UTF-16LE", "UTF-16BE"}) {
            Path file = saved(words + "\n", order);
            assertThatThrownBy(() -> MarkdownFiles.read(file))
                    .isInstanceOfSatisfying(
                            UnknownEncodingException.class,
                            doubt -> assertThat(doubt.getGuess()).contains(Charset.forName(order)));
            assertThat(MarkdownFiles.read(file, Charset.forName(order))).isEqualTo(words + "\n");
        }
    }

    @Test
    void aTerminalsEscapesNameNoEncoding() throws IOException {
        String log = "The build has finished, and all of its checks have \u001b(B\u001b[32mpassed without a warning.";
        assertThat(MarkdownFiles.read(saved(log, "UTF-8"))).isEqualTo(log);
    }

    @Test
    void refusesAnEncodingThatTheBytesDoNotFit() {
        assertThatThrownBy(() -> MarkdownFiles.read(saved("Привет", "windows-1251"), UTF_8))
                .isInstanceOf(UnknownEncodingException.class)
                .hasMessageContaining("not in the encoding UTF-8");
    }

    @Test
    void aMarkdownFileKeepsItsLineEndsAndItsByteOrderMark() throws IOException {
        Path file = saved("\ufeffone\r\ntwo\r\n", "UTF-8");
        MarkdownFiles.write(file, MarkdownFiles.read(file).replace("two", "2"));
        assertThat(Files.readString(file)).isEqualTo("\ufeffone\r\n2\r\n");
    }

    @Test
    void aPageCanKeepItsTitle() throws IOException {
        Path file = saved("<title>Q&amp;A</title><p>a", "UTF-8");
        HtmlFiles.write(
                file, "<p>b</p>", HtmlFiles.titleOf(HtmlFiles.read(file)).orElseThrow());
        assertThat(HtmlFiles.titleOf(HtmlFiles.read(file))).contains("Q&A");
        assertThat(HtmlFiles.titleOf("<p>a<svg><title>b</title></svg>")).isEmpty();
    }
}
