package org.markupfx.control.internal.features.page;

import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import javafx.application.Platform;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.print.PrinterJob;
import javafx.scene.paint.Color;
import javafx.scene.web.WebView;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.engine.Engine;
import org.markupfx.control.internal.engine.EnginePage;
import org.markupfx.control.internal.features.images.ImageSources;
import org.markupfx.control.internal.features.settings.HostSettings;
import org.markupfx.control.internal.features.settings.Theme;

/** Sends the page each setting of {@link SettingTable} when its value changes. */
public final class PageSettings {
    private static final Duration IMAGES_TIMEOUT = Duration.ofSeconds(60);

    private final Engine engine;
    private final EnginePage page;
    private final HostSettings host;
    private final Theme theme;
    private final BooleanSupplier isDownloading;
    private final BooleanProperty printing = new SimpleBooleanProperty();
    private final Map<String, Setting<?>> settings;
    /** Empty at first, so that the first change sends every setting. */
    private final Map<String, @Nullable Object> sent = new HashMap<>();
    /** Follows {@link #latestLayout} after the layout pass. */
    private final ObjectProperty<PagePlacement> layout = new SimpleObjectProperty<>(PagePlacement.INITIAL);

    private PagePlacement latestLayout = PagePlacement.INITIAL;

    public PageSettings(
            Engine engine,
            EnginePage page,
            HostSettings host,
            Theme theme,
            ImageSources images,
            BooleanSupplier isDownloading) {
        this.engine = engine;
        this.page = page;
        this.host = host;
        this.theme = theme;
        this.isDownloading = isDownloading;
        settings = new SettingTable(host, theme, images, printing, layout).byName();
        Set<Observable> sources = Collections.newSetFromMap(new IdentityHashMap<>());
        settings.values().forEach(setting -> sources.addAll(setting.sources()));
        sources.forEach(this::sendOnChange);
        // Queued with the commands, so that it affects only those that were called after it.
        host.editable.addListener((unused, old, editable) -> engine.commands().setEditable(editable));
    }

    private void sendOnChange(Observable source) {
        // A property tells an invalidation listener only once until it is read, and nothing is read before the page is
        // up.
        if (source instanceof ObservableValue<?> property) {
            property.addListener((unused, old, now) -> send());
        } else {
            source.addListener(unused -> send());
        }
    }

    public void attach(WebView webView) {
        webView.zoomProperty().bind(host.zoom);
        send();
    }

    /** Says where the page lies in the control, how far it is scrolled for it, and whether all of it has room. */
    public void place(Point2D topLeft, double offset, boolean fits) {
        if (!latestLayout.origin().equals(topLeft) || fits != latestLayout.fitsContent()) {
            latestLayout = new PagePlacement(topLeft, offset, fits);
            // The page's answer may reach the delegate, which may not open a dialog during layout.
            Platform.runLater(() -> layout.set(latestLayout));
        }
    }

    /** Whether the page has nothing to scroll, because the control is as high as the document. */
    public boolean fitsContent() {
        return latestLayout.fitsContent();
    }

    /** Prints on a white background, with windowing off. */
    public void print(PrinterJob job) {
        if (!engine.isReady()) {
            throw new IllegalStateException("The editor cannot print before it is ready");
        }
        try {
            printing.set(true);
            awaitImages();
            if (engine.isConnected()) {
                page.webView().getEngine().print(job);
            }
        } finally {
            printing.set(false);
        }
    }

    /** Printing uses the original images, which the page loads only now. JavaFX's printing also waits in a nested loop. */
    private void awaitImages() {
        long deadline = System.nanoTime() + IMAGES_TIMEOUT.toNanos();
        Executor soon = CompletableFuture.delayedExecutor(20, TimeUnit.MILLISECONDS, Platform::runLater);
        while (Platform.canStartNestedEventLoop() && engine.now().isLoadingImages() && System.nanoTime() < deadline) {
            // Downloads have deadlines of their own.
            if (isDownloading.getAsBoolean()) {
                deadline = System.nanoTime() + IMAGES_TIMEOUT.toNanos();
            }
            Object key = new Object();
            soon.execute(() -> Platform.exitNestedEventLoop(key, null));
            Platform.enterNestedEventLoop(key);
        }
    }

    private void send() {
        Color fill = printing.get() ? Color.WHITE : theme.lookProperty().get().background();
        page.webViewIfStarted().ifPresent(webView -> webView.setPageFill(fill));
        if (!engine.isConnected()) {
            return;
        }
        Map<String, @Nullable Object> changed = current();
        changed.entrySet().removeAll(sent.entrySet());
        // Before the call, whose answer may reach a listener that changes another setting.
        sent.putAll(changed);
        if (!changed.isEmpty()) {
            engine.now().configure(changed);
        }
    }

    /** The value of every setting, by its name. */
    public Map<String, @Nullable Object> current() {
        Map<String, @Nullable Object> values = new HashMap<>();
        settings.forEach((name, setting) -> values.put(name, setting.value().get()));
        return values;
    }
}
