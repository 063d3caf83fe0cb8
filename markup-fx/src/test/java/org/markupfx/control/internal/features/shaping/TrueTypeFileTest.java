package org.markupfx.control.internal.features.shaping;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.markupfx.control.internal.features.shaping.TrueTypeFile.LetterRange;

class TrueTypeFileTest {
    /** A circle is made of cubic curves, as the glyphs of a CFF font are. */
    @Test
    void freeTypeReadsBackTheOutlinesAndAdvances() throws Exception {
        Shape circle = new Ellipse2D.Double(-200, -1400, 1600, 1600);
        Shape bar = new Rectangle2D.Double(100, -900, 300, 900);
        byte[] file = TrueTypeFile.write(
                "Test",
                List.of(new LetterRange('x', 'y'), new LetterRange('a', 'a')),
                List.of(Glyph.of(circle, 1500), Glyph.BLANK, Glyph.of(bar, 500)),
                new TrueTypeFile.Metrics(1600, 400));
        Font font = Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(file))
                .deriveFont((float) Glyph.UNITS_PER_EM);
        GlyphVector drawn = font.createGlyphVector(new FontRenderContext(null, true, true), "xya");
        assertThat(font.canDisplayUpTo("xyab")).isEqualTo(3);
        assertThat(drawn.getGlyphOutline(2).getBounds2D()).isEqualTo(new Rectangle2D.Double(1600, -900, 300, 900));
        Area outside = new Area(drawn.getGlyphOutline(0));
        outside.subtract(new Area(new Ellipse2D.Double(-203, -1403, 1606, 1606)));
        Area inside = new Area(new Ellipse2D.Double(-197, -1397, 1594, 1594));
        inside.subtract(new Area(drawn.getGlyphOutline(0)));
        assertThat(List.of(outside, inside)).allMatch(Area::isEmpty);
    }
}
