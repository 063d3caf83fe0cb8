package org.markupfx.control.internal.features.images;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableBooleanValue;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.coordinator.Delegate;
import org.markupfx.control.internal.engine.Engine;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.Workers;
import org.markupfx.core.internal.bridge.ImageDisplayPlan;
import org.markupfx.core.internal.bridge.Upcall;
import org.markupfx.core.internal.downloads.Downloads;
import org.markupfx.core.internal.downloads.Downloads.Download;
import org.markupfx.core.internal.images.FileReads;
import org.markupfx.core.internal.images.ImageBytes;
import org.markupfx.core.internal.images.ImageData;
import org.markupfx.core.internal.images.ImageFile;
import org.markupfx.core.internal.images.RasterInfo;

/** Tells the page what each of its images is, and makes the copies that it draws of large, turned and WebP ones. */
public final class ScaledImages {
    /** WebView decodes this many in a few milliseconds. */
    private static final int MAX_ORIGINAL_PIXELS = 600_000;

    /** Headers that are read within this time hold their images' space from the first frame on. */
    private static final long WAIT_MILLIS = 30;

    /** A media type that a server names goes into a data URI only if it has this form. */
    private static final Pattern IMAGE_TYPE = Pattern.compile("(?i)image/([\\w.+-]+)");

    private final Engine engine;
    private final ObservableBooleanValue remoteAllowed;
    private final Downloads downloads = new Downloads();
    private final FileReads files = new FileReads();
    private final ExecutorService measuring = Workers.single("image sizes");
    private final ExecutorService copying = Workers.single("image copies");
    private final Queue<ImageDisplayPlan> found = new ConcurrentLinkedQueue<>();

    public ScaledImages(Engine engine, ObservableBooleanValue remoteAllowed) {
        this.engine = engine;
        this.remoteAllowed = remoteAllowed;
        remoteAllowed.addListener((unused, old, now) -> {
            if (!now) {
                downloads.keepOnly(List.of());
            }
        });
    }

    /** Servers then see the same program in the page's requests and in ours. */
    public void setUserAgent(String pages) {
        downloads.setUserAgent(pages);
    }

    public void measure(Upcall.ImagesWanted wanted) {
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(WAIT_MILLIS);
        CompletableFuture<Void> lastLocal = CompletableFuture.completedFuture(null);
        for (int id : wanted.ids()) {
            String url = engine.now().imageUrl(id, RasterInfo.HEADER_BYTES);
            if (url != null && ImageBytes.isRemote(url)) {
                ifAllowed(() -> downloads.get(url))
                        .thenApplyAsync(download -> factsOf(id, download), measuring)
                        .exceptionally(failure -> {
                            downloads.discard(url);
                            return placeholder(id, failure);
                        })
                        .thenAccept(this::tellSoon);
            } else if (url != null) {
                lastLocal = CompletableFuture.runAsync(() -> measureLocal(id, url), measuring);
            }
        }
        lastLocal
                .copy()
                .completeOnTimeout(null, deadline - System.nanoTime(), TimeUnit.NANOSECONDS)
                .join();
        tell();
    }

    private CompletableFuture<Download> ifAllowed(Supplier<CompletableFuture<Download>> download) {
        return remoteAllowed.get()
                ? download.get()
                : CompletableFuture.failedFuture(new IOException("remote images are no longer allowed"));
    }

    private void tellSoon(ImageDisplayPlan facts) {
        found.add(facts);
        Platform.runLater(this::tell);
    }

    private void tell() {
        List<ImageDisplayPlan> ready =
                Stream.generate(found::poll).takeWhile(Objects::nonNull).toList();
        if (!ready.isEmpty()) {
            engine.now().takeImageFacts(ready);
        }
    }

    /** Of a long data URI the page gives only the start, and the rest if the metadata is longer than that. */
    private void measureLocal(int id, String url) {
        ImageDisplayPlan facts = factsOf(id, url);
        if (facts.use() == ImageDisplayPlan.Use.ORIGINAL
                && facts.width() == 0
                && url.length() == RasterInfo.HEADER_BYTES) {
            Platform.runLater(() -> {
                String whole = engine.now().imageUrl(id, Integer.MAX_VALUE);
                if (whole != null) {
                    measuring.execute(() -> tellSoon(factsOf(id, whole)));
                }
            });
        } else {
            tellSoon(facts);
        }
    }

    private ImageDisplayPlan factsOf(int id, String url) {
        String version = ImageBytes.versionOf(url);
        String newUrl = url.startsWith("file:") ? ChangedFiles.newUrl(url, version) : null;
        try {
            return factsOf(id, ImageBytes.of(url, files).measure(), newUrl, version);
        } catch (Limit.Exceeded tooLarge) {
            return new ImageDisplayPlan(id, ImageDisplayPlan.Use.PLACEHOLDER, 0, 0, null, version);
        } catch (IOException | RuntimeException unreadable) {
            Delegate.LOG.debug(
                    "An image is left to the page: {}", unreadable.getClass().getSimpleName());
            return factsOf(id, Optional.empty(), newUrl, version);
        }
    }

