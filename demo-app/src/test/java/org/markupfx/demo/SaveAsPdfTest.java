package org.markupfx.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.FileDialog;

/** The menu item, in the demo's own process. */
@Tag("slow")
class SaveAsPdfTest extends DemoFixture {
    @Test
    void savesWhatIsInTheWindowAndLeavesTheDocumentUnsaved() throws Exception {
        String html = "<p>Report</p><p><img src=\"gone.png\"></p>";
        Path document = Files.writeString(folder.resolve("a.html"), html);
        demo("a.html");
        Desktop.awaitWindow("a.html - MarkupFX");
        keys("x");
        Desktop.awaitWindow("*a.html - MarkupFX");
        keys("alt+f d");
        FileDialog.choose("Save as PDF", folder.resolve("out v1.2"));
        Desktop.answer("PDF saved", "Return");
        Desktop.awaitWindow("*a.html - MarkupFX");
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("out v1.2.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("xReport", "gone.png");
        }
        assertThat(document).hasContent(html);
    }
}
