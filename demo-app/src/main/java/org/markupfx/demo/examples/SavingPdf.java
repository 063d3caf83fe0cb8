package org.markupfx.demo.examples;

import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.jsoup.helper.W3CDom;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.MarkupEditorView;

/** Saves a document as a PDF, with Open HTML to PDF. */
public final class SavingPdf {
    /** The library knows CSS 2.1, and so none of the variables in the editor's own style sheet. */
    private static final String STYLES = """
            @page { size: A4; margin: 2cm; }
            body { font: 11pt Text, sans-serif; }
            p, h1, h2, h3, h4, h5, h6, pre { white-space: pre-wrap; }
            img { max-width: 100%; }
            blockquote { margin-left: 0; padding-left: 1em; border-left: 2px solid #bbb; }
            table { width: 100%; border-collapse: collapse; }
            td, th { padding: 0 0.5em; border: 1px solid #bbb; }
            li[data-checked] { list-style: none; }
            li[data-checked] > p:first-child:before { content: "[ ] "; }
            li[data-checked="true"] > p:first-child:before { content: "[x] "; }
            """;

    private SavingPdf() {}

    /** A PDF's own fonts have Western European letters only, so any other text needs a TrueType file that has it. */
    public static void save(MarkupEditorView editor, Path pdf, @Nullable Path font) throws IOException {
        Path exported = Files.createTempFile("export", ".html");
        Document page;
        try {
            editor.exportHtml(exported);
            page = Jsoup.parse(exported);
        } finally {
            Files.delete(exported);
        }
        page.select("style").remove();
        page.head().appendElement("style").appendChild(new DataNode(STYLES));

        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PdfRendererBuilder builder = new PdfRendererBuilder();
        // The export has embedded every local image, and a document should make no request from here.
        builder.useUriResolver((base, uri) -> uri != null && uri.startsWith("data:") ? uri : null);
        if (font != null) {
            builder.useFont(font.toFile(), "Text");
        }
        builder.withW3cDocument(W3CDom.convert(page), "").toStream(out).run();
        Files.write(pdf, out.toByteArray());
    }
}
