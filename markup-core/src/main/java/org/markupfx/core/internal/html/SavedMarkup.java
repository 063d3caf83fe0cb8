package org.markupfx.core.internal.html;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.markupfx.core.Extension;

/** Puts what the host saves its extensions as in their places. It reads only the format's own HTML, in which each {@code <} starts a tag. */
public final class SavedMarkup {
    private static final Pattern ATTRIBUTE = Pattern.compile(" ([^ =>]++)=\"([^\"]*+)\"");
    private static final Pattern VOID = Pattern.compile("<(?:br|hr|img|meta)[ >]");

    /** An element that is open: where it starts in the output, and its opening tag. */
    private record Open(int start, String tag) {}

    private final Map<String, Extension> saved = new HashMap<>();
    private final StringBuilder out = new StringBuilder();

    private SavedMarkup(FormatRules rules) {
        rules.extensions().stream()
                .filter(each -> HostMarkup.of(each).writer() != null)
                .forEach(each -> saved.put(each.getName(), each));
    }

    public static String of(String html, FormatRules rules) {
        SavedMarkup markup = new SavedMarkup(rules);
        return markup.saved.isEmpty() || !html.contains(BlockTags.MARKER) ? html : markup.rewrite(html);
    }

    private String rewrite(String html) {
        Deque<Open> open = new ArrayDeque<>();
        int end = 0;
        for (int start = html.indexOf('<'); start >= 0; start = html.indexOf('<', end)) {
            out.append(html, end, start);
            end = html.indexOf('>', start) + 1;
            String tag = html.substring(start, end);
            if (tag.startsWith("</")) {
                close(open.pop(), tag);
            } else {
                Open element = new Open(out.length(), tag);
                out.append(tag);
                if (VOID.matcher(tag).lookingAt()) {
                    close(element, "");
                } else {
                    open.push(element);
                }
            }
        }
        return out.append(html, end, html.length()).toString();
    }

    private void close(Open element, String closing) {
        Map<String, String> values = element.tag.contains(BlockTags.MARKER) ? attributesOf(element.tag) : Map.of();
        Extension extension =
                saved.get(values.getOrDefault(BlockTags.MARKER, values.getOrDefault(BlockTags.ATOM_MARKER, "")));
        if (extension == null) {
            out.append(closing);
            return;
        }
        values.keySet().retainAll(extension.getAttributeNames());
        String content = out.substring(element.start + element.tag.length());
        String own =
                requireNonNull(HostMarkup.of(extension).writer()).apply(Collections.unmodifiableMap(values), content);
        out.setLength(element.start);
        out.append(requireNonNull(own, () -> extension.getName() + " is saved as null"));
    }

    private static Map<String, String> attributesOf(String tag) {
        Map<String, String> values = new LinkedHashMap<>();
        ATTRIBUTE
                .matcher(tag)
                .results()
                .forEach(found -> values.put(found.group(1), HtmlOutput.unescape(found.group(2))));
        return values;
    }
}
