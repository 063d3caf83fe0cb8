package org.markupfx.control.internal.features.images;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableBooleanValue;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.coordinator.Delegate;
import org.markupfx.control.internal.engine.Engine;
import org.markupfx.control.internal.engine.Workers;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.bridge.ImageFacts;
import org.markupfx.core.internal.bridge.Upcall;
import org.markupfx.core.internal.images.ImageData;
import org.markupfx.core.internal.images.Photo;

/** Tells the page what each of its images is, and makes the copies that it draws of large, turned and WebP ones. */
public final class ImageCopies {
    /** WebView decodes this many in a few milliseconds. */
    private static final int MOST_ORIGINAL_PIXELS = 600_000;

    /** Headers that are read within this time hold their images' space from the first frame on. */
    private static final long WAIT_MILLIS = 30;

    private static final int DOWNLOADS_AT_ONCE = 6;

    private final Engine engine;
    private final ImageBytes bytes;
    private final ExecutorService measuring = Workers.single("image sizes");
    private final ExecutorService downloading = Workers.pool("image downloads", DOWNLOADS_AT_ONCE);
    private final ExecutorService copying = Workers.single("image copies");
    private volatile boolean remoteAllowed;
    private volatile String userAgent = "";

    public ImageCopies(Engine engine, ObservableBooleanValue remote) {
        this.engine = engine;
        remoteAllowed = remote.get();
        remote.addListener((unused, old, now) -> remoteAllowed = now);
        bytes = new ImageBytes(() -> userAgent, () -> remoteAllowed);
    }

    /** Servers then see the same program in the page's requests and in ours. */
    public void setUserAgent(String pages) {
        userAgent = pages;
    }

    public void measure(Upcall.ImagesWanted wanted) {
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(WAIT_MILLIS);
        Queue<ImageFacts> found = new ConcurrentLinkedQueue<>();
        Runnable tell = () -> {
            List<ImageFacts> ready =
                    Stream.generate(found::poll).takeWhile(Objects::nonNull).toList();
            if (!ready.isEmpty()) {
                engine.now().takeImageFacts(ready);
            }
        };
        CompletableFuture<Void> lastLocal = CompletableFuture.completedFuture(null);
        for (int id : wanted.ids()) {
            String url = engine.now().imageUrl(id, Photo.HEADER_BYTES);
            if (url != null) {
                CompletableFuture<Void> work = CompletableFuture.runAsync(
                        () -> found.add(factsOf(id, url)), ImageBytes.isRemote(url) ? downloading : measuring);
                work.thenRun(() -> Platform.runLater(tell));
                lastLocal = ImageBytes.isRemote(url) ? lastLocal : work;
            }
        }
        lastLocal
                .copy()
                .completeOnTimeout(null, deadline - System.nanoTime(), TimeUnit.NANOSECONDS)
                .join();
        tell.run();
    }

    private ImageFacts factsOf(int id, String url) {
        String version = ImageBytes.versionOf(url);
        String newUrl = url.startsWith("file:") ? ChangedFiles.newUrl(url, version) : null;
        try (InputStream file = bytes.open(url)) {
            Photo photo = Photo.of(file.readNBytes(Photo.HEADER_BYTES)).orElse(null);
            ImageFacts.Use use = photo == null ? ImageFacts.Use.ORIGINAL : useOf(photo);
            String instead = use == ImageFacts.Use.ORIGINAL && ImageBytes.isRemote(url)
                    ? ImageData.recognize(bytes.download(url))
                            .map(image -> image.dataUri(""))
                            .orElse(null)
                    : newUrl;
            return new ImageFacts(
                    id, use, photo == null ? 0 : photo.width(), photo == null ? 0 : photo.height(), instead, version);
        } catch (Limit.Exceeded tooLarge) {
            return new ImageFacts(id, ImageFacts.Use.PLACEHOLDER, 0, 0, null, version);
        } catch (IOException | RuntimeException unreadable) {
            Delegate.LOG.debug(
                    "An image is left to the page: {}", unreadable.getClass().getSimpleName());
            return new ImageFacts(id, ImageFacts.Use.ORIGINAL, 0, 0, newUrl, version);
        }
    }

    private static ImageFacts.Use useOf(Photo photo) {
        Limit.IMAGE_PIXELS.check(photo.pixels());
        if (photo.needsCopy()) {
            return ImageFacts.Use.COPY;
        }
        // A copy of a GIF would not move.
        boolean isLarge =
                photo.pixels() > MOST_ORIGINAL_PIXELS && !photo.format().equals("gif");
        return isLarge ? ImageFacts.Use.SMALLER_COPY : ImageFacts.Use.ORIGINAL;
    }

    public void copy(Upcall.CopyWanted wanted) {
        String url = engine.now().imageUrl(wanted.id(), Integer.MAX_VALUE);
        if (url == null) {
            engine.now().takeImageCopy(wanted.id(), null);
            return;
        }
        CompletableFuture.supplyAsync(() -> copyOf(url, wanted.width()), copying)
                .whenComplete(
                        (copy, failure) -> Platform.runLater(() -> engine.now().takeImageCopy(wanted.id(), copy)));
    }

    private @Nullable String copyOf(String url, int width) {
        try (InputStream file = new BufferedInputStream(bytes.open(url))) {
            file.mark(Photo.HEADER_BYTES);
            // The file may have been replaced since it was measured.
            Photo photo =
                    Photo.of(file.readNBytes(Photo.HEADER_BYTES)).orElseThrow(() -> new IOException("it is no image"));
            Limit.IMAGE_PIXELS.check(photo.pixels());
            file.reset();
            return photo.copy(file.readAllBytes(), width).dataUri("");
        } catch (IOException | RuntimeException unreadable) {
            Delegate.LOG.debug("An image has no copy: {}", unreadable.getClass().getSimpleName());
            return null;
        }
    }

    public void forgetDownloads() {
        bytes.forget();
    }

    public void dispose() {
        List.of(measuring, downloading, copying).forEach(ExecutorService::shutdownNow);
        bytes.forget();
    }
}
