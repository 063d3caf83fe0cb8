package org.markupfx.control.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.beans.Observable;
import netscape.javascript.JSException;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.MarkupError;
import org.markupfx.core.internal.bridge.Json;
import org.markupfx.core.internal.html.LinkPolicy;

/**
 * Puts the host's style sheets, scripts and resources into the page. All of it is read in Java and passed as data, which
 * works the same from a folder, a jar and a runtime image.
 */
public final class HostAssets {
    private static final Pattern CSS_URL =
            Pattern.compile("url\\(\\s*+(?:\"([^\"]*+)\"|'([^']*+)'|([^)\\s]*+))\\s*+\\)");

    /** Reads the view's lists, whose elements only its own package can open. */
    public record Sources(Supplier<List<HostSource>> stylesheets, Supplier<List<HostSource>> scripts) {}

    private final MarkupCoordinator editor;
    private final Sources sources;
    private final List<HostSource> scriptsRun = new ArrayList<>();
    private final Set<CompletableFuture<String>> waitingCalls = new HashSet<>();
    private @Nullable Map<String, String> resourceUris;

    HostAssets(MarkupCoordinator editor, Sources sources) {
        this.editor = editor;
        this.sources = sources;
        editor.view().getUserStylesheets().addListener((Observable unused) -> applyStylesheets());
        editor.view().getUserScripts().addListener((Observable unused) -> editor.inOrder(this::runNewScripts));
        editor.view().getResources().addListener((Observable unused) -> {
            resourceUris = null;
            applyStylesheets();
        });
        editor.whenReady().whenComplete((unused, failure) -> {
            if (failure != null) {
                List.copyOf(waitingCalls).forEach(call -> call.completeExceptionally(failure));
            }
        });
    }

    void applyStylesheets() {
        if (editor.page().isConnected()) {
            editor.call("setStylesheets", Json.write(stylesheets()));
        }
    }

    List<String> stylesheets() {
        return sources.stylesheets().get().stream()
                .flatMap(sheet -> read(sheet, "style sheet").map(css -> embedUrls(css, sheet)).stream())
                .toList();
    }

    void runNewScripts() {
        for (HostSource script : sources.scripts().get()) {
            if (scriptsRun.stream()
                    .noneMatch(run -> run.name().equals(script.name()) && Objects.equals(run.text(), script.text()))) {
                scriptsRun.add(script);
                read(script, "script").ifPresent(source -> run(script.name(), source));
            }
        }
    }

    private void run(String name, String source) {
        try {
            editor.call("beginScript", name);
            if (editor.page().isConnected()) {
                editor.page().runScript(source);
            }
        } catch (JSException e) {
            editor.report(MarkupError.Kind.SCRIPT, "The script " + name + " failed: " + e.getMessage(), e);
        }
    }

    public CompletionStage<String> callScript(String function, @Nullable Object[] args) {
        String json = Json.write(args);
        CompletableFuture<String> result = new CompletableFuture<>();
        waitingCalls.add(result);
        editor.inOrder(() -> {
            waitingCalls.remove(result);
            try {
                result.complete(String.valueOf(editor.page().call("callScript", function, json)));
            } catch (JSException e) {
                String message = "The script function " + function + " failed: " + e.getMessage();
                editor.report(MarkupError.Kind.SCRIPT, message, e);
                result.completeExceptionally(new IllegalStateException(message, e));
            }
        });
        return result;
    }

    /** The host's named resources as data URIs. */
    public Map<String, String> resourceUris() {
        if (resourceUris == null) {
            Map<String, String> uris = new HashMap<>();
            resourceUris = uris;
            new HashMap<>(editor.view().getResources())
                    .forEach((name, url) -> dataUri(name, url).ifPresent(uri -> uris.put(name, uri)));
            return uris;
        }
        return resourceUris;
    }

    /** A relative {@code url()} names a resource, or else a file beside the style sheet. */
    private String embedUrls(String css, HostSource sheet) {
        return CSS_URL.matcher(css).replaceAll(found -> {
            String name = Stream.of(found.group(1), found.group(2), found.group(3))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse("");
            boolean relative = LinkPolicy.schemeOf(name) == null && !name.startsWith("#") && !name.startsWith("//");
            Optional<String> uri = Optional.ofNullable(resourceUris().get(name))
                    .or(() -> relative ? dataUri(name, beside(sheet, name)) : Optional.empty());
            return Matcher.quoteReplacement(
                    uri.map(data -> "url(\"" + data + "\")").orElse(found.group()));
        });
    }

    @SuppressWarnings("deprecation") // URI cannot resolve against a jar: URL.
    private static @Nullable URL beside(HostSource sheet, String name) {
        try {
            return sheet.url() == null ? null : new URL(sheet.url(), name.replaceFirst("[?#].*", ""));
        } catch (MalformedURLException e) {
            return null;
        }
    }

    private Optional<String> dataUri(String name, @Nullable URL url) {
        try {
            byte[] bytes = HostSource.bytes(url);
            String path = requireNonNull(url).getPath();
            String type = path.endsWith(".svg")
                    ? "image/svg+xml"
                    : Objects.requireNonNullElse(
                            URLConnection.guessContentTypeFromName(path), "application/octet-stream");
            return Optional.of("data:" + type + ";base64," + Base64.getEncoder().encodeToString(bytes));
        } catch (IOException e) {
            editor.report(MarkupError.Kind.RESOURCE, "Cannot read the resource " + name + ": " + e.getMessage(), e);
            return Optional.empty();
        }
    }

    private Optional<String> read(HostSource source, String kind) {
        try {
            return Optional.of(source.read());
        } catch (IOException e) {
            editor.report(
                    MarkupError.Kind.RESOURCE,
                    "Cannot read the " + kind + " " + source.name() + ": " + e.getMessage(),
                    e);
            return Optional.empty();
        }
    }
}
