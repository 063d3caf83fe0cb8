package org.markupfx.demo.pdf;

import com.openhtmltopdf.css.parser.FSRGBColor;
import com.openhtmltopdf.css.sheet.FontFaceRule;
import com.openhtmltopdf.css.style.CssContext;
import com.openhtmltopdf.extend.OutputDevice;
import com.openhtmltopdf.extend.SVGDrawer;
import com.openhtmltopdf.layout.SharedContext;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.render.Box;
import com.openhtmltopdf.render.RenderingContext;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jsoup.nodes.Element;

/** Puts drawings in the page, as empty {@code svg} elements, which the library lays out and asks this class to paint. */
final class Drawings implements SVGDrawer {
    private static final String INDEX = "data-drawing";

    /** In pixels. Room for strokes that reach out of a drawing's box. */
    private static final int OVERHANG = 8;

    /** Drawings that are alike in these share one copy in the file. */
    private record Look(Drawing drawing, double scale, Color color) {}

    private final List<Drawing> drawings = new ArrayList<>();

    private final HiddenText hiddenText = new HiddenText();

    /** The library compares its keys by identity. */
    private final Map<Look, Look> looks = new HashMap<>();

    /** The drawing's unit is the font size. */
    Element sizedByText(Drawing drawing) {
        return element(drawing, "em");
    }

    Element sizedInPixels(Drawing drawing) {
        return element(drawing, "px");
    }

    private Element element(Drawing drawing, String unit) {
        drawings.add(drawing);
        // With no height, it keeps its shape when a maximum makes it smaller.
        String style = String.format(
                Locale.ROOT, "width: %1$.3f%3$s; vertical-align: %2$.3f%3$s", drawing.width(), -drawing.depth(), unit);
        Element svg = new Element("svg")
                .attr(INDEX, String.valueOf(drawings.size() - 1))
                .attr("style", style);
        // The span gives a line that has only drawings the height of a line of text.
        return new Element("span").appendChild(svg);
    }

    @Override
    public SVGImage buildSVGImage(
            org.w3c.dom.Element element,
            Box box,
            CssContext context,
            double width,
            double height,
            double dotsPerPixel) {
        Drawing drawing = drawings.get(Integer.parseInt(element.getAttribute(INDEX)));
        return new SVGImage() {
            @Override
            public int getIntrinsicWidth() {
                return (int) Math.max(1, width);
            }

            @Override
            public int getIntrinsicHeight() {
                return (int) Math.max(1, width * drawing.height() / drawing.width());
            }

            @Override
            public void drawSVG(OutputDevice device, RenderingContext rendering, double x, double y) {
                Rectangle area = box.getContentAreaEdge(box.getAbsX(), box.getAbsY(), rendering);
                double scale = Math.min(area.width / drawing.width(), area.height / drawing.height()) / dotsPerPixel;
                Color color = box.getStyle().getColor() instanceof FSRGBColor rgb
                        ? new Color(rgb.getRed(), rgb.getGreen(), rgb.getBlue())
                        : Color.BLACK;
                double overhang = OVERHANG * dotsPerPixel;
                paint(
                        looks.computeIfAbsent(new Look(drawing, scale, color), look -> look),
                        device,
                        (float) (x - overhang),
                        (float) (y - overhang));
            }
        };
    }

    private void paint(Look look, OutputDevice device, float x, float y) {
        Drawing drawing = look.drawing();
        Rectangle2D area = new Rectangle2D.Double(
                OVERHANG, OVERHANG, drawing.width() * look.scale(), drawing.height() * look.scale());
        int width = (int) area.getMaxX() + OVERHANG;
        int height = (int) area.getMaxY() + OVERHANG;
        // It stays empty if the library has a copy.
        List<PdfBoxGraphics2D> painted = new ArrayList<>();
        device.drawWithGraphics(x, y, width, height, look, canvas -> {
            PdfBoxGraphics2D graphics = (PdfBoxGraphics2D) canvas;
            // This one draws letters as outlines. The library's would put them in another font.
            graphics.setFontTextDrawer(new PdfBoxGraphics2DFontTextDrawer());
            graphics.translate(OVERHANG, OVERHANG);
            graphics.scale(look.scale(), look.scale());
            graphics.setColor(look.color());
            drawing.painter().accept(graphics);
            painted.add(graphics);
        });
        if (!painted.isEmpty() && !drawing.text().isEmpty()) {
            double baseline = height - area.getMaxY() + drawing.depth() * look.scale();
            hiddenText.add(
                    painted.get(0).getXFormObject(), drawing.text(), OVERHANG, baseline, area.getWidth(), look.scale());
        }
    }

    @Override
    public void importFontFaceRules(List<FontFaceRule> rules, SharedContext context) {}

    @Override
    public void addFontFile(File file, String family, Integer weight, FontStyle style) {}

    @Override
    public void close() {}
}
