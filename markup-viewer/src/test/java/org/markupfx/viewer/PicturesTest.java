package org.markupfx.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Semaphore;
import javafx.css.PseudoClass;
import javafx.scene.control.ListView;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.markupfx.core.ImageServer;
import org.markupfx.core.TestPhotos;
import org.markupfx.core.internal.images.ImageData;

class PicturesTest extends ViewerFixture {
    @TempDir
    Path folder;

    private static byte[] photo(int width, int height) throws IOException {
        return TestPhotos.jpeg(width, height, 1, ByteOrder.BIG_ENDIAN);
    }

    private List<String> pictures() {
        return fx(() -> all("markup-image").stream()
                .map(node -> ((ImageView) nodesIn(node)
                        .filter(ImageView.class::isInstance)
                        .findFirst()
                        .orElseThrow()))
                .map(view -> view.getImage() == null
                        ? view.getParent().getPseudoClassStates().contains(PseudoClass.getPseudoClass("missing"))
                                ? "missing " + drawn(view.getParent())
                                : "waiting"
                        : "%.0fx%.0f from %.0f"
                                .formatted(
                                        view.getFitWidth(),
                                        view.getFitHeight(),
                                        view.getImage().getWidth()))
                .toList());
    }

    private void awaitPictures(String... expected) {
        await(() -> assertThat(pictures()).containsExactly(expected));
    }

    @Test
    void aPhotoIsUprightAndDecodedAtTheSizeShown() throws IOException {
        Files.write(folder.resolve("phötö 100%.jpg"), TestPhotos.jpeg(1000, 4000, 6, ByteOrder.BIG_ENDIAN));
        onFx(() -> {
            viewer.setBaseDirectory(folder);
            viewer.setMaxWidth(400);
        });
        showHtml("<p><img src='phötö 100%.jpg'></p>");
        awaitPictures("400x100 from 400");
        change(() -> viewer.setMaxWidth(480));
        awaitPictures("480x120 from 480");
    }

    @Test
    void eachKindOfSourceAndFormat() throws IOException {
        Path file = Files.write(folder.resolve("a.jpg"), photo(60, 30));
        Path webp = Files.write(folder.resolve("b.webp"), TestPhotos.webp(20, 10));
        Path svg = Files.writeString(folder.resolve("c.svg"), "<svg xmlns='http://www.w3.org/2000/svg'/>");
        ByteArrayOutputStream gif = new ByteArrayOutputStream();
        javax.imageio.ImageIO.write(new java.awt.image.BufferedImage(8, 4, 1), "gif", gif);
        onFx(() -> viewer.getResources().put("logo", file.toUri().toURL()));
        showHtml(
                "<p><img src='%s'><img src=logo><img src='%s'><img src='%s'><img src='%s' alt=Chart><img src=a.jpg><img src='file://127.0.0.1/a.jpg' alt=Share></p>"
                        .formatted(file, webp.toUri(), new ImageData(gif.toByteArray(), "gif").dataUri(""), svg));
        awaitPictures(
                "60x30 from 60",
                "60x30 from 60",
                "20x10 from 20",
                "8x4 from 8",
                "missing Chart",
                "missing Image not available",
                "missing Share");
        change(() -> viewer.setBaseDirectory(folder));
        await(() -> assertThat(pictures().get(5)).isEqualTo("60x30 from 60"));
    }

    @Test
    void aChangedFileIsReadAgainWithTheNextDocumentAndACopyEmbedsIt() throws IOException {
        Files.write(folder.resolve("a.jpg"), photo(60, 30));
        onFx(() -> viewer.setBaseDirectory(folder));
        showMarkdown("![](a.jpg)\n\nSome text here");
        awaitPictures("60x30 from 60");
        Files.write(folder.resolve("a.jpg"), photo(40, 40));
        change(() -> viewer.setMarkdown("![](a.jpg)\n\nSome text here!"));
        awaitPictures("40x40 from 40");
        onFx(() -> {
            viewer.selectAll();
            viewer.copy();
        });
        assertThat(fx(() -> Clipboard.getSystemClipboard().getHtml()))
                .contains("data:image/jpeg;markupfx-src=a.jpg;base64,");
    }

    @Test
    void nothingIsRequestedUntilRemotePicturesAreAllowedAndThenOnlyOnce() throws IOException {
        try (ImageServer server = new ImageServer()) {
            server.on("/a.jpg", ImageServer.file(photo(60, 30)));
            String picture = "![far](" + server.on("/moved", ImageServer.redirect(308, "/a.jpg")) + ")";
            onFx(() -> viewer.setRemoteImagesAllowed(false));
            showMarkdown(picture);
            awaitPictures("missing far");
            assertThat(server.requests()).isEmpty();
            change(() -> viewer.setRemoteImagesAllowed(true));
            awaitPictures("60x30 from 60");
            change(() -> viewer.setMarkdown("Another message altogether"));
            assertThat(fx(() -> {
                        viewer.setMarkdown(picture);
                        stage.getScene().getRoot().layout();
                        return pictures();
                    }))
                    .as("in the first frame")
                    .containsExactly("60x30 from 60");
            assertThat(server.requests("/a.jpg")).hasSize(1);
        }
    }

    @Test
    void aStreamRequestsNoHalfAddressAndADownloadEndsWithItsDocument() throws IOException {
        try (ImageServer server = new ImageServer()) {
            showMarkdown("");
            String markdown = "See ![a](" + server.on("/slow.png", ImageServer.endless()) + ") and so on";
            change(() -> markdown.chars().forEach(next -> {
                viewer.appendMarkdown(Character.toString(next));
                stage.getScene().getRoot().layout();
            }));
            server.awaitRequests("/slow.png", 1);
            awaitPictures("waiting");
            change(() -> viewer.setMarkdown("Gone"));
            server.awaitHangUp("/slow.png");
            assertThat(server.requests()).hasSize(1);
        }
    }

    @Test
    void aCellGrowsWhenItsPictureComes() throws IOException {
        try (ImageServer server = new ImageServer()) {
            Semaphore allowed = new Semaphore(0);
            String url = server.on("/a.jpg", ImageServer.after(allowed, ImageServer.file(photo(200, 150))));
            ListView<String> list = fx(() -> SizeTest.listOf(List.of("![](" + url + ")", "Next")));
            show(() -> list);
            allowed.release();
            await(() -> assertThat(SizeTest.viewersIn(list).stream()
                            .mapToDouble(each -> each.localToScene(0, 0).getY())
                            .max()
                            .orElseThrow())
                    .isGreaterThan(150));
        }
    }
}
