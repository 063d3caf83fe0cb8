package org.markupfx.control.internal.features.assets;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URL;
import java.net.URLConnection;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.Observable;
import javafx.collections.ObservableMap;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.coordinator.Delegate;
import org.markupfx.core.MarkupError;

/** The host's named images and fonts as data URIs, which work the same from a folder, a jar and a runtime image. */
public final class HostResources {
    private final ObservableMap<String, URL> named;
    private final Delegate delegate;
    private final List<Runnable> listeners = new ArrayList<>();
    private @Nullable Map<String, String> uris;

    public HostResources(ObservableMap<String, URL> named, Delegate delegate) {
        this.named = named;
        this.delegate = delegate;
        named.addListener((Observable unused) -> {
            uris = null;
            listeners.forEach(Runnable::run);
        });
    }

    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    public boolean has(String name) {
        return named.containsKey(name);
    }

    public Map<String, String> uris() {
        if (uris == null) {
            Map<String, String> read = new HashMap<>();
            uris = read;
            new HashMap<>(named).forEach((name, url) -> dataUri(name, url).ifPresent(uri -> read.put(name, uri)));
            return read;
        }
        return uris;
    }

    Optional<String> dataUri(String name, @Nullable URL url) {
        try {
            byte[] bytes = HostSource.bytes(url);
            String path = requireNonNull(url).getPath();
            String type = path.endsWith(".svg")
                    ? "image/svg+xml"
                    : Objects.requireNonNullElse(
                            URLConnection.guessContentTypeFromName(path), "application/octet-stream");
            return Optional.of("data:" + type + ";base64," + Base64.getEncoder().encodeToString(bytes));
        } catch (IOException e) {
            delegate.report(MarkupError.Kind.RESOURCE, "Cannot read the resource " + name + ": " + e.getMessage(), e);
            return Optional.empty();
        }
    }
}
