package org.markupfx.control.internal.features.images;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.regex.Pattern;
import javafx.application.Platform;
import javafx.beans.value.ObservableBooleanValue;
import org.markupfx.control.internal.coordinator.Delegate;
import org.markupfx.control.internal.engine.Engine;
import org.markupfx.control.internal.engine.Workers;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.bridge.Upcall;
import org.markupfx.core.internal.images.ImageData;

/** WebView draws no WebP. When an image fails there, this looks whether it is one, and gives the page a PNG of it. */
public final class WebPCopies {
    /** A browser leaves these signs as they are. */
    private static final Pattern NOT_IN_URIS = Pattern.compile("[|^`{}\\[\\]\\\\]|%(?!\\p{XDigit}{2})");

    private static final int TIMEOUT_MILLIS = 15_000;

    private final Engine engine;
    private final ObservableBooleanValue remoteAllowed;
    private final ExecutorService worker = Workers.single("images");

    public WebPCopies(Engine engine, ObservableBooleanValue remoteAllowed) {
        this.engine = engine;
        this.remoteAllowed = remoteAllowed;
    }

    /** Takes a URL that the page was allowed to load. */
    public void tryFor(Upcall.ImageFailed failed) {
        if (worker.isShutdown() || (failed.url().startsWith("http") && !remoteAllowed.get())) {
            return;
        }
        worker.execute(() -> {
            try {
                ImageData image = read(failed.url());
                if (image.format().equals("webp")) {
                    String copy = image.asPng().dataUri("");
                    Platform.runLater(() -> engine.now().showImageCopy(failed.id(), copy));
                }
            } catch (IOException | IllegalArgumentException unusable) {
                Delegate.LOG.debug("An image keeps its placeholder", unusable);
            }
        });
    }

    private static ImageData read(String url) throws IOException {
        if (url.startsWith("data:")) {
            return ImageData.ofDataUri(url).orElseThrow(() -> new IOException("it is no image"));
        }
        URI uri = URI.create(NOT_IN_URIS
                .matcher(url.replaceFirst(url.startsWith("file:") ? "[?#].*" : "#.*", ""))
                .replaceAll(sign -> "%%%02X".formatted((int) sign.group().charAt(0))));
        if (url.startsWith("file:")) {
            return ImageData.read(Path.of(uri));
        }
        URLConnection connection = uri.toURL().openConnection();
        connection.setConnectTimeout(TIMEOUT_MILLIS);
        connection.setReadTimeout(TIMEOUT_MILLIS);
        try (InputStream bytes = connection.getInputStream()) {
            return ImageData.of(bytes.readNBytes((int) Limit.IMAGE_BYTES.most() + 1));
        }
    }

    public void dispose() {
        worker.shutdownNow();
    }
}
