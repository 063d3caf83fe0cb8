package org.markupfx.control.internal.features.assets;

import java.net.MalformedURLException;
import java.net.URL;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.coordinator.Delegate;
import org.markupfx.control.internal.engine.Engine;
import org.markupfx.core.internal.html.LinkPolicy;

/** Puts the host's style sheets into the page, with the files that they name embedded. */
public final class HostStyles {
    private static final Pattern CSS_URL =
            Pattern.compile("url\\(\\s*+(?:\"([^\"]*+)\"|'([^']*+)'|([^)\\s]*+))\\s*+\\)");

    private final Engine engine;
    private final Delegate delegate;
    private final HostResources resources;
    private final Supplier<List<HostSource>> sheets;

    public HostStyles(Engine engine, Delegate delegate, HostResources resources, Supplier<List<HostSource>> sheets) {
        this.engine = engine;
        this.delegate = delegate;
        this.resources = resources;
        this.sheets = sheets;
        resources.onChange(this::apply);
    }

    public void apply() {
        if (engine.isConnected()) {
            engine.now().setStylesheets(read());
        }
    }

    public List<String> read() {
        return sheets.get().stream()
                .flatMap(sheet -> sheet.read("style sheet", delegate).map(css -> embedUrls(css, sheet)).stream())
                .toList();
    }

    /** A relative {@code url()} names a resource, or else a file beside the style sheet. */
    private String embedUrls(String css, HostSource sheet) {
        return CSS_URL.matcher(css).replaceAll(found -> {
            String name = Stream.of(found.group(1), found.group(2), found.group(3))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse("");
            boolean relative = LinkPolicy.schemeOf(name) == null && !name.startsWith("#") && !name.startsWith("//");
            Optional<String> uri = Optional.ofNullable(resources.uris().get(name))
                    .or(() -> relative ? resources.dataUri(name, beside(sheet, name)) : Optional.empty());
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
}
