package org.markupfx.core.internal.images;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** An image of pixels, by its header. Its width and height are those that it has once it is turned upright. */
public record Photo(String format, int width, int height, int orientation) {
    /** Enough to reach the size in a JPEG with large metadata. */
    public static final int HEADER_BYTES = 1 << 19;

    private static final float JPEG_QUALITY = 0.9f;

    private interface Reading<T> {
        T from(ImageReader reader) throws IOException;
    }

    private static <T> T read(ImageInputStream in, Reading<T> reading) throws IOException {
        try (in) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw new IOException("it has no reader");
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(in, true, true);
                return reading.from(reader);
            } finally {
                reader.dispose();
            }
        } catch (RuntimeException damaged) {
            // The JDK's readers throw all kinds of exceptions on a damaged file.
            throw new IOException("it is damaged", damaged);
        }
    }

    /** The start of a file is enough. */
    public static Optional<Photo> of(byte[] bytes) {
        try {
            return Optional.of(read(new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes)), reader -> {
                String format = reader.getFormatName().toLowerCase(Locale.ROOT);
                int orientation = format.equals("jpeg") ? Exif.orientationOf(bytes) : Exif.UPRIGHT;
                return Exif.liesOnItsSide(orientation)
                        ? new Photo(format, reader.getHeight(0), reader.getWidth(0), orientation)
                        : new Photo(format, reader.getWidth(0), reader.getHeight(0), orientation);
            }));
        } catch (IOException noImage) {
            return Optional.empty();
        }
    }

    public long pixels() {
        return (long) width * height;
    }

    public boolean isUpright() {
        return orientation == Exif.UPRIGHT;
    }

    /** An upright JPEG or PNG, at most this wide. An animation gives its first frame. */
    public ImageData copy(InputStream file, int mostWidth) throws IOException {
        int copyWidth = Math.max(1, Math.min(width, mostWidth));
        int copyHeight = (int) Math.max(1, Math.round((double) height * copyWidth / width));
        BufferedImage image = read(new MemoryCacheImageInputStream(file), reader -> {
            // Skipping pixels saves memory. Two are left each way for each of the copy's, so that fine lines do not
            // break up.
            int step = Math.max(1, width / copyWidth / 2);
            ImageReadParam parameters = reader.getDefaultReadParam();
            parameters.setSourceSubsampling(step, step, 0, 0);
            return reader.read(0, parameters);
        });
        boolean swaps = Exif.liesOnItsSide(orientation);
        int across = Math.min(image.getWidth(), swaps ? copyHeight : copyWidth);
        int down = Math.min(image.getHeight(), swaps ? copyWidth : copyHeight);
        return encode(Shrinking.of(image, across, down, orientation));
    }

    /** What had sharp edges keeps them. */
    private ImageData encode(BufferedImage image) throws IOException {
        String kind = format.equals("jpeg") && !image.getColorModel().hasAlpha() ? "jpeg" : "png";
        ImageWriter writer = ImageIO.getImageWritersByFormatName(kind).next();
        ImageWriteParam parameters = writer.getDefaultWriteParam();
        if (kind.equals("jpeg")) {
            parameters.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            parameters.setCompressionQuality(JPEG_QUALITY);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), parameters);
        } finally {
            writer.dispose();
        }
        return new ImageData(bytes.toByteArray(), kind);
    }
}
