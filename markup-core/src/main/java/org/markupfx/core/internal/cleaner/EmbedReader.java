package org.markupfx.core.internal.cleaner;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.css.Declarations;
import org.markupfx.core.internal.html.LinkPolicy;
import org.markupfx.core.internal.model.Inline;

/** Reads a video, a sound or a frame, of which only the address, the title and the size are kept. */
final class EmbedReader {
    private static final Pattern WEB_ADDRESS = Pattern.compile("(?i)(https?:)?//[^/\\\\\\s]");
    private static final Pattern MEDIA_DATA = Pattern.compile("(?i)data:(video|audio)/");

    private EmbedReader() {}

    /** Null if its address is not allowed. A frame is a page that runs, so it must be on the web, and not beside the document. */
    static Inline.@Nullable Embed read(Element element, Declarations css, Context context) {
        Inline.Embed.Kind kind = element.nameIs("video") || element.attr("type").startsWith("video/")
                ? Inline.Embed.Kind.VIDEO
                : element.nameIs("audio") || element.attr("type").startsWith("audio/")
                        ? Inline.Embed.Kind.AUDIO
                        : Inline.Embed.Kind.IFRAME;
        String src = sourceOf(element).strip();
        boolean isAllowed = kind == Inline.Embed.Kind.IFRAME
                ? WEB_ADDRESS.matcher(src).lookingAt()
                : isFile(src) || MEDIA_DATA.matcher(src).lookingAt();
        if (!isAllowed) {
            return null;
        }
        String poster = kind == Inline.Embed.Kind.VIDEO ? InlineReader.addressOf(element, "poster") : "";
        return new Inline.Embed(
                kind,
                src,
                Attributes.text(element, "title"),
                isFile(poster) ? poster : null,
                InlineReader.size(element, css, "width"),
                InlineReader.size(element, css, "height"),
                sandboxOf(element),
                context.layout().box(),
                context.marks());
    }

    /** It keeps a frame from leading the page around it elsewhere, and never allows more than the frame's own did. */
    private static String sandboxOf(Element element) {
        List<String> own =
                List.of(element.attr("sandbox").toLowerCase(Locale.ROOT).split("\\s+"));
        return Stream.of("allow-scripts", "allow-same-origin", "allow-popups", "allow-presentation")
                .filter(right -> !element.hasAttr("sandbox") || own.contains(right))
                .collect(Collectors.joining(" "));
    }

    private static String sourceOf(Element element) {
        Element source = element.hasAttr("src") || element.hasAttr("data")
                ? element
                : element.selectFirst("source[src], embed[src]");
        return source == null ? "" : InlineReader.addressOf(source, source.hasAttr("src") ? "src" : "data");
    }

    private static boolean isFile(String address) {
        return !address.isBlank() && LinkPolicy.allowsImage(address) && !"data".equals(LinkPolicy.schemeOf(address));
    }

    /** Whether it has other formats or subtitles, which are not kept. */
    static boolean hasMore(Element element) {
        return element.select("source[src], track").size() > (element.hasAttr("src") ? 0 : 1);
    }

    static boolean hasSettings(Element element) {
        return Stream.of("allow", "autoplay", "loop", "muted").anyMatch(element::hasAttr);
    }

    /** What a browser shows if it cannot play it. If the end tag is missing, that is all that follows. */
    static boolean hasFallback(Element element) {
        return !(element.wholeText() + element.data()).isBlank() || element.selectFirst("img") != null;
    }
}
