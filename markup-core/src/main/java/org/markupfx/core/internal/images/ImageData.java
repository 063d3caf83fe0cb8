package org.markupfx.core.internal.images;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.files.AtomicFiles;

/** The bytes of an image that the editor can show, within the limits. Nothing here decodes the pixels. */
public record ImageData(byte[] bytes, String format) {
    private static final Set<String> DRAWABLE = Set.of("png", "jpeg", "gif", "bmp", "webp");
    private static final Pattern SVG = Pattern.compile("\\A\\W{0,3}\\s*+(<[?!][^>]*+>\\s*+){0,20}<svg[\\s>]");
    /** Enough Base64 to reach the size in nearly every file. */
    private static final int HEADER_CHARACTERS = 1 << 20;

    public static ImageData read(Path file) throws IOException {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw new IOException("it is not a file");
            }
            Limit.IMAGE_BYTES.check(Files.size(file));
            return of(Files.readAllBytes(file));
        } catch (IOException e) {
            throw new IOException("Cannot use " + file + " as an image: " + AtomicFiles.reason(e), e);
        }
    }

    public static ImageData of(byte[] bytes) throws IOException {
        return recognize(bytes)
                .orElseThrow(() -> new IOException("it is not a PNG, JPEG, GIF, BMP, WebP or SVG image"));
    }

    public static Optional<ImageData> recognize(byte[] bytes) {
        Limit.IMAGE_BYTES.check(bytes.length);
        return formatOf(bytes).map(format -> new ImageData(bytes, format));
    }

    public static ImageData ofPixels(int width, int height, int[] argb) throws IOException {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, width, height, argb, 0, width);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(image, "png", out);
        }
        return of(png.toByteArray());
    }

    /** Empty unless the source is a Base64 data URI of a drawable image. */
    public static Optional<ImageData> ofDataUri(String src) {
        checkDataUri(src);
        byte[] bytes = decode(src, src.length());
        return formatOf(bytes).map(format -> new ImageData(bytes, format));
    }

    /** Refuses an embedded image that is too large. Other sources pass. */
    public static void checkDataUri(String src) {
        if (src.regionMatches(true, 0, "data:", 0, 5)) {
            Limit.IMAGE_BYTES.check(src.length() / 4L * 3 - 100);
            if (formatOf(decode(src, HEADER_CHARACTERS)).isEmpty() && src.length() > HEADER_CHARACTERS) {
                formatOf(decode(src, src.length()));
            }
        }
    }

    /** The bytes in the first characters of a Base64 data URI; none for any other source. */
    public static byte[] decode(String src, int characters) {
        int start = src.indexOf(";base64,") + 8;
        if (start < 8 || !src.regionMatches(true, 0, "data:", 0, 5)) {
            return new byte[0];
        }
        try {
            int length = Math.min(src.length() - start, characters);
            return Base64.getMimeDecoder().decode(src.substring(start, start + length));
        } catch (IllegalArgumentException malformed) {
            return new byte[0];
        }
    }

    private static Optional<String> formatOf(byte[] bytes) {
        if (SVG.matcher(new String(bytes, 0, Math.min(bytes.length, 4096), StandardCharsets.ISO_8859_1))
                .find()) {
            return Optional.of("svg");
        }
        Optional<RasterInfo> photo = RasterInfo.of(bytes);
        photo.ifPresent(found -> Limit.IMAGE_PIXELS.check(found.pixels()));
        return photo.map(RasterInfo::format).filter(DRAWABLE::contains);
    }

    public String extension() {
        return format.equals("jpeg") ? "jpg" : format;
    }

    public String mediaType() {
        return "image/" + (format.equals("svg") ? "svg+xml" : format);
    }

    /** A parameter such as {@code ;name=value} may follow the type. */
    public String dataUri(String parameter) {
        return "data:" + mediaType() + parameter + ";base64,"
                + Base64.getEncoder().encodeToString(bytes);
    }
}
