package org.markupfx.control;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.onFx;
import static org.markupfx.core.ImageServer.after;
import static org.markupfx.core.ImageServer.endless;
import static org.markupfx.core.ImageServer.file;
import static org.markupfx.core.ImageServer.gzipped;
import static org.markupfx.core.ImageServer.redirect;
import static org.markupfx.core.ImageServer.whole;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.control.TextField;
import javafx.scene.image.ImageView;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.NewEditor;
import org.markupfx.core.ImageServer;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.TestPhotos;

@NewEditor
class RemoteImagesTest extends EditorFixture {
    private static final String COPIES = "img[style*=background-image]";

    private final Semaphore mayAnswer = new Semaphore(0);
    private ImageServer server;
    private byte[] turned;

    @BeforeEach
    void startServer() throws IOException {
        server = new ImageServer();
        turned = TestPhotos.jpeg(200, 100, 6, ByteOrder.BIG_ENDIAN);
    }

    @AfterEach
    void stopServer() throws IOException {
        mayAnswer.release(100);
        server.close();
    }

    private static String image(String url) {
        return "<p><img src=\"" + url + "\" width=\"100\"></p>";
    }

    private String images(String path, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> image(server.url(path + "?" + i)))
                .collect(joining());
    }

    private void awaitCopies(int count) {
        await(() -> assertThat(count(COPIES)).isEqualTo(count));
    }

    @Test
    void redirectedAndCompressedPhotosAreDrawnUpright() throws IOException {
        load(image(server.on("/a", redirect(308, server.on("/photo", gzipped(turned)))))
                + image(server.on("/b", redirect(307, server.on("/webp", gzipped(TestPhotos.webp(6, 4)))))));
        awaitCopies(2);
        assertThat(style(COPIES, "height")).isEqualTo("200px");
        assertThat(server.requests()).hasSize(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"another document", "dispose", "forbid"})
    void downloadsEnd(String how) {
        open(MarkupEditorView::new);
        server.on("/endless", endless());
        load(images("/endless", 2) + images("/hang", 18));
        server.awaitRequests("/endless", 2);
        server.awaitRequests("/hang", 4);
        onFx(() -> {
            switch (how) {
                case "dispose" -> editor.dispose();
                case "forbid" -> editor.setRemoteImagesAllowed(false);
                default -> editor.setHtml("");
            }
        });
        server.awaitHangUp("/endless");
        server.awaitHangUp("/hang");
        if (how.equals("another document")) {
            load(image(server.on("/a", file(turned))));
            awaitCopies(1);
        }
        assertThat(server.requests()).extracting(ImageServer.Request::target).doesNotHaveDuplicates();
    }

    private void preview(String url) {
        onFx(() -> {
            editor.perform(MarkupAction.IMAGE);
            lookup(".image-popover .text-field").<TextField>query().setText(url);
        });
    }

    @Test
    void thePopoversPreviewIsUprightAndItsDownloadServesTheDocument() throws IOException {
        preview(server.on("/a", redirect(308, server.on("/photo", gzipped(turned)))));
        ImageView picture = find(".preview .image-view");
        await(() -> assertThat(picture.getLayoutBounds().getWidth()).isEqualTo(55));
        Desktop.keys("Return");
        awaitCopies(1);
        assertThat(server.requests()).hasSize(2);
    }

    @Test
    void aPreviewsDownloadEndsWithTheEditor() {
        open(MarkupEditorView::new);
        preview(server.on("/endless", endless()));
        server.awaitRequests("/endless", 1);
        onFx(editor::dispose);
        server.awaitHangUp("/endless");
    }

    @Test
    void anImageComesThatIsAllowedAgain() {
        load(image(server.url("/a")));
        server.awaitRequests("/a", 1);
        server.on("/a", file(turned));
        onFx(() -> {
            editor.setRemoteImagesAllowed(false);
            editor.setRemoteImagesAllowed(true);
        });
        awaitCopies(1);
    }

    @Test
    void whatTheNextDocumentShowsTooIsNotDownloadedAgain() {
        String slow = image(server.on("/slow", after(mayAnswer, file(turned))));
        String quick = image(server.on("/quick", file(turned)));
        load(slow + quick + image(server.on("/endless", endless())));
        awaitCopies(1);
        server.awaitRequests("/endless", 1);
        load("<h1>Next</h1><blockquote>" + quick.replace("\"100\"", "\"20\"") + slow + "</blockquote>");
        server.awaitHangUp("/endless");
        mayAnswer.release();
        awaitCopies(2);
        assertThat(server.requests()).hasSize(3);
    }

    @Test
    void anImageThatWasLeftUnfinishedComesWhenItsDocumentIsBack() {
        String html = image(server.url("/a"));
        load(html);
        server.awaitRequests("/a", 1);
        load("");
        server.on("/a", file(turned));
        load(html);
        awaitCopies(1);
    }

    @Test
    void theImageThatIsScrolledToDoesNotWaitBehindOthers() {
        load(images("/hang", 20) + "<p>text</p>".repeat(200) + image(server.on("/a", file(turned))));
        server.awaitRequests("/hang", 6);
        js("scrollTo(0, 1e6)");
        awaitCopies(1);
        assertThat(server.requests("/hang"))
                .allMatch(request -> !request.connection().isClosed());
    }

    @Test
    void aFailureIsAPlaceholderUntilTheDocumentIsSetAgain() {
        String html = image(server.on("/a", whole(503, new byte[0])))
                + image(server.on("/page", file("<p>Sign in".getBytes(UTF_8), "Content-Type: text/html")))
                + image(server.on("/empty", file(new byte[0], "Content-Type: image/png")));
        load(html);
        await(() -> assertThat(count(".markup-image-missing img:not([src])")).isEqualTo(3));
        assertThat(server.requests()).hasSize(3);
        List.of("/a", "/page", "/empty").forEach(path -> server.on(path, file(turned)));
        load(html);
        awaitCopies(3);
        assertThat(count(".markup-image-missing")).isZero();
    }

    /** Java does not recognize a drawing behind so long a comment, and goes by the server's word. */
    @ParameterizedTest
    @ValueSource(ints = {0, 5000})
    void aDrawingIsShownWithNoRequestOfWebViews(int comment) {
        String svg = "<!--" + " ".repeat(comment) + "--><svg xmlns='http://www.w3.org/2000/svg' width='8' height='4'>"
                + "<rect width='8' height='4' fill='red'/></svg>";
        load(image(server.on("/a", file(svg.getBytes(UTF_8), "Content-Type: image/svg+xml; charset=utf-8"))));
        await(() -> {
            assertThat(style(".markup-image img", "height")).isEqualTo("50px");
            Point2D at = page(editor).screenToLocal(point(".markup-image", 0.5, 0.5));
            assertThat(page(editor).snapshot(null, null).getPixelReader().getColor((int) at.getX(), (int) at.getY()))
                    .isEqualTo(Color.RED);
        });
        assertThat(server.requests()).hasSize(1);
    }

    @Test
    void eachOfManyLargePhotosIsDownloadedOnce() throws IOException {
        server.on("/photo", file(Arrays.copyOf(TestPhotos.jpeg(800, 1600, 1, ByteOrder.BIG_ENDIAN), 4_800_000)));
        load(images("/photo", 20).replace("\"100\"", "\"200\""));
        await(() -> assertThat(count(".markup-image-copy")).isEqualTo(20));
        for (int i = 1; i <= 20; i++) {
            String paragraph = "p:nth-child(" + i + ")";
            js("document.querySelector('" + paragraph + "').scrollIntoView()");
            await(() -> assertThat(count(paragraph + " " + COPIES)).isOne());
        }
        assertThat(server.requests()).hasSize(20);
    }
}
