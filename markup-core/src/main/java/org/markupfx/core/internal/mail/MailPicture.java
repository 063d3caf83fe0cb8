package org.markupfx.core.internal.mail;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.images.ImageData;
import org.markupfx.core.internal.images.RasterInfo;

/** An image as it is attached. {@code photo} is null if the common mail programs cannot show it. */
record MailPicture(ImageData data, @Nullable RasterInfo photo) {
    /** The limit for a converted image. It is enough for a phone's photo, and still fits in memory. */
    private static final double MAX_PIXELS = 16_000_000;

    /** Converts what is not a PNG, a GIF, or an upright JPEG for the screen. */
    static MailPicture of(ImageData image) {
        Optional<RasterInfo> found = RasterInfo.of(image.bytes());
        if (found.isEmpty()) {
            return new MailPicture(image, null);
        }
        RasterInfo photo = found.get();
        if (!photo.needsConversion() && !photo.format().equals("bmp")) {
            return new MailPicture(image, photo);
        }
        try {
            double scale = Math.min(1, Math.sqrt(MAX_PIXELS / photo.pixels()));
            return new MailPicture(photo.copy(image.bytes(), (int) (photo.width() * scale)), photo);
        } catch (IOException undecodable) {
            return new MailPicture(image, photo.format().equals("webp") ? null : photo);
        }
    }
}
