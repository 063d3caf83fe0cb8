package org.markupfx.control.internal.features.clipboard;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.Transfer;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.html.HtmlCleaner;
import org.markupfx.core.internal.html.HtmlWriter;
import org.markupfx.core.internal.images.ImageData;

/** Picks the best of what a clipboard or drag offers. */
final class ClipboardReader {
    /** When HTML matches this and there is no bitmap, JavaFX's {@code getImage} downloads the image. */
    private static final Pattern DOWNLOADED_IMAGE = Pattern.compile("img\\s+src=\"", Pattern.CASE_INSENSITIVE);

    private ClipboardReader() {}

    static boolean canRead(Clipboard source) {
        return source.hasFiles() || source.hasHtml() || source.hasString() || source.hasUrl() || source.hasImage();
    }

    static Optional<Transfer> readText(Clipboard source) {
        String text = text(source);
        String html = text.isEmpty() ? html(source) : null;
        return Optional.of(
                        html == null
                                ? text
                                : HtmlCleaner.forPasting().read(html).text())
                .filter(found -> !found.isEmpty())
                .map(Transfer::ofText);
    }

    static Optional<Transfer> read(Clipboard source, boolean dropped) throws IOException {
        String html = html(source);
        String text = text(source);
        List<File> files = html == null && source.hasFiles() ? source.getFiles() : List.of();
        if (!files.isEmpty()) {
            return Optional.of(Transfer.ofFiles(files.stream().map(File::toPath).toList()));
        }
        // Spreadsheets and word processors offer a picture of the text as well.
        boolean prefersBitmap = html == null
                ? !source.hasHtml()
                : text.isBlank() && !DOWNLOADED_IMAGE.matcher(html).find();
        Image bitmap = prefersBitmap && source.hasImage() ? source.getImage() : null;
        if (bitmap != null && bitmap.getPixelReader() != null) {
            return Optional.of(Transfer.ofHtml("<img src=\"" + encode(bitmap).dataUri("") + "\">", ""));
        }
        if (html != null) {
            return Optional.of(Transfer.ofHtml(html, text));
        }
        String url = source.hasUrl() && (dropped || text.isEmpty()) ? source.getUrl() : null;
        if (url != null && !url.isBlank()) {
            String label = text.isBlank() ? url.strip() : text.strip();
            return Optional.of(Transfer.ofHtml(
                    "<a" + HtmlWriter.attribute("href", url.strip()) + ">" + HtmlWriter.escape(label) + "</a>", label));
        }
        return text.isEmpty() ? Optional.empty() : Optional.of(Transfer.ofText(text));
    }

    private static String text(Clipboard source) {
        return source.getContent(DataFormat.PLAIN_TEXT) instanceof String text ? text : "";
    }

    /** JavaFX reads HTML in UTF-16 as UTF-8 and stops at its first zero byte, which leaves a few stray characters. */
    private static @Nullable String html(Clipboard source) {
        if (!source.hasHtml() || !(source.getContent(DataFormat.HTML) instanceof String html)) {
            return null;
        }
        boolean garbled = html.isBlank() || html.equals("<") || "\ufffd\u00ff\u00fe".indexOf(html.charAt(0)) >= 0;
        return garbled ? null : html.replaceFirst("\0+$", "");
    }

    private static ImageData encode(Image bitmap) throws IOException {
        int width = (int) bitmap.getWidth();
        int height = (int) bitmap.getHeight();
        Limit.IMAGE_PIXELS.check((long) width * height);
        int[] pixels = new int[width * height];
        bitmap.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        return ImageData.ofPixels(width, height, pixels);
    }
}
