package org.markupfx.demo.pdf;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/** What a reader of a PDF sees. Places are in points from a page's top left corner. */
record Pages(Pdf pdf, List<String> texts, List<TextPosition> letters, List<BufferedImage> pictures) {
    static Pages of(Pdf pdf) throws IOException {
        List<String> texts = new ArrayList<>();
        List<TextPosition> letters = new ArrayList<>();
        List<BufferedImage> pictures = new ArrayList<>();
        PDFTextStripper reader = new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition letter) {
                letters.add(letter);
                super.processTextPosition(letter);
            }
        };
        try (PDDocument document = Loader.loadPDF(pdf.bytes())) {
            for (int page = 1; page <= document.getNumberOfPages(); page++) {
                reader.setStartPage(page);
                reader.setEndPage(page);
                texts.add(reader.getText(document));
                pictures.add(new PDFRenderer(document).renderImage(page - 1));
            }
        }
        return new Pages(pdf, texts, letters, pictures);
    }

    String text() {
        return String.join("", texts);
    }

    TextPosition letter(String letter) {
        return letters.stream()
                .filter(each -> each.getUnicode().equals(letter))
                .findFirst()
                .orElseThrow();
    }

    /** The bounds of the pixels that have just this colour. It is empty if there are none. */
    Rectangle area(int page, int rgb) {
        BufferedImage picture = pictures.get(page);
        Rectangle area = new Rectangle(-1, -1);
        for (int y = 0; y < picture.getHeight(); y++) {
            for (int x = 0; x < picture.getWidth(); x++) {
                if ((picture.getRGB(x, y) & 0xffffff) == rgb) {
                    area.add(new Rectangle(x, y, 1, 1));
                }
            }
        }
        return area;
    }
}
