package org.markupfx.demo.pdf;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.Locale;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;

/** Lets a drawing be selected, copied and searched for, by an invisible letter whose "actual text" is the drawing's. */
final class HiddenText {
    /** Of every letter in Courier, as a part of the font size. */
    private static final double LETTER_WIDTH = 0.6;

    private final COSDictionary fonts = new COSDictionary();

    HiddenText() {
        COSDictionary courier = new COSDictionary();
        courier.setItem(COSName.TYPE, COSName.FONT);
        courier.setItem(COSName.SUBTYPE, COSName.TYPE1);
        courier.setName(COSName.BASE_FONT, "Courier");
        fonts.setItem("Hidden", courier);
    }

    void add(PDFormXObject form, String text, double x, double baseline, double width, double fontSize) {
        form.getResources().getCOSObject().setItem(COSName.FONT, fonts);
        // By hand, because PDFBox would put the actual text in the resources, where not every reader looks.
        String commands = String.format(
                Locale.ROOT,
                "q /Span <</ActualText <%s>>> BDC BT 3 Tr /Hidden %.2f Tf %.2f Tz %.2f %.2f Td (x) Tj ET EMC Q\n",
                HexFormat.of().formatHex(text.getBytes(UTF_16)),
                fontSize,
                100 * width / (LETTER_WIDTH * fontSize),
                x,
                baseline);
        try {
            byte[] drawing = form.getContentStream().toByteArray();
            try (OutputStream out = form.getContentStream().createOutputStream(COSName.FLATE_DECODE)) {
                out.write(commands.getBytes(US_ASCII));
                out.write(drawing);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
