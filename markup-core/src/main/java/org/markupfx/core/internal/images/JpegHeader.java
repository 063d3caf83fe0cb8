package org.markupfx.core.internal.images;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The segments before a JPEG's pixels. ImageIO refuses the metadata of many files whose pixels it can read. */
final class JpegHeader {
    private static final int EXIF = 0xe1;
    private static final int PROFILE = 0xe2;
    private static final int ADOBE = 0xee;
    private static final int PIXELS = 0xda;
    private static final int FILL = 0xff;

    private record Segment(int marker, ByteBuffer content) {}

    private final List<Segment> segments = new ArrayList<>();

    JpegHeader(byte[] jpeg) {
        ByteBuffer file = ByteBuffer.wrap(jpeg);
        int at = 2;
        while (at + 4 <= jpeg.length) {
            int marker = jpeg[at + 1] & 255;
            int length = file.getChar(at + 2);
            if ((jpeg[at] & 255) != FILL || marker == FILL || marker == 0) {
                // Decoders skip padding and stray bytes between segments.
                at++;
            } else if (marker == PIXELS || length < 2 || at + 2 + length > jpeg.length) {
                return;
            } else {
                if (length > 2) {
                    segments.add(new Segment(marker, file.slice(at + 4, length - 2)));
                }
                at += 2 + length;
            }
        }
    }

    /** From 1 to 8. */
    int orientation() {
        return named(EXIF, "Exif", 6)
                .findFirst()
                .map(exif -> Exif.orientationOf(exif.slice(6, exif.limit() - 6)))
                .orElse(Exif.UPRIGHT);
    }

    boolean hasFourColours() {
        return segments.stream()
                .filter(segment -> startsFrame(segment.marker) && segment.content.limit() > 5)
                .anyMatch(frame -> frame.content.get(5) == 4);
    }

    private static boolean startsFrame(int marker) {
        return marker >> 4 == 0xc && marker != 0xc4 && marker != 0xc8 && marker != 0xcc;
    }

    /** How the colours are coded, in a file that follows Adobe's conventions. */
    Optional<Integer> adobeTransform() {
        return named(ADOBE, "Adobe", 12).findFirst().map(adobe -> (int) adobe.get(11));
    }

    /** The ICC profile, which comes in numbered pieces. It is empty if there is none. */
    byte[] profile() {
        ByteArrayOutputStream profile = new ByteArrayOutputStream();
        named(PROFILE, "ICC_PROFILE", 14)
                .sorted(Comparator.comparingInt(piece -> piece.get(12) & 255))
                .forEach(piece -> profile.write(piece.array(), piece.arrayOffset() + 14, piece.limit() - 14));
        return profile.toByteArray();
    }

    private Stream<ByteBuffer> named(int marker, String name, int leastBytes) {
        ByteBuffer start = ByteBuffer.wrap(name.getBytes(ISO_8859_1));
        return segments.stream()
                .filter(segment -> segment.marker == marker)
                .map(Segment::content)
                .filter(content -> content.limit() >= leastBytes
                        && content.slice(0, name.length()).equals(start));
    }
}
