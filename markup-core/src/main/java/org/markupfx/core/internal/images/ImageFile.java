package org.markupfx.core.internal.images;

import java.io.IOException;
import java.util.Optional;
import org.markupfx.core.internal.Limit;

/** An image's bytes, wherever they are. */
public interface ImageFile {
    /** At most so many of its first bytes. */
    byte[] read(int most) throws IOException;

    /** Empty for what is no image of pixels. Throws {@link Limit.Exceeded} for one that has too many. */
    default Optional<RasterInfo> measure() throws IOException {
        byte[] start = read(RasterInfo.HEADER_BYTES);
        Optional<RasterInfo> photo = RasterInfo.of(start);
        if (photo.isEmpty() && start.length == RasterInfo.HEADER_BYTES) {
            photo = RasterInfo.of(read((int) Limit.IMAGE_BYTES.max()));
        }
        photo.ifPresent(found -> Limit.IMAGE_PIXELS.check(found.pixels()));
        return photo;
    }

    /** An upright copy, at most this wide. */
    default ImageData copy(int width) throws IOException {
        // A linked file has no limit. No format takes over 8 bytes for a pixel, so any more is not the image's.
        long pixels = measure().map(RasterInfo::pixels).orElse(0L);
        byte[] bytes = read((int) (Limit.IMAGE_BYTES.max() + 8 * pixels));
        // The file may have been replaced since it was measured.
        RasterInfo photo = RasterInfo.of(bytes).orElseThrow(() -> new IOException("it is no image"));
        Limit.IMAGE_PIXELS.check(photo.pixels());
        return photo.copy(bytes, width);
    }
}
