package org.markupfx.core.internal.mail;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.images.ImageData;
import org.markupfx.core.internal.images.Photo;

/** An image as it is attached. It has no photo if the common mail programs do not draw it. */
record MailPicture(ImageData data, @Nullable Photo photo) {
    /** Of a converted image. A phone's photo keeps all of its own, and the largest still fits in memory. */
    private static final double MOST_PIXELS = 16_000_000;

    /** Converts what is not a PNG, a GIF, or an upright JPEG for the screen. */
    static MailPicture of(ImageData image) {
        Optional<Photo> found = Photo.of(image.bytes());
        if (found.isEmpty()) {
            return new MailPicture(image, null);
        }
        Photo photo = found.get();
        if (!photo.needsCopy() && !photo.format().equals("bmp")) {
            return new MailPicture(image, photo);
        }
        try {
            double scale = Math.min(1, Math.sqrt(MOST_PIXELS / photo.pixels()));
            return new MailPicture(photo.copy(image.bytes(), (int) (photo.width() * scale)), photo);
        } catch (IOException undecodable) {
            return new MailPicture(image, photo.format().equals("webp") ? null : photo);
        }
    }
}
