package org.markupfx.demo;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.core.HtmlFiles;
import org.markupfx.core.PlainText;
import org.markupfx.core.UnknownEncodingException;

/** Reading and writing each kind of file, with no window. */
class DocumentFilesTest {
    private static final String MHTML =
            "From: <Saved by a browser>\r\nMIME-Version: 1.0\r\nContent-Type:\r\n\tmultipart/related; boundary=b\r\n\r\n--b";

    @TempDir
    Path folder;

    private FileContent read(String name, String text) throws IOException {
        return DocumentReader.read(Files.writeString(folder.resolve(name), text), null);
    }

    private String edited(String text, UnaryOperator<String> edit) throws IOException {
        FileContent content = read("a.txt", text);
        assertThat(content.needsEncodingWarning()).isFalse();
        assertThat(TextDocument.hasFormatting(content.source())).isFalse();
        String body = edit.apply(PlainText.fromHtml(content.source()));
        FileContent written = DocumentWriter.write(content.file(), body, content, content.version());
        assertThat(written.version()).isEqualTo(FileVersion.of(content.file().path()));
        return Files.readString(content.file().path());
    }

    @ParameterizedTest
    @CsvSource({
        "a.txt,TEXT",
        "README,TEXT",
        ".profile,TEXT",
        "A.java,TEXT",
        "a.HTM,HTML",
        "a.xhtml,XHTML",
        "a.MkD,MARKDOWN",
        "a.mdown,MARKDOWN"
    })
    void theNameShowsTheKind(String name, FileKind kind) throws IOException {
        assertThat(read(name, "<p>a").file().kind()).isEqualTo(kind);
    }

    @ParameterizedTest
    @CsvSource({"report", "report v1.2", "notes.txt", "report.doc"})
    void aPageThatAnEarlierReleaseSavedUnderAnyNameOpensAsAPage(String name) throws IOException {
        HtmlFiles.write(folder.resolve(name), "<p>a</p>");
        assertThat(DocumentReader.read(folder.resolve(name), null).file().kind())
                .isEqualTo(FileKind.HTML);
    }

