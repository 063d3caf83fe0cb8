package org.markupfx.core.internal.mail;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.images.Photo;

/** Sizes a mail's images by attributes, as Outlook ignores {@code max-width}, and describes those that would not be drawn. */
final class MailImageLayout {
    /** The customary width of a mail. */
    private static final int MOST_WIDTH = 600;

    private MailImageLayout() {}

    /** The pictures are by their sources. */
    static void apply(Element body, Map<String, MailPicture> attached) {
        for (Element image : body.select("img")) {
            MailPicture picture = attached.get(image.attr("src"));
            if (picture != null && picture.photo() == null) {
                describe(image);
            }
        }
        Map<Element, Long> sharers = new IdentityHashMap<>();
        for (Element image : body.select("img")) {
            MailPicture picture = attached.get(image.attr("src"));
            fit(image, picture == null ? null : picture.photo(), roomFor(image, sharers));
        }
    }

    /** The description links to the attached file, unless it is a link already. */
    private static void describe(Element image) {
        String description = Stream.of(image.attr("alt"), image.attr("title"))
                .filter(text -> !text.isBlank())
                .findFirst()
                .orElse("image");
        Element standIn =
                image.closest("a") == null ? new Element("a").attr("href", image.attr("src")) : new Element("span");
        image.replaceWith(standIn.text("[" + description + "]"));
    }

    /** The cells of a row that hold images share its width. Their number is remembered for each row. */
    private static int roomFor(Element image, Map<Element, Long> sharers) {
        long room = MOST_WIDTH;
        for (Element row = image.closest("tr");
                row != null;
                row = requireNonNull(row.parent()).closest("tr")) {
            room /= sharers.computeIfAbsent(row, MailImageLayout::cellsWithImages);
        }
        return (int) Math.max(1, room);
    }

    private static long cellsWithImages(Element row) {
        return row.children().stream()
                .filter(cell -> cell.selectFirst("img") != null)
                .count();
    }

    private static void fit(Element image, @Nullable Photo photo, int room) {
        double width = sizeOf(image, "width");
        double height = sizeOf(image, "height");
        if (photo != null && (width == 0 || height == 0)) {
            double scale = width > 0 ? width / photo.width() : height > 0 ? height / photo.height() : 1;
            width = photo.width() * scale;
            height = photo.height() * scale;
        }
        if (width == 0) {
            // A height of "auto" would undo the only size that it has.
            addStyle(image, height > 0 ? "; object-fit: contain" : "");
            return;
        }
        double scale = Math.min(1, room / width);
        image.attr("width", pixels(width * scale));
        addStyle(image, "; height: auto");
        if (height > 0) {
            image.attr("height", pixels(height * scale));
            addStyle(image, "; aspect-ratio: " + image.attr("width") + " / " + image.attr("height"));
        }
    }

    private static void addStyle(Element image, String style) {
        image.attr("style", image.attr("style") + style);
    }

    private static double sizeOf(Element image, String name) {
        return image.hasAttr(name) ? Double.parseDouble(image.attr(name)) : 0;
    }

    private static String pixels(double size) {
        return String.valueOf(Math.max(1, Math.round(size)));
    }
}
