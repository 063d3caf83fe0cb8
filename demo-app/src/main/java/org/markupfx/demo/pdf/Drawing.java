package org.markupfx.demo.pdf;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.util.function.Consumer;

/**
 * A picture, emoji, formula or word that stands in a line. The sizes are in the painter's own units.
 *
 * @param depth how much of the height is below the baseline
 * @param text what copying it from the PDF gives
 * @param painter paints from the top left corner, with a graphics that has the colour of the text
 */
record Drawing(double width, double height, double depth, String text, Consumer<PdfBoxGraphics2D> painter) {}