    @Test
    void anyTextKeepsEveryByteAroundAnAddedWord() throws IOException {
        String[] parts = {"\n", "\r\n", "\r", " ", "\t", "<", "&amp;", "</p>", "\u00a0", "\f", "é", "😀", "a", "\u2028"
        };
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            StringBuilder text = new StringBuilder(random.nextBoolean() ? "\ufeff" : "");
            int place = random.nextInt(20);
            for (int i = 0; i < 20; i++) {
                text.append(i == place ? "@" : parts[random.nextInt(parts.length)]);
            }
            UnaryOperator<String> addWord = each -> each.replace("@", "@word");
            assertThat(edited(text.toString(), addWord)).isEqualTo(addWord.apply(text.toString()));
        }
    }

    static Stream<Arguments> lineEnds() {
        return Stream.of(
                arguments("", "", ""),
                arguments("\n", "", "\n"),
                arguments("a\r\nb", "a\nnew\nb\nlast", "a\r\nnew\r\nb\r\nlast"),
                arguments("a\r\nb\nc\r\nd\r\n", "a1\nb\nc\nd1", "a1\r\nb\nc\r\nd1\r\n"),
                arguments("a\r\nb\nc\r\nd\r\n", "new\na\nb\nd", "new\r\na\r\nb\nd\r\n"),
                arguments("a\rb\nc\n", "a\n\nc", "a\r\rc\n"));
    }

    @ParameterizedTest
    @MethodSource
    void lineEnds(String original, String inEditor, String saved) throws IOException {
        assertThat(edited(original, unused -> inEditor)).isEqualTo(saved);
    }

    @ParameterizedTest
    @CsvSource({"<p><strong>a</strong></p>", "<p><img src=\"a.png\"></p>", "<h1>a</h1>", "<p dir=\"rtl\">a</p>", "<hr>"
    })
    void plainTextCannotHold(String html) {
        assertThat(TextDocument.hasFormatting(html)).isTrue();
    }

    static Stream<Arguments> refuses() {
        return Stream.of(
                arguments("a.MHT", "text", "MHTML"),
                arguments("a.eml", "text", "mail"),
                arguments("a.docx", "text", "Word"),
                arguments("a.odt", "text", "CurrentDocument"),
                arguments("a.svg", "<svg/>", "picture"),
                arguments("a.html", MHTML, "MHTML"),
                arguments("a.txt", MHTML, "MHTML"),
                arguments("a.md", "\u00ef\u00bb\u00bf{\\rtf1 a}", "RTF"),
                arguments("a.html", "%PDF-1.4", "PDF"),
                arguments("a.txt", "PK\3\4", "zip"),
                arguments("a", "\u0089PNG\r\n", "PNG"),
                arguments("a.dat", "words and more words ".repeat(900) + "\0", "binary"));
    }

    @ParameterizedTest
    @MethodSource
    void refuses(String name, String bytes, String format) throws IOException {
        Path file = Files.writeString(folder.resolve(name), bytes, ISO_8859_1);
        assertThatIOException()
                .isThrownBy(() -> DocumentReader.read(file, null))
                .withMessageContainingAll(name, format);
    }

    @Test
    void refusesAFolderButNotTextThatQuotesHeaders() throws IOException {
        assertThatIOException()
                .isThrownBy(() -> DocumentReader.read(folder, null))
                .withMessageContaining("is a folder");
        assertThat(read("a.txt", "It began like this:\n" + MHTML).text()).endsWith(MHTML);
    }

    @ParameterizedTest
    @CsvSource({
        "a.txt,UTF-16,true",
        "a.md,UTF-16LE,true",
        "a.csv,windows-1252,true",
        "a.html,windows-1252,true",
        "a.html,UTF-8,false"
    })
    void knowsWhenSavingChangesTheEncoding(String name, String charset, boolean changes) throws IOException {
        Path file = Files.writeString(folder.resolve(name), "Un café\r\n", Charset.forName(charset));
        assertThat(DocumentReader.read(file, null).needsEncodingWarning()).isEqualTo(changes);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2, 9, 20})
    void aSaveThatWasCutShortIsJudgedByItsRecoveryCopy(int length) throws IOException {
        byte[] text = Files.readAllBytes(
                Files.writeString(folder.resolve("a.unfinished-save.txt"), "\ufeffUn café, un thé noir\n"));
        FileContent notes =
                DocumentReader.read(Files.write(folder.resolve("a.txt"), Arrays.copyOf(text, length)), null);
        assertThat(notes.text()).isEqualTo("Un café, un thé noir\n");
        assertThat(notes.encoding()).isEqualTo(FileContent.Encoding.UTF_8_WITH_MARK);

        Path copy = folder.resolve("page.unfinished-save.doc");
        HtmlFiles.write(copy, "<p>é</p>", "Title");
        Path torn = Files.write(folder.resolve("page.doc"), Arrays.copyOf(Files.readAllBytes(copy), length));
        FileContent page = DocumentReader.read(torn, null);
        assertThat(page.file().kind()).isEqualTo(FileKind.HTML);
        assertThat(page.needsEncodingWarning()).isFalse();
    }

    @Test
    void savingAsksBeforeItDropsAnEndMark() throws IOException {
        assertThat(read("a.txt", "a\r\n\u001a").needsEncodingWarning()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.txt", "a.md", "a.html"})
    void aDamagedFileIsReadOnlyAfterAWarningAndSavingThenAsks(String name) throws IOException {
        FileContent whole = read(name, "süß é");
        Path file = Files.write(whole.file().path(), Arrays.copyOf("süß é".getBytes(UTF_8), 7));
        assertThatThrownBy(() -> DocumentReader.read(file, null)).isInstanceOf(UnknownEncodingException.class);
        assertThatThrownBy(() -> DocumentReader.readAgain(whole)).isInstanceOf(UnknownEncodingException.class);
        for (FileContent content :
                List.of(DocumentReader.readDamaged(file, null), DocumentReader.readDamaged(file, UTF_8))) {
            assertThat(content.text()).isEqualTo("süß \ufffd");
            assertThat(content.needsEncodingWarning()).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource({"Shift_JIS,8740,①", "EUC-JP,ada1,①", "EUC-KR,8c63,똠", "Big5,9def,嘅", "macintosh,8e,é", "IBM852,88,ł"})
    void anEncodingOnOfferHasAllThatItsFilesHold(String name, String hex, String text) throws IOException {
        Path file = Files.write(folder.resolve("a.txt"), HexFormat.of().parseHex(hex));
        EncodingChoice choice = EncodingChoice.startingWith(Optional.empty()).stream()
                .filter(each -> each.toString().equals(name))
                .findFirst()
                .orElseThrow();
        assertThat(DocumentReader.read(file, choice.charset()).text()).isEqualTo(text);
    }

    @Test
    void reloadsInTheChosenEncodingUntilTheFileIsUtf8() throws IOException {
        Charset central = Charset.forName("windows-1250");
        Path file = Files.writeString(folder.resolve("a.txt"), "čaj", central);
        FileContent first = DocumentReader.read(file, central);
        Files.writeString(file, "večer", central);
        assertThat(DocumentReader.readAgain(first).text()).isEqualTo("večer");
        Files.writeString(file, "večer");
        assertThat(DocumentReader.readAgain(first).text()).isEqualTo("večer");
    }

    @Test
    void xhtmlIsReadAndWrittenAsXml() throws Exception {
        FileContent page = read(
                "a.xhtml",
                "<?xml version='1.0'?><html xmlns='http://www.w3.org/1999/xhtml'><head><title>T</title>"
                        + "<script src='a.js'/></head><body><p>a<br/><![CDATA[x<y]]></p></body></html>");
        assertThat(PlainText.fromHtml(page.source())).isEqualTo("a\nx<y");

        DocumentWriter.write(page.file(), "<p> a&nbsp;<br>b</p><p></p><hr><p>c</p>", page, page.version());
        assertThat(DocumentBuilderFactory.newDefaultNSInstance()
                        .newDocumentBuilder()
                        .parse(page.file().path().toFile())
                        .getDocumentElement()
                        .getNamespaceURI())
                .isEqualTo("http://www.w3.org/1999/xhtml");
        FileContent again = DocumentReader.read(page.file().path(), null);
        assertThat(PlainText.fromHtml(again.source())).isEqualTo(" a\u00a0\nb\n\nc");
        assertThat(again.title()).isEqualTo("T");
    }

    @Test
    void writesAfterATouchButNotAfterAChangeOfTheSameSizeAndTime() throws IOException {
        FileContent first = read("a.html", "<p>one");
        Path file = first.file().path();
        Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        FileContent second = DocumentWriter.write(first.file(), "<p>two</p>", first, first.version());
        FileContent third = DocumentWriter.write(first.file(), "<p>three</p>", second, second.version());

        FileTime time = Files.getLastModifiedTime(file);
        Files.setLastModifiedTime(Files.writeString(file, Files.readString(file).replace("three", "THREE")), time);
        assertThatThrownBy(() -> DocumentWriter.write(first.file(), "<p>four</p>", third, third.version()))
                .isInstanceOf(DocumentWriter.FileChangedException.class);
        assertThat(file).content().contains("THREE");
    }
}
