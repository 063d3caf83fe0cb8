package org.markupfx.demo.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.logging.Level;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jsoup.Jsoup;
import org.jsoup.helper.W3CDom;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;

/**
 * A document as a PDF. Open HTML to PDF lays it out, after the other classes here have rewritten what that cannot draw.
 *
 * @param problems a message to the writer for each way in which the PDF differs from the document
 */
public record Pdf(byte[] bytes, List<String> problems) {
    private static final Set<String> LETTER_COUNTRIES = Set.of("US", "CA", "MX", "PH", "CL", "CO", "VE");

    // Between the margins, in pixels.
    private static final int A4_WIDTH = 640;
    private static final int LETTER_WIDTH = 662;

    static {
        // It would log each step to the console.
        XRLog.listRegisteredLoggers().forEach(name -> XRLog.setLevel(name, Level.WARNING));
    }

    /** Takes a page that {@code exportHtml} wrote, on any thread. The locale's country decides between A4 and Letter. */
    public static Pdf fromExport(String html, Locale locale) throws IOException {
        Document page = Jsoup.parse(html);
        boolean isLetter = LETTER_COUNTRIES.contains(locale.getCountry());
        Problems problems = new Problems();
        Drawings drawings = new Drawings();
        try (PDDocument pdf = new PDDocument();
                InstalledFonts installed = new InstalledFonts()) {
            EmbeddedFonts fonts = new EmbeddedFonts(installed, pdf, page);
            int width = isLetter ? LETTER_WIDTH : A4_WIDTH;
            Layouts.rewrite(page, width);
            new Formulas(drawings, problems).rewrite(page);
            new Pictures(pdf, drawings, problems).rewrite(page);
            Blocks.rewrite(page, drawings, fonts);
            Tables.repeatHeaders(page);
            Links.rewrite(page);
            new Characters(fonts, drawings, problems).rewrite(page);
            Directions.rewrite(page);
            Words words = new Words(fonts);
            words.keepTogether(page);
            Tables.fit(page, words, width);

            PdfRendererBuilder builder = new PdfRendererBuilder();
            String css = fonts.apply(page, styles(isLetter) + Layouts.paperColor(page), builder);
            page.select("style").remove();
            page.head().appendElement("style").appendChild(new DataNode(css));
            // The pictures are drawings by now, so there is nothing that it should load.
            builder.useUriResolver((base, uri) -> null)
                    .useSVGDrawer(drawings)
                    .useUnicodeBidiSplitter(DirectionSplitter::new)
                    .useUnicodeBidiReorderer(new RightToLeftText())
                    .useUnicodeLineBreaker(new LineBreaker())
                    .usePDDocument(pdf)
                    .withW3cDocument(W3CDom.convert(page), "");
            try (PdfBoxRenderer renderer = builder.buildPdfRenderer()) {
                renderer.getSharedContext().setTextRenderer(new VisibleText());
                renderer.createPDFWithoutClosing();
                ByteArrayOutputStream out = new ByteArrayOutputStream();
                pdf.save(out);
                return new Pdf(out.toByteArray(), problems.messages());
            }
        }
    }

    private static String styles(boolean isLetter) throws IOException {
        try (InputStream sheet = requireNonNull(Pdf.class.getResourceAsStream("pdf.css"))) {
            return new String(sheet.readAllBytes(), UTF_8)
                    + "@page { size: %s; }\n".formatted(isLetter ? "letter" : "A4");
        }
    }
}
