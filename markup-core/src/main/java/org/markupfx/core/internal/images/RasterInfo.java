package org.markupfx.core.internal.images;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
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
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** An image of pixels, by its header. Its width and height are those that it has once it is turned upright. */
public record RasterInfo(String format, int width, int height, int orientation, boolean isCmyk) {
    /** Enough to reach the size in all but a few files with very large metadata. */
    public static final int HEADER_BYTES = 1 << 19;

    private static final float JPEG_QUALITY = 0.9f;

    private interface Reading<T> {
        T from(ImageReader reader) throws IOException;
    }

    private static <T> T read(byte[] file, Reading<T> reading) throws IOException {
        try (ImageInputStream in = new BytesInput(file)) {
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

    /** The start of a file is enough, if it has all the metadata. */
    public static Optional<RasterInfo> of(byte[] bytes) {
        try {
            return Optional.of(read(bytes, reader -> describe(reader, bytes)));
        } catch (IOException noImage) {
            return Optional.empty();
        }
    }

    private static RasterInfo describe(ImageReader reader, byte[] bytes) throws IOException {
        String format = reader.getFormatName().toLowerCase(Locale.ROOT);
        int width = reader.getWidth(0);
        int height = reader.getHeight(0);
        if (format.equals("jpeg")) {
            JpegHeader header = new JpegHeader(bytes);
            int orientation = header.orientation();
            return Exif.liesOnItsSide(orientation)
                    ? new RasterInfo(format, height, width, orientation, header.hasFourColours())
                    : new RasterInfo(format, width, height, orientation, header.hasFourColours());
        }
        WebpHeader webp = format.equals("webp") ? new WebpHeader(bytes) : null;
        if (webp == null || !webp.isAnimated()) {
            return new RasterInfo(format, width, height, Exif.UPRIGHT, false);
        }
        // A larger frame would get round the limit on pixels.
        if (!webp.holds(width, height)) {
            throw new IOException("it is damaged");
        }
        return new RasterInfo(format, webp.canvasWidth(), webp.canvasHeight(), Exif.UPRIGHT, false);
    }

    public long pixels() {
        return (long) width * height;
    }

    /** Whether WebView and many mail programs would draw the file wrongly, or not at all. */
    public boolean needsConversion() {
        return orientation != Exif.UPRIGHT || isCmyk || format.equals("webp");
    }

    /** An upright JPEG or PNG, at most this wide. An animation gives its first frame. */
    public ImageData copy(byte[] file, int mostWidth) throws IOException {
        int copyWidth = Math.max(1, Math.min(width, mostWidth));
        int copyHeight = (int) Math.max(1, Math.round((double) height * copyWidth / width));
        // Skipping pixels saves memory. Two are left each way for each of the copy's, so that fine lines do not
        // break up.
        BufferedImage image = read(file, reader -> decode(reader, file, Math.max(1, width / copyWidth / 2)));
        boolean swaps = Exif.liesOnItsSide(orientation);
        int across = Math.min(image.getWidth(), swaps ? copyHeight : copyWidth);
        int down = Math.min(image.getHeight(), swaps ? copyWidth : copyHeight);
        boolean isLossy = format.equals("jpeg") || (format.equals("webp") && new WebpHeader(file).isLossy());
        return encode(ImageScaler.of(image, across, down, orientation), isLossy);
    }

    private BufferedImage decode(ImageReader reader, byte[] file, int step) throws IOException {
        ImageReadParam parameters = reader.getDefaultReadParam();
        parameters.setSourceSubsampling(step, step, 0, 0);
        if (isCmyk) {
            return Cmyk.toRgb(reader.readRaster(0, parameters), new JpegHeader(file));
        }
        BufferedImage image = reader.read(0, parameters);
        WebpHeader webp = format.equals("webp") ? new WebpHeader(file) : null;
        return webp != null && webp.isAnimated() ? webp.onCanvas(image, step) : image;
    }

    /** What had sharp edges keeps them. */
    private static ImageData encode(BufferedImage image, boolean isLossy) throws IOException {
        String kind = isLossy && !image.getColorModel().hasAlpha() ? "jpeg" : "png";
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
