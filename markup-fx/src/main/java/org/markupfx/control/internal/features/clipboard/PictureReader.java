package org.markupfx.control.internal.features.clipboard;

import java.io.IOException;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.scene.input.DataFormat;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.Transfer;
import org.markupfx.core.internal.bridge.OperatingSystem;
import org.markupfx.core.internal.clipboard.LoneImage;
import org.markupfx.core.internal.html.HtmlTag;
import org.markupfx.core.internal.images.ImageData;

/**
 * Reads a copied or dragged picture. Spreadsheets and word processors offer a picture of their text as well, so one is
 * taken only when the other formats show that the picture itself was meant.
 */
final class PictureReader {
    /** When HTML matches this and there is no bitmap, JavaFX's {@code getImage} loads the image, wherever it is. */
    private static final Pattern LOADED_IMAGE = Pattern.compile("img\\s+src=\"([^\"]+)", Pattern.CASE_INSENSITIVE);

    /** CF_DIBV5, which Windows lists for any bitmap. */
    private static final String WINDOWS_BITMAP = "cf17";

    /** What a program offers as the text of a picture: nothing, its address, or its file's name. */
    private static final Pattern NAMES_PICTURE =
            Pattern.compile("(?i)\\s*+(\\w++://\\S++|.*\\.(png|jpe?g|gif|bmp|webp|tiff?|heic))?\\s*");

    private final OperatingSystem system;
    private final BooleanSupplier remoteImagesAllowed;

    PictureReader(OperatingSystem system, BooleanSupplier remoteImagesAllowed) {
        this.system = system;
        this.remoteImagesAllowed = remoteImagesAllowed;
    }

    /** {@code lone} is the image that is all of the HTML, if there is one. */
    Optional<Transfer> withHtml(ClipboardFormats formats, String html, Optional<LoneImage> lone, String text)
            throws IOException {
        boolean isPicture = lone.isPresent()
                || (text.isBlank() && !LOADED_IMAGE.matcher(html).find());
        String alt = lone.map(LoneImage::alt).filter(found -> !found.isBlank()).orElse(null);
        return isPicture ? read(formats, html, alt) : Optional.empty();
    }

    Optional<Transfer> withoutHtml(ClipboardFormats formats, String text) throws IOException {
        boolean isPicture = NAMES_PICTURE.matcher(text).matches()
                || formats.named("XdndDirectSave0").isPresent();
        return isPicture ? read(formats, null, null) : Optional.empty();
    }

    private Optional<Transfer> read(ClipboardFormats formats, @Nullable String html, @Nullable String alt)
            throws IOException {
        return picture(formats, html)
                .map(picture -> Transfer.ofHtml(
                        HtmlTag.of("img")
                                .with("src", picture.dataUri(""))
                                .with("alt", alt)
                                .opening(),
                        ""));
    }

    private Optional<ImageData> picture(ClipboardFormats formats, @Nullable String html) throws IOException {
        Optional<ImageData> encoded = formats.encodedImage();
        return encoded.isPresent() || !mayAskForBitmap(formats, html) ? encoded : formats.bitmap();
    }

    /** On macOS JavaFX does not tell whether there is a bitmap, so there it is asked only when loading would be harmless. */
    private boolean mayAskForBitmap(ClipboardFormats formats, @Nullable String html) {
        Matcher image = LOADED_IMAGE.matcher(html == null ? formats.string(DataFormat.HTML) : html);
        if (!image.find() || image.group(1).startsWith("blob:")) {
            return true;
        }
        return system == OperatingSystem.MAC
                ? image.group(1).matches("https?:.*") && remoteImagesAllowed.getAsBoolean()
                : formats.named(WINDOWS_BITMAP).isPresent();
    }
}
