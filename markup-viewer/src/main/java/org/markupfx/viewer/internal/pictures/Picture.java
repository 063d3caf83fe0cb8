package org.markupfx.viewer.internal.pictures;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.Executor;
import javafx.application.Platform;
import javafx.scene.image.Image;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.images.ImageBytes;
import org.markupfx.core.internal.images.ImageFile;
import org.markupfx.core.internal.images.RasterInfo;

/** One picture of a scene. Its header is read first, which gives its size, and then its pixels at the width that is wanted. */
final class Picture {
    private static final Logger LOG = System.getLogger("org.markupfx.viewer");

    /** {@code version} changes with a file's content. */
    private record Header(RasterInfo info, String version) {}

    final String url;

    /** Each is run when something about the picture has become known. A worker asks whether there are any. */
    final Set<Runnable> users = new CopyOnWriteArraySet<>();

    private final PictureCache cache;
    private @Nullable Header header;
    private @Nullable Image image;
    private int decodedWidth;
    private boolean isMissing;
    private boolean isBusy;
    private @Nullable Long checkedAt;

    Picture(String url, PictureCache cache) {
        this.url = url;
        this.cache = cache;
    }

    @Nullable
    RasterInfo info() {
        return header == null ? null : header.info;
    }

    @Nullable
    Image image() {
        return image;
    }

    boolean isMissing() {
        return isMissing;
    }

    boolean isDownloading() {
        return isBusy && ImageBytes.isRemote(url);
    }

    long bytes() {
        return 500L + url.length() + (image == null ? 0 : 4 * (long) (image.getWidth() * image.getHeight()));
    }

    /** For each document that is set, a picture that failed is tried again, and a file is looked at for changes. */
    void check(long documentSetAt) {
        boolean isDue = checkedAt == null || (checkedAt - documentSetAt < 0 && (isMissing || url.startsWith("file:")));
        if (isBusy || !isDue) {
            return;
        }
        checkedAt = System.nanoTime();
        load(cache.measuring, file -> {
            String version = ImageBytes.versionOf(url);
            Header read =
                    new Header(file.measure().orElseThrow(() -> new IOException("it is no image of pixels")), version);
            return () -> {
                decodedWidth = read.equals(header) ? decodedWidth : 0;
                header = read;
                isMissing = false;
            };
        });
    }

    /** Asks for pixels for so many across the screen. The ones that there are stay until those have come. */
    void want(int pixels) {
        RasterInfo info = info();
        int width = info == null ? 0 : Math.min(info.width(), pixels);
        if (info == null || isBusy || isMissing || width <= decodedWidth) {
            return;
        }
        load(cache.decoding, file -> {
            if (users.isEmpty()) {
                return () -> {};
            }
            Image decoded = decode(file, info, width);
            return () -> {
                image = decoded;
                decodedWidth = width;
            };
        });
    }

    /** JavaFX is given the file itself where it draws that rightly. A copy of a GIF would not move. */
    private static Image decode(ImageFile file, RasterInfo info, int width) throws IOException {
        boolean isGif = info.format().equals("gif");
        Image own = isGif || (width == info.width() && !info.needsConversion())
                ? new Image(
                        new ByteArrayInputStream(file.read((int) Limit.IMAGE_BYTES.max())),
                        width < info.width() ? width : 0,
                        0,
                        true,
                        true)
                : null;
        Image image = own != null && !own.isError()
                ? own
                : new Image(new ByteArrayInputStream(file.copy(width).bytes()));
        if (image.isError()) {
            throw new IOException("it is damaged", image.getException());
        }
        return image;
    }

    /** Runs on a worker, and gives what is then to be done on the JavaFX thread. */
    private interface Work {
        Runnable with(ImageFile file) throws IOException;
    }

    private void load(Executor worker, Work work) {
        isBusy = true;
        CompletableFuture<? extends ImageFile> file = ImageBytes.isRemote(url)
                ? cache.downloads.get(url)
                : CompletableFuture.supplyAsync(() -> ImageBytes.of(url, cache.files), worker);
        file.thenApplyAsync(
                        found -> {
                            try {
                                return work.with(found);
                            } catch (IOException e) {
                                throw new UncheckedIOException(e);
                            }
                        },
                        worker)
                .whenCompleteAsync(this::finish, Platform::runLater);
    }

    private void finish(@Nullable Runnable result, @Nullable Throwable failure) {
        isBusy = false;
        Throwable cause = failure == null ? null : requireNonNullElse(failure.getCause(), failure);
        if (result != null) {
            result.run();
        } else if (cause instanceof CancellationException) {
            checkedAt = null;
            if (!users.isEmpty()) {
                check(0);
            }
        } else {
            // The exception's message could hold the address, which is private to the document.
            LOG.log(
                    Level.DEBUG,
                    "A picture is not shown: {0}",
                    cause == null ? "" : cause.getClass().getSimpleName());
            cache.downloads.discard(url);
            isMissing = true;
            image = null;
            decodedWidth = 0;
        }
        users.forEach(Runnable::run);
    }
}
