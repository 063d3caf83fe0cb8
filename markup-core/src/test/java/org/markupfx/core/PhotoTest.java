package org.markupfx.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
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
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.core.TestPhotos.Inks;
import org.markupfx.core.internal.images.ImageData;
import org.markupfx.core.internal.images.RasterInfo;

class PhotoTest {
    private static BufferedImage copyOf(byte[] file, int width) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(
                RasterInfo.of(file).orElseThrow().copy(file, width).bytes()));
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

    private static void assertColour(int argb, int expected) {
        for (int shift = 0; shift < 32; shift += 8) {
            assertThat(argb >> shift & 255)
                    .as("%08x is like %08x", argb, expected)
                    .isCloseTo(expected >> shift & 255, within(5));
        }
    }

    @ParameterizedTest
    @EnumSource
    void inksWithoutAProfileKeepTheirStrength(Inks coding) throws IOException {
        byte[] file = TestPhotos.cmyk(400, 200, coding);
        assertThat(RasterInfo.of(file).orElseThrow().needsConversion()).isTrue();
        assertColour(copyOf(file, 50).getRGB(25, 12), TestPhotos.INK_COLOUR);
        assertColour(copyOf(file, 400).getRGB(399, 199), TestPhotos.INK_COLOUR);
    }

    @Test
    void inksFollowTheirProfile() throws IOException {
        byte[] file = TestPhotos.withProfile(TestPhotos.cmyk(40, 20, Inks.ADOBE), TestPhotos.greyInkProfile());
        assertColour(copyOf(file, 40).getRGB(20, 10), 0xff777777);
    }

    @Test
    void aProfileThatIsNotForInksIsIgnored() throws IOException {
        byte[] forScreens = ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData();
        for (byte[] profile : List.of(forScreens, new byte[200])) {
            byte[] file = TestPhotos.withProfile(TestPhotos.cmyk(40, 20, Inks.ADOBE), profile);
            assertColour(copyOf(file, 40).getRGB(20, 10), TestPhotos.INK_COLOUR);
        }
    }

    @Test
    void largeMetadataHidesNeitherTheTurnNorTheSize() throws IOException {
        byte[] file = TestPhotos.withLargeMetadata(TestPhotos.jpeg(40, 20, 6, ByteOrder.BIG_ENDIAN));
        assertThat(RasterInfo.of(file)).contains(new RasterInfo("jpeg", 20, 40, 6, false));

        int frame = new String(file, StandardCharsets.ISO_8859_1).indexOf("\u00ff\u00c0");
        ByteBuffer.wrap(file).putChar(frame + 5, (char) 20_000).putChar(frame + 7, (char) 20_000);
        assertThatThrownBy(() -> ImageData.checkDataUri(new ImageData(file, "jpeg").dataUri("")))
                .hasMessageContaining("100 megapixels");
    }

    @Test
    void paddingBetweenSegmentsDoesNotHideTheTurn() throws IOException {
        byte[] file = TestPhotos.inserted(TestPhotos.jpeg(40, 20, 6, ByteOrder.BIG_ENDIAN), new byte[] {-1, -1, -1});
        assertThat(RasterInfo.of(file).orElseThrow().orientation()).isEqualTo(6);
    }

    @ParameterizedTest
    @ValueSource(ints = {400, 100, 33})
    void anAnimationHasItsCanvasAndItsFirstFrameItsPlace(int width) throws IOException {
        byte[] file = TestPhotos.animatedWebp(400, 200, 200, 100, 100, 100);
        assertThat(RasterInfo.of(file)).contains(new RasterInfo("webp", 400, 200, 1, false));
        BufferedImage copy = copyOf(file, width);
        assertThat(copy.getWidth()).isEqualTo(width);
        assertThat(copy.getRGB(width * 5 / 8, width * 3 / 8)).isEqualTo(0xffff0000);
        assertThat(List.of(
                        copy.getRGB(width * 3 / 8, width * 3 / 8),
                        copy.getRGB(width * 7 / 8, width * 3 / 8),
                        copy.getRGB(width * 5 / 8, width / 8)))
                .containsOnly(0);
    }

    @Test
    void aFrameThatIsLargerThanItsCanvasIsRefused() {
        assertThat(RasterInfo.of(TestPhotos.animatedWebp(10, 10, 0, 0, 16_000, 16_000)))
                .isEmpty();
    }

    @Test
    void damagedExifLeavesThePhotoAsItIs() throws IOException {
        byte[] file = TestPhotos.jpeg(40, 20, 6, ByteOrder.BIG_ENDIAN);
        ByteBuffer.wrap(file).putInt(new String(file, StandardCharsets.ISO_8859_1).indexOf("Exif") + 10, -5);
        assertThat(RasterInfo.of(file)).contains(new RasterInfo("jpeg", 40, 20, 1, false));
    }
}
