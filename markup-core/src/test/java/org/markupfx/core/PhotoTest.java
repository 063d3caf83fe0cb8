package org.markupfx.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markupfx.core.internal.images.ImageData;
import org.markupfx.core.internal.images.Photo;

class PhotoTest {
    private static BufferedImage copyOf(byte[] file, int width) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(Photo.of(file)
                .orElseThrow()
                .copy(new ByteArrayInputStream(file), width)
                .bytes()));
    }

    private static byte[] written(BufferedImage image, String format) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ImageIO.write(image, format, file);
        return file.toByteArray();
    }

    /** Where the stored picture's top left corner is meant to be seen, by the table in the EXIF standard. */
    @ParameterizedTest
    @CsvSource({
        "1,left,top",
        "2,right,top",
        "3,right,bottom",
        "4,left,bottom",
        "5,left,top",
        "6,right,top",
        "7,right,bottom",
        "8,left,bottom"
    })
    void aCopyIsTurnedUpright(int orientation, String side, String end) throws IOException {
        for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
            BufferedImage copy = copyOf(TestPhotos.jpeg(400, 200, orientation, order), 50);
            assertThat(List.of(copy.getWidth(), copy.getHeight())).containsExactly(50, orientation < 5 ? 25 : 100);
            int corner = copy.getRGB(side.equals("left") ? 2 : 47, end.equals("top") ? 2 : copy.getHeight() - 3);
            assertThat(corner >> 16 & 255).isGreaterThan(200);
            assertThat(corner & 255).isLessThan(60);
        }
    }

    @Test
    void greyStaysAsDarkAndTransparencyDoesNotDarken() throws IOException {
        BufferedImage grey = new BufferedImage(2, 1, BufferedImage.TYPE_USHORT_GRAY);
        grey.getRaster().setPixels(0, 0, 2, 1, new int[] {0x2000, 0x6000});
        assertThat(copyOf(written(grey, "png"), 1).getRGB(0, 0)).isEqualTo(0xff404040);
        assertThat(copyOf(ImageData.ofPixels(2, 1, new int[] {0xffff0000, 0}).bytes(), 1)
                        .getRGB(0, 0))
                .isEqualTo(0x7fff0000);
    }

    @Test
    void damagedExifLeavesThePhotoAsItIs() throws IOException {
        byte[] file = TestPhotos.jpeg(40, 20, 6, ByteOrder.BIG_ENDIAN);
        ByteBuffer.wrap(file).putInt(new String(file, StandardCharsets.ISO_8859_1).indexOf("Exif") + 10, -5);
        assertThat(Photo.of(file)).contains(new Photo("jpeg", 40, 20, 1));
    }
}
