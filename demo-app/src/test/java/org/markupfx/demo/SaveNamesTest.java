package org.markupfx.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SaveNamesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "a.html, HTML, report, report.html, HTML",
        "a.html, HTML, report v1.2, report v1.2.html, HTML",
        "a.html, HTML, report., report.html, HTML",
        "a.html, MARKDOWN, report, report.md, MARKDOWN",
        "a.html, HTML, report.MD, report.MD, MARKDOWN",
        "a.csv, TEXT, b.csv, b.csv, TEXT",
        "a.csv, HTML, b.csv, b.csv.html, HTML",
        "README, TEXT, other/README, other/README, TEXT",
        "README, TEXT, notes, notes.txt, TEXT"
    })
    void completesAName(String current, FileKind filter, String typed, String name, FileKind kind) throws IOException {
        assertThat(SaveNames.forSaving(folder.resolve(typed), filter, DocumentFile.named(folder.resolve(current))))
                .isEqualTo(new DocumentFile(folder.resolve(name), kind));
    }

    @ParameterizedTest
    @CsvSource({
        "a.html, HTML, notes.md.html, notes.md",
        "a.html, HTML, report v1.2.html, report v1.2.html",
        "a.html, HTML, thesis.docx.html, thesis.docx.html",
        "a.md.html, HTML, a.md.html, a.md.html",
        "a.csv, TEXT, b.csv.txt, b.csv",
        "README, TEXT, README.txt, README.txt"
    })
    void undoesTheExtensionThatWindowsAdds(String open, FileKind filter, String returned, String name)
            throws IOException {
        DocumentFile current = DocumentFile.named(folder.resolve(open));
        Path typed = SaveNames.typedOnWindows(folder.resolve(returned), filter, current);
        assertThat(SaveNames.forSaving(typed, filter, current).name()).isEqualTo(name);
    }

    @Test
    void refusesTheNameOfAnotherFormatOrOfAFolder() throws IOException {
        Files.createDirectory(folder.resolve("site.html"));
        assertThatIOException()
                .isThrownBy(() -> SaveNames.forSaving(folder.resolve("site"), FileKind.HTML, null))
                .withMessageContaining("site.html is a folder");
        assertThatIOException()
                .isThrownBy(() -> SaveNames.forSaving(folder.resolve("a.docx"), FileKind.HTML, null))
                .withMessageContainingAll("a.docx", "Word");
        assertThatIOException()
                .isThrownBy(() -> SaveNames.forExport(folder.resolve("a.pdf"), null))
                .withMessageContainingAll("a.pdf", "PDF");
    }

    @Test
    void anExportIsHtmlAndNeverTheOpenFile() throws IOException {
        DocumentFile open = DocumentFile.named(Files.createFile(folder.resolve("a.html")));
        Files.createLink(folder.resolve("link.html"), open.path());
        assertThat(SaveNames.forExport(folder.resolve("b.md"), open).name()).isEqualTo("b.md.html");
        for (String name : new String[] {"a.html", "a", "link.html"}) {
            assertThatIOException()
                    .isThrownBy(() -> SaveNames.forExport(folder.resolve(name), open))
                    .withMessageContaining("a.html is the open document");
        }
    }

    @Test
    void aPdfGetsItsExtensionAndNeverReplacesTheDocument() throws IOException {
        assertThat(SaveNames.forPdf(folder.resolve("a.PDF"), null).name()).isEqualTo("a.PDF");
        assertThat(SaveNames.forPdf(folder.resolve("a.html"), null).name()).isEqualTo("a.html.pdf");
        DocumentFile open = DocumentFile.named(Files.createFile(folder.resolve("open.pdf")));
        assertThatIOException()
                .isThrownBy(() -> SaveNames.forPdf(folder.resolve("open"), open))
                .withMessageContaining("is the open document");
    }
}