    /** The page is given the bytes and never the address, as a request of WebView's would have no deadline. */
    private static ImageDisplayPlan factsOf(int id, Download download) {
        try {
            Optional<RasterInfo> photo = download.measure();
            return factsOf(id, photo, useOf(photo) == ImageDisplayPlan.Use.ORIGINAL ? original(download) : null, "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ImageDisplayPlan factsOf(
            int id, Optional<RasterInfo> photo, @Nullable String instead, String version) {
        return new ImageDisplayPlan(
                id,
                useOf(photo),
                photo.map(RasterInfo::width).orElse(0),
                photo.map(RasterInfo::height).orElse(0),
                instead,
                version);
    }

    private static ImageDisplayPlan placeholder(int id, Throwable failure) {
        Delegate.LOG.debug("An image was not downloaded: {}", nameOf(failure));
        return new ImageDisplayPlan(id, ImageDisplayPlan.Use.PLACEHOLDER, 0, 0, null, "");
    }

    private static ImageDisplayPlan.Use useOf(Optional<RasterInfo> photo) {
        if (photo.filter(RasterInfo::needsConversion).isPresent()) {
            return ImageDisplayPlan.Use.COPY;
        }
        // A copy of a GIF would not move.
        return photo.filter(each -> each.pixels() > MAX_ORIGINAL_PIXELS
                                && !each.format().equals("gif"))
                        .isPresent()
                ? ImageDisplayPlan.Use.SMALLER_COPY
                : ImageDisplayPlan.Use.ORIGINAL;
    }

    /** WebView may read an image that Java does not recognize. */
    private static String original(Download download) throws IOException {
        byte[] bytes = download.read(Integer.MAX_VALUE);
        Matcher named = IMAGE_TYPE.matcher(download.mediaType());
        return ImageData.recognize(bytes)
                .or(() -> named.lookingAt() && bytes.length > 0
                        ? Optional.of(new ImageData(bytes, named.group(1)))
                        : Optional.empty())
                .orElseThrow(() -> new IOException("it is no image"))
                .dataUri("");
    }

    public void copy(Upcall.ScaledImageWanted wanted) {
        String url = engine.now().imageUrl(wanted.id(), Integer.MAX_VALUE);
        if (url == null) {
            engine.now().takeScaledImage(wanted.id(), null);
            return;
        }
        copyOf(url, wanted.width()).whenComplete((copy, failure) -> {
            if (failure != null) {
                Delegate.LOG.debug("An image has no copy: {}", nameOf(failure));
            }
            Platform.runLater(() -> engine.now().takeScaledImage(wanted.id(), copy));
        });
    }

    /** For the image popover: a data URI, or null. A download is shared with the document, and ends as its own do. */
    public CompletableFuture<@Nullable String> preview(String source, int width) {
        String url = source.isEmpty() ? null : engine.now().resolveImage(source);
        return url == null
                ? CompletableFuture.completedFuture(null)
                : copyOf(url, width).handleAsync((copy, failure) -> copy, Platform::runLater);
    }

    private CompletableFuture<String> copyOf(String url, int width) {
        return ImageBytes.isRemote(url)
                ? ifAllowed(() -> downloads.getAtOnce(url)).thenApplyAsync(download -> copyOf(download, width), copying)
                : CompletableFuture.supplyAsync(() -> copyOf(ImageBytes.of(url, files), width), copying);
    }

    private static String copyOf(ImageFile file, int width) {
        try {
            return file.copy(width).dataUri("");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The original stands in for a copy of its full size, as for print, and for one that cannot be made. */
    private static String copyOf(Download download, int width) {
        try {
            if (download.measure()
                    .filter(photo -> photo.needsConversion() || width < photo.width())
                    .isPresent()) {
                try {
                    return download.copy(width).dataUri("");
                } catch (IOException undecodable) {
                    Delegate.LOG.debug("An image is left to the page: {}", nameOf(undecodable));
                }
            }
            return original(download);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The exception's message could hold the image's address, which is private to the document. */
    private static String nameOf(Throwable failure) {
        return Objects.requireNonNullElse(failure.getCause(), failure)
                .getClass()
                .getSimpleName();
    }

    public void prefer(Upcall.DownloadsNear near) {
        downloads.setNear(near.urls());
    }

    public void keepOnly(Upcall.DownloadsKept kept) {
        downloads.keepOnly(kept.urls());
    }

    public boolean isDownloading() {
        return downloads.isBusy();
    }

    public void dispose() {
        downloads.keepOnly(List.of());
        List.of(measuring, copying).forEach(ExecutorService::shutdownNow);
        files.close();
    }
}
