package org.markupfx.demo.pdf;

import com.ibm.icu.text.UnicodeSet;
import com.ibm.icu.text.UnicodeSetSpanner;
import com.openhtmltopdf.extend.FontContext;
import com.openhtmltopdf.extend.OutputDevice;
import com.openhtmltopdf.pdfboxout.PdfBoxTextRenderer;
import com.openhtmltopdf.render.FSFont;
import com.openhtmltopdf.render.JustificationInfo;

/** Leaves out direction marks, joiners and the like, once they have done their work. Some fonts have signs for them. */
final class VisibleText extends PdfBoxTextRenderer {
    private static final UnicodeSetSpanner INVISIBLE =
            new UnicodeSetSpanner(new UnicodeSet("[[:Default_Ignorable_Code_Point:]&[:Cf:]]").freeze());

    static String of(String text) {
        return INVISIBLE.deleteFrom(text);
    }

    @Override
    public int getWidth(FontContext context, FSFont font, String text) {
        return super.getWidth(context, font, of(text));
    }

    @Override
    public void drawString(OutputDevice device, String text, float x, float y) {
        super.drawString(device, of(text), x, y);
    }

    @Override
    public void drawString(OutputDevice device, String text, float x, float y, JustificationInfo spacing) {
        super.drawString(device, of(text), x, y, spacing);
    }
}
