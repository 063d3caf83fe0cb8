package org.markupfx.demo.pdf;

import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Turns the export's embedded pictures into drawings of their given size. Any other leaves its name in a frame. */
final class Pictures {
    /** In pixels. It leaves room for a line or two on either size of paper. */
    private static final double TALLEST = 840;

    private static final String WIDEST_FLOAT = "560px";

    private final PDDocument pdf;
    private final Drawings drawings;
    private final Problems problems;
    private final Map<String, Optional<Drawing>> read = new HashMap<>();

    Pictures(PDDocument pdf, Drawings drawings, Problems problems) {
        this.pdf = pdf;
        this.drawings = drawings;
        this.problems = problems;
    }

    void rewrite(Document page) {
        int number = 0;
        for (Element image : page.select("img")) {
            number++;
            String source = image.attr("src");
            Optional<Drawing> picture = read.computeIfAbsent(source, this::read);
            if (picture.isPresent()) {
                Element drawn = drawings.sizedInPixels(sized(picture.get(), image));
                copyLayout(image, drawn);
                image.replaceWith(drawn);
            } else {
                String name = source.startsWith("data:") ? "Picture " + number : source;
                problems.missingPicture(name);
                image.replaceWith(new Element("span")
                        .addClass("missing")
                        .text(image.attr("alt").isBlank() ? Problems.shortened(name) : image.attr("alt")));
            }
        }
    }

    private static void copyLayout(Element image, Element drawn) {
        Element svg = drawn.child(0);
        boolean givesWidth = image.parents().stream()
                .anyMatch(box -> !Styles.get(box, "float").isEmpty()
                        && Styles.get(box, "width").isEmpty());
        if (givesWidth) {
            // The library would shrink the box and the picture to nothing.
            Styles.set(svg, "max-width", WIDEST_FLOAT);
        }
        for (String property : Styles.properties(image)) {
            Styles.set(svg, property, Styles.get(image, property));
        }
    }

    private static Drawing sized(Drawing picture, Element image) {
        Optional<Double> across = pixels(image, "width").map(width -> width / picture.width());
        Optional<Double> down = pixels(image, "height").map(height -> height / picture.height());
        double x = across.or(() -> down).orElse(1.0);
        double y = down.orElse(x);
        double fit = Math.min(1, TALLEST / (picture.height() * y));
        return new Drawing(picture.width() * x * fit, picture.height() * y * fit, 0, "", graphics -> {
            graphics.scale(x * fit, y * fit);
            picture.painter().accept(graphics);
        });
    }

    private static Optional<Double> pixels(Element image, String attribute) {
        return Optional.of(image.attr(attribute))
                .filter(value -> value.matches("[1-9]\\d*"))
                .map(Double::valueOf);
    }

    private Optional<Drawing> read(String source) {
        if (!source.startsWith("data:")) {
            return Optional.empty();
        }
        try {
            byte[] bytes = Base64.getMimeDecoder().decode(source.substring(source.indexOf(',') + 1));
            if (source.startsWith("data:image/svg")) {
                return Svg.read(bytes);
            }
            if (source.startsWith("data:image/jpeg")) {
                return Optional.of(drawingOf(JPEGFactory.createFromByteArray(pdf, bytes), JpegOrientation.of(bytes)));
            }
            BufferedImage pixels = ImageIO.read(new ByteArrayInputStream(bytes));
            return pixels == null
                    ? Optional.empty()
                    : Optional.of(drawingOf(LosslessFactory.createFromImage(pdf, pixels), new AffineTransform()));
        } catch (IOException | RuntimeException damaged) {
            return Optional.empty();
        }
    }

    private static Drawing drawingOf(PDImageXObject image, AffineTransform turn) {
        boolean isOnItsSide = turn.getScaleX() == 0;
        int width = isOnItsSide ? image.getHeight() : image.getWidth();
        int height = isOnItsSide ? image.getWidth() : image.getHeight();
        return new Drawing(width, height, 0, "", graphics -> {
            // The image takes the place of a single pixel, so that a JPEG is not decoded and stored at many times its
            // size.
            graphics.setImageEncoder((document, stream, pixel, environment) -> image);
            graphics.scale(width, height);
            graphics.drawImage(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB), turn, null);
        });
    }
}
