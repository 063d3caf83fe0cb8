package org.markupfx.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.demo.pdf.Pdf;

/** Writes the editor's document to a PDF file. Only the export runs on the JavaFX thread. */
final class PdfWriter {
    private PdfWriter() {}

    /** Gives a message for each way in which the PDF differs from the document. */
    static List<String> write(MarkupEditorView editor, Path file, BackgroundTasks tasks) throws IOException {
        Path folder = Files.createTempDirectory("markupfx-");
        // A document with no heading has the export's name for a title.
        Path exported = folder.resolve(DocumentFile.named(file).name());
        try {
            editor.exportHtml(exported);
            return tasks.run("Saving the PDF…", () -> {
                Pdf pdf = Pdf.fromExport(Files.readString(exported), Locale.getDefault(Locale.Category.FORMAT));
                BinaryFiles.write(file, pdf.bytes());
                return pdf.problems();
            });
        } finally {
            Files.deleteIfExists(exported);
            Files.delete(folder);
        }
    }
}
