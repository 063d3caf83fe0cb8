package org.markupfx.control.internal.features.clipboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.coordinator.Delegate;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.clipboard.GarbledText;
import org.markupfx.core.internal.images.ImageData;

/** Reads the formats of a clipboard or drag, and works around the ways in which JavaFX damages them. */
final class ClipboardFormats {
    /** Text that cannot be inserted as it was meant. */
    static final class Damaged extends IOException {
        private static final long serialVersionUID = 1;

        Damaged() {
            super(
                    "JavaFX has damaged the dragged text, which has emoji or other rare characters. Copy and paste it instead");
        }
    }

    private final Set<DataFormat> formats;
    private final Function<DataFormat, @Nullable Object> content;
    private final boolean isGtkDrag;

    ClipboardFormats(Set<DataFormat> formats, Function<DataFormat, @Nullable Object> content, boolean isGtkDrag) {
        this.formats = formats;
        this.content = content;
        this.isGtkDrag = isGtkDrag;
    }

    static ClipboardFormats of(Clipboard source, boolean isGtkDrag) {
        return new ClipboardFormats(source.getContentTypes(), source::getContent, isGtkDrag);
    }

    boolean has(DataFormat format) {
        return formats.contains(format);
    }

    /** Formats are made by JavaFX as it lists them. Asking for one that is not there would register it with the system. */
    Optional<DataFormat> named(String pattern) {
        return formats.stream()
                .filter(format -> format.getIdentifiers().stream().anyMatch(name -> name.matches(pattern)))
                .findFirst();
    }

    Optional<byte[]> bytes(String pattern) {
        return named(pattern)
                .map(content)
                .flatMap(found -> found instanceof ByteBuffer buffer && buffer.hasArray()
                        ? Optional.of(buffer.array())
                        : Optional.empty());
    }

    String string(DataFormat format) {
        try {
            String string = has(format) && content.apply(format) instanceof String found ? found : "";
            // Windows gives a whole block of memory for all but plain text.
            return format == DataFormat.PLAIN_TEXT ? string : string.split("\0", 2)[0];
        } catch (RuntimeException badHeader) {
            // JavaFX on Windows throws for HTML whose offsets are wrong. The plain text may still do.
            Delegate.LOG.debug("The clipboard's {} cannot be read", format, badHeader);
            return "";
        }
    }

    /** JavaFX gives the bytes of any flavour whose name does not start with "text/". */
    String text() throws Damaged {
        Optional<byte[]> exact =
                isGtkDrag ? bytes(DragContent.OWN_TEXT).or(() -> bytes("UTF8_STRING")) : Optional.empty();
        String text = exact.map(bytes -> new String(bytes, UTF_8).replaceFirst("\0+$", ""))
                .orElseGet(() -> string(textFormat()));
        if (isGtkDrag && exact.isEmpty() && GarbledText.isGarbled(text)) {
            throw new Damaged();
        }
        return text;
    }

    /** For plain text JavaFX asks for UTF8_STRING even when it is not offered, and may then get an earlier drop's data. */
    private DataFormat textFormat() {
        return named("text/plain;charset=(?i:utf-8)")
                .filter(unused -> isGtkDrag)
                .orElse(DataFormat.PLAIN_TEXT);
    }

    /** JavaFX reads HTML in UTF-16 as UTF-8 and stops at its first zero byte, which leaves a few stray characters. */
    Optional<String> html(String text) throws Damaged {
        Optional<String> ours = bytes(DragContent.OWN_HTML).map(bytes -> new String(bytes, UTF_8));
        String html = ours.orElseGet(() -> string(DataFormat.HTML));
        if (html.isBlank() || html.equals("<") || "\ufffd\u00ff\u00fe".indexOf(html.charAt(0)) >= 0) {
            return Optional.empty();
        }
        if (!isGtkDrag || ours.isPresent() || !GarbledText.mayBeGarbled(html, text)) {
            return Optional.of(html);
        }
        Optional<String> repaired = GarbledText.repair(html, text);
        if (repaired.isEmpty() && text.isBlank()) {
            throw new Damaged();
        }
        return repaired;
    }

    List<Path> files() {
        return has(DataFormat.FILES) && content.apply(DataFormat.FILES) instanceof List<?> files
                ? files.stream().map(File.class::cast).map(File::toPath).toList()
                : List.of();
    }

    /** The image as its program has encoded it: on Linux by its type, on Windows as "PNG", and from Chromium as a file. */
    Optional<ImageData> encodedImage() {
        return Stream.of("image/png|PNG", "image/(webp|jpeg|gif)", "application/octet-stream")
                .flatMap(name -> bytes(name).stream())
                .flatMap(bytes -> ImageData.recognize(bytes).stream())
                .findFirst();
    }

    /** Where there is none, JavaFX downloads the first image of the HTML instead. */
    Optional<ImageData> bitmap() throws IOException {
        Image bitmap;
        try {
            bitmap = has(DataFormat.IMAGE) ? (Image) content.apply(DataFormat.IMAGE) : null;
        } catch (IllegalArgumentException notLoadable) {
            return Optional.empty();
        }
        if (bitmap == null || bitmap.getPixelReader() == null) {
            return Optional.empty();
        }
        int width = (int) bitmap.getWidth();
        int height = (int) bitmap.getHeight();
        Limit.IMAGE_PIXELS.check((long) width * height);
        int[] pixels = new int[width * height];
        bitmap.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbPreInstance(), pixels, 0, width);
        // On Windows JavaFX leaves the alpha of a bitmap that has none at zero.
        if (IntStream.of(pixels).allMatch(pixel -> pixel >>> 24 == 0)) {
            Arrays.setAll(pixels, i -> pixels[i] | 0xff000000);
        } else {
            bitmap.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        }
        return Optional.of(ImageData.ofPixels(width, height, pixels));
    }
}
