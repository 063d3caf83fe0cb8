package org.markupfx.viewer.internal.pictures;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.scene.Scene;
import org.markupfx.core.internal.Workers;
import org.markupfx.core.internal.downloads.Downloads;
import org.markupfx.core.internal.images.FileReads;

/**
 * The pictures of all the viewers in one scene. A list's cells show a message in turn, and none of them has to load its pictures
 * again. It is used on the JavaFX thread.
 */
final class PictureCache {
    /** For pictures that no node shows. */
    private static final long MOST_UNUSED_BYTES = 32L << 20;

    /** A picture's node is made anew when its paragraph changes, and its download should outlast that. */
    private static final long GRACE_MILLIS = 500;

    final Downloads downloads = new Downloads();
    final FileReads files = new FileReads();
    final Executor measuring = Workers.single("image sizes");
    final Executor decoding = Workers.single("image copies");

    private final Map<String, Picture> pictures = new HashMap<>();

    /** With their sizes in bytes. The one that was shown longest ago comes first. */
    private final Map<Picture, Long> unused = new LinkedHashMap<>();

    private long unusedBytes;

    private PictureCache() {
        downloads.setUserAgent("Mozilla/5.0 (compatible; MarkupFX)");
    }

    static PictureCache of(Scene scene) {
        return (PictureCache) scene.getProperties().computeIfAbsent(PictureCache.class, key -> new PictureCache());
    }

    Picture use(String url, Runnable user) {
        Picture picture = pictures.computeIfAbsent(url, key -> new Picture(url, this));
        unusedBytes -= requireNonNullElse(unused.remove(picture), 0L);
        picture.users.add(user);
        return picture;
    }

    void release(Picture picture, Runnable user) {
        picture.users.remove(user);
        if (!picture.users.isEmpty()) {
            return;
        }
        if (picture.isDownloading()) {
            CompletableFuture.delayedExecutor(GRACE_MILLIS, TimeUnit.MILLISECONDS, Platform::runLater)
                    .execute(() -> {
                        if (pictures.getOrDefault(picture.url, picture).users.isEmpty()) {
                            downloads.cancel(picture.url);
                        }
                    });
        }
        unused.put(picture, picture.bytes());
        unusedBytes += picture.bytes();
        for (Iterator<Map.Entry<Picture, Long>> oldest = unused.entrySet().iterator();
                unusedBytes > MOST_UNUSED_BYTES && unused.size() > 1; ) {
            Map.Entry<Picture, Long> entry = oldest.next();
            unusedBytes -= entry.getValue();
            pictures.remove(entry.getKey().url);
            oldest.remove();
        }
    }
}
