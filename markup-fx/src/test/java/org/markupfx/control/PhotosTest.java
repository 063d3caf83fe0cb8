package org.markupfx.control;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import javafx.geometry.Point2D;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.Fx;
import org.markupfx.control.support.NewEditor;
import org.markupfx.core.TestPhotos;
import org.markupfx.core.internal.images.ImageData;
import org.markupfx.core.internal.images.RasterInfo;

@NewEditor
class PhotosTest extends EditorFixture {
    private static final String COPIES = "img[style*=background-image]";

    private static byte[] turned;

    @TempDir
    Path folder;

    @BeforeEach
    void writePhoto() throws IOException {
        // Padded to be longer than what is read for its header, as a camera's is.
        turned = turned == null
                ? Arrays.copyOf(TestPhotos.jpeg(2000, 1000, 6, ByteOrder.BIG_ENDIAN), RasterInfo.HEADER_BYTES + 100)
                : turned;
        Files.write(folder.resolve("photo.jpg"), turned);
        onFx(() -> editor.setBaseDirectory(folder));
    }

    private static HttpServer serve(Runnable beforeAnswering) throws IOException {
        return serve(turned, beforeAnswering);
    }

    private static HttpServer serve(byte[] photo, Runnable beforeAnswering) throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            beforeAnswering.run();
            exchange.sendResponseHeaders(200, photo.length);
            exchange.getResponseBody().write(photo);
            exchange.close();
        });
        server.start();
        return server;
    }

    private static String urlOf(HttpServer server) {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/a";
    }

    private int widthOfCopy() {
        String url = (String) js("document.querySelector(`" + COPIES + "`)?.style.backgroundImage.slice(5, -2) ?? ''");
        return RasterInfo.of(ImageData.decode(url, url.length()))
                .map(RasterInfo::width)
                .orElse(0);
    }

    private Color drawnAt(double across, double down) {
        Point2D at = fx(() -> page(editor).screenToLocal(point(".markup-image", across, down)));
        WritableImage drawn = fx(() -> page(editor).snapshot(null, null));
        return drawn.getPixelReader().getColor((int) at.getX(), (int) at.getY());
    }

    @ParameterizedTest
    @CsvSource({"file, false", "embedded, false", "remote, false", "file, true", "embedded, true", "remote, true"})
    void aPhotoIsDrawnUprightAtItsShownSizeAndSavedAsItIs(String where, boolean hasLargeMetadata) throws IOException {
        byte[] photo = hasLargeMetadata ? TestPhotos.withLargeMetadata(turned) : turned;
        Files.write(folder.resolve("photo.jpg"), photo);
        AtomicInteger requests = new AtomicInteger();
        HttpServer server = serve(photo, requests::incrementAndGet);
        try {
            String embedded = ImageData.of(photo).dataUri("");
            String src = Map.of("file", "photo.jpg", "embedded", embedded, "remote", urlOf(server))
                    .get(where);
            String html = "<p><img src=\"" + src + "\" width=\"100\"></p>";
            load(html);
            await(() -> assertThat(widthOfCopy()).isEqualTo(100));
            assertThat(style(COPIES, "height")).isEqualTo("200px");
            await(() -> assertThat(drawnAt(0.8, 0.2).getRed()).isGreaterThan(0.9));
            await(() -> assertThat(drawnAt(0.2, 0.2).getRed()).isLessThan(0.1));
            onFx(() -> editor.setZoom(2));
            await(() -> assertThat(widthOfCopy()).isEqualTo(200));
            onFx(() -> editor.setZoom(1));
            expect(html);
            onFx(() -> editor.exportHtml(folder.resolve("page.html")));
            assertThat(Files.readString(folder.resolve("page.html"))).contains(where.equals("remote") ? src : embedded);
            assertThat(requests).hasValue(where.equals("remote") ? 1 : 0);
        } finally {
            server.stop(0);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 1000})
    void aPhotoForPrintHasItsColours(int size) throws IOException {
        Files.write(folder.resolve("inks.jpg"), TestPhotos.cmyk(size, size, TestPhotos.Inks.YCCK));
        load("<p><img src=\"inks.jpg\" width=\"100\"></p>");
        await(() -> {
            Color drawn = drawnAt(0.5, 0.5);
            assertThat(new double[] {drawn.getRed(), drawn.getGreen(), drawn.getBlue()})
                    .containsExactly(new double[] {0.6, 0.3, 0}, within(0.03));
        });
    }

    @Test
    void onlyPhotosNearTheViewHaveACopyAndAllHaveTheirSpace() {
        load(IntStream.range(0, 20)
                .mapToObj(i -> "<p><img src=\"photo.jpg?" + i + "\" width=\"250\"></p>")
                .collect(joining()));
        await(() -> assertThat(count(".markup-image-copy img[src]")).isEqualTo(20));
        double height = number("document.body.scrollHeight");
        assertThat(height).isGreaterThan(20 * 500);
        await(() -> assertThat(count("p:first-child " + COPIES)).isOne());
        js("scrollTo(0, 1e6)");
        await(() -> assertThat(count("p:last-child " + COPIES)).isOne());
        assertThat(count("p:first-child " + COPIES)).isZero();
        assertThat(count(COPIES)).isLessThan(5);
        assertThat(number("document.body.scrollHeight")).isEqualTo(height);
        // More copies are being made, and Windows cannot delete the folder while one is read.
        onFx(editor::dispose);
    }

    @Test
    void aLinkedImagePastThePixelLimitIsNeverLoaded() throws IOException {
        ByteBuffer png = ByteBuffer.wrap(ImageData.ofPixels(1, 1, new int[1]).bytes())
                .putInt(16, 20_000)
                .putInt(20, 20_000);
        CRC32 sum = new CRC32();
        sum.update(png.array(), 12, 17);
        Files.write(
                folder.resolve("huge.png"), png.putInt(29, (int) sum.getValue()).array());
        load("<p><img src=\"huge.png\"></p>");
        await(() -> assertThat(count(".markup-image-missing img:not([src])")).isOne());
        expect("<p><img src=\"huge.png\"></p>");
    }

    /** On a busy machine, a file's header comes as late as this. */
    @ParameterizedTest
    @ValueSource(strings = {"", " alt=\"A photo\"", " width=\"300\"", " height=\"300\""})
    void aPhotoIsDrawnThatIsMeasuredAfterItCameIntoView(String attributes) throws IOException {
        Semaphore mayAnswer = new Semaphore(0);
        HttpServer server = serve(mayAnswer::acquireUninterruptibly);
        try {
            load("<p>|</p><p><img src=\"" + urlOf(server) + "\"" + attributes + "></p>");
            await(() -> assertThat(js("document.querySelector('.markup-image').pmViewDesc.spec.isNear"))
                    .isEqualTo(true));
            Fx.awaitLayout(stage.getScene());
            mayAnswer.release(10);
            await(() -> assertThat(widthOfCopy()).isPositive());
        } finally {
            mayAnswer.release(10);
            server.stop(0);
        }
    }

    @ParameterizedTest
    @CsvSource({"100, false", "100, true", "1000, false", "1000, true"})
    void aFileThatHasChangedIsReadAgainWithItsDocument(int size, boolean otherBetween) throws IOException {
        String html = "<p><img src=\"chart.png\" width=\"100\"></p>";
        load(html);
        await(() -> assertThat(count(".markup-image-missing")).isOne());
        for (Color color : List.of(Color.RED, Color.BLUE, Color.RED)) {
            int[] pixels = new int[size * size];
            Arrays.fill(pixels, color == Color.RED ? 0xffff0000 : 0xff0000ff);
            Files.write(
                    folder.resolve("chart.png"),
                    ImageData.ofPixels(size, size, pixels).bytes());
            if (otherBetween) {
                load("");
            }
            load(html);
            await(() -> assertThat(drawnAt(0.5, 0.5).getRed()).isCloseTo(color.getRed(), within(0.1)));
            await(() -> assertThat(drawnAt(0.5, 0.5).getBlue()).isCloseTo(color.getBlue(), within(0.1)));
        }
    }

    @Test
    void aCopyFollowsTheSizeThatAStyleSheetGivesIt() {
        load("<p><img src=\"photo.jpg\" width=\"100\"></p>");
        await(() -> assertThat(widthOfCopy()).isEqualTo(100));
        Fx.awaitLayout(stage.getScene());
        js("document.head.appendChild(document.createElement('style')).append('img { min-width: 200px }')");
        await(() -> assertThat(widthOfCopy()).isEqualTo(200));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theViewFollowsTheCaretPastAPastedPhotoUnlessTheWriterHasScrolled(boolean scrolls) throws IOException {
        Semaphore mayAnswer = new Semaphore(0);
        HttpServer server = serve(mayAnswer::acquireUninterruptibly);
        try {
            load("<p>text</p>".repeat(100) + "<p>|</p>");
            onFx(() -> editor.pasteHtml("<p><img src=\"" + urlOf(server) + "\"></p><p>below</p>"));
            if (scrolls) {
                double before = number("scrollY");
                Desktop.click(Desktop.center(page(editor)), 4);
                await(() -> assertThat(number("scrollY")).isLessThan(before));
            }
            mayAnswer.release(10);
            await(() -> assertThat(widthOfCopy()).isPositive());
            await(() -> assertThat(js("document.querySelector('img[src]').complete"))
                    .isEqualTo(true));
            Fx.awaitLayout(stage.getScene());
            await(() -> assertThat(js("MU.view.coordsAtPos(MU.view.state.selection.head).top < innerHeight"))
                    .isEqualTo(!scrolls));
        } finally {
            mayAnswer.release(10);
            server.stop(0);
        }
    }

    @Test
    void theViewReachesAnEndThatAPhotoPushesDown() {
        load("<p>|</p>" + "<p>text</p>".repeat(400) + "<p><img src=\"photo.jpg\"></p><p>last</p>");
        Desktop.keys("ctrl+End");
        await(() -> assertThat(widthOfCopy()).isPositive());
        await(() -> assertThat(number("MU.view.coordsAtPos(MU.view.state.selection.head).top"))
                .isBetween(0.0, number("innerHeight")));
    }

    @Test
    void whatIsTypedBeforeATallPhotoIsInView() {
        onFx(() -> editor.setHtml("<p><img src=\"photo.jpg\" width=\"500\"></p>"));
        await(() -> assertThat(widthOfCopy()).isPositive());
        assertThat(number("scrollY")).isZero();
        Desktop.keys("a");
        await(() -> assertThat(number("MU.view.coordsAtPos(1).top")).isBetween(0.0, number("innerHeight") - 10));
    }

    @Test
    void theViewStaysStillWhenAPhotoAboveItArrives() throws IOException {
        Semaphore mayAnswer = new Semaphore(0);
        HttpServer server = serve(mayAnswer::acquireUninterruptibly);
        try {
            load("<p><img src=\"" + urlOf(server) + "\"></p>" + "<p>text</p>".repeat(100));
            js("scrollTo(0, 600)");
            String top = "document.querySelector('p:nth-child(30)').getBoundingClientRect().top";
            double before = number(top);
            mayAnswer.release();
            await(() -> assertThat(number("scrollY")).isGreaterThan(1200));
            await(() -> assertThat(js("document.querySelector('img[src]').complete"))
                    .isEqualTo(true));
            assertThat(number(top)).isCloseTo(before, within(1.0));
        } finally {
            mayAnswer.release(10);
            server.stop(0);
        }
    }
}
