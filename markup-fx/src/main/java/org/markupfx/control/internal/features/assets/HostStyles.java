package org.markupfx.control.internal.features.assets;

import static java.util.stream.Collectors.joining;

import java.net.MalformedURLException;
import java.net.URL;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.collections.ObservableSet;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.WritingAid;
import org.markupfx.control.internal.coordinator.Delegate;
import org.markupfx.control.internal.engine.Engine;
import org.markupfx.core.internal.css.StyleSheets;
import org.markupfx.core.internal.html.LinkPolicy;

/** Puts the host's style sheets into the page, with the files that they name embedded. */
public final class HostStyles {

    /** Its specificity is that of a type selector, so that any rule of the host's wins. */
    private static final String NUMBERING_BY_LEVEL = IntStream.range(1, 9)
            .mapToObj(depth -> ":where(%s) ol { list-style-type: %s }"
                    .formatted(
                            "ol ".repeat(depth),
                            List.of("decimal", "lower-alpha", "lower-roman").get(depth % 3)))
            .collect(joining("\n"));

    private final Engine engine;
    private final Set<WritingAid> aids;
    private final Delegate delegate;
    private final HostResources resources;
    private final Supplier<List<HostSource>> sheets;

    public HostStyles(
            Engine engine,
            Delegate delegate,
            HostResources resources,
            ObservableSet<WritingAid> aids,
            Supplier<List<HostSource>> sheets) {
        this.engine = engine;
        this.delegate = delegate;
        this.resources = resources;
        this.sheets = sheets;
        this.aids = aids;
        resources.onChange(this::apply);
        aids.addListener((Observable unused) -> apply());
    }

    public void apply() {
        if (engine.isConnected()) {
            engine.now().setStylesheets(read());
        }
    }

    public List<String> read() {
        Stream<String> hosts = sheets.get().stream()
                .flatMap(sheet -> sheet.read("style sheet", delegate).map(css -> embedUrls(css, sheet)).stream());
        return Stream.concat(
                        aids.contains(WritingAid.NUMBERING_BY_LEVEL) ? Stream.of(NUMBERING_BY_LEVEL) : Stream.empty(),
                        hosts)
                .toList();
    }

    /** A relative {@code url()} names a resource, or else a file beside the style sheet. */
    private String embedUrls(String css, HostSource sheet) {
        return StyleSheets.replaceUrls(css, name -> {
            boolean relative = LinkPolicy.schemeOf(name) == null && !name.startsWith("#") && !name.startsWith("//");
            return Optional.ofNullable(resources.uris().get(name))
                    .or(() -> relative ? resources.dataUri(name, beside(sheet, name)) : Optional.empty());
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
