package org.markupfx.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.core.internal.cleaner.CleanDocument;
import org.markupfx.core.internal.cleaner.HtmlCleaner;

class HtmlFilesTest {
    @TempDir
    Path folder;

    private String text(byte[] bytes) throws IOException {
        return PlainText.fromHtml(HtmlFiles.read(Files.write(folder.resolve("page.html"), bytes)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            UTF-8;        '';                                   Größe “5 €” 😀
            UTF-8;        BOM;                                  Größe “5 €” 😀
            UTF-8;        <meta charset=iso-8859-1>;            Größe “5 €”
            UTF-16LE;     BOM;                                  Größe 😀
            UTF-16BE;     BOM<meta charset=utf-8>;              Größe 😀
            UTF-16LE;     '';                                   Größe
            UTF-16BE;     '';                                   Größe
            UTF-32LE;     BOM;                                  Größe 😀
            windows-1252; '';                                   Größe “5 €”
            windows-1252; <meta charset=utf-8>;                 Größe “5 €”
            windows-1252; <meta charset='ISO-8859-1'>;          Größe “5 €”
            windows-1251; <META HTTP-EQUIV=Content-Type CONTENT="charset=windows-1251">; Привет
            Shift_JIS;    <meta charset="shift_jis">;           日本語
            ISO-2022-JP;  <meta charset="iso-2022-jp">;         日本語
            """)
    void readsEncodings(String charset, String start, String words) throws IOException {
        assertThat(text((start.replace("BOM", "\ufeff") + "<P>" + words + "</P>").getBytes(charset)))
                .isEqualTo(words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void readsAnyLineEnds(String end) throws IOException {
        assertThat(text(("<p>a" + end + "b</p>" + end + "<pre>c" + end + "d</pre>").getBytes(UTF_8)))
                .isEqualTo("a b\nc\nd");
    }

    @Test
    void readsAStrayLegacyByteInUtf8() throws IOException {
        byte[] bytes = "Größe Zo?".getBytes(UTF_8);
        bytes[bytes.length - 1] = (byte) 0xeb;
        assertThat(text(bytes)).isEqualTo("Größe Zoë");
    }

    @Test
    void readsAnEmptyFile() throws IOException {
        assertThat(text(new byte[0])).isEmpty();
    }

    @Test
    void namesWhyAFileCannotBeRead() {
        byte[] noise = new byte[4000];
        new Random(1).nextBytes(noise);
        assertThatThrownBy(() -> text(noise)).hasMessageContainingAll("page.html", "binary");
        assertThatThrownBy(() -> text(new byte[100])).hasMessageContaining("binary");
        assertThatThrownBy(() -> text("%PDF-1.7".getBytes(UTF_8))).hasMessageContaining("PDF");
        assertThatThrownBy(() -> text("<meta charset=x-unheard>é".getBytes("windows-1252")))
                .hasMessageContaining("x-unheard");
        assertThatThrownBy(() -> HtmlFiles.read(folder.resolve("none"))).hasMessageContaining("no such file");
    }

    @Test
    void writesAPageThatReadsBackExactly() throws IOException {
        String html = "<p> two  spaces 😀<br></p><p></p><pre><code>\nx\n</code></pre><p>&nbsp;</p>";
        Path file = folder.resolve("a&b.html");
        HtmlFiles.write(file, html);
        assertThat(Files.readString(file)).startsWith("<!DOCTYPE html>").contains("<title>a&amp;b</title>");
        CleanDocument read = HtmlCleaner.forLoading().read(HtmlFiles.read(file));
        assertThat(read.html()).isEqualTo(html);
        assertThat(read.dropped()).isEmpty();
        assertThat(folder.toFile().list()).containsExactly("a&b.html");
    }

    @Test
    @org.junit.jupiter.api.condition.DisabledOnOs(org.junit.jupiter.api.condition.OS.WINDOWS)
    void replacesAFileAndKeepsItsPermissionsAndLinks() throws IOException {
        Path file = Files.writeString(folder.resolve("real.md"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.md"), file);
        try (InputStream reader = Files.newInputStream(file)) {
            MarkdownFiles.write(link, "new");
            assertThat(reader)
                    .as("the old file is replaced, never written over")
                    .hasContent("old");
        }
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }

    @Test
    void saysWhyItCannotWrite() {
        assertThatThrownBy(() -> HtmlFiles.write(folder.resolve("none/a.html"), ""))
                .hasMessageContainingAll("a.html", "no such file or folder");
        assertThatThrownBy(() -> HtmlFiles.write(folder, "")).hasMessageContaining("folder");
    }
}
