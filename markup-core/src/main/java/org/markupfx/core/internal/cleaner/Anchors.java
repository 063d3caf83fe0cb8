package org.markupfx.core.internal.cleaner;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.model.TextNormalizer;

/** Finds the places in a page that a link can go to. */
final class Anchors {
    /** Word's own bookmarks. */
    private static final Pattern MACHINE_MADE = Pattern.compile("_|OLE_LINK");

    private final ReadOptions options;

    /** The names that the page's own links go to. */
    private Set<String> linked = Set.of();

    Anchors(ReadOptions options) {
        this.options = options;
    }

    void noteLinksIn(Element body) {
        linked = body.getElementsByTag("a").stream()
                .map(link -> link.attr("href"))
                .filter(href -> href.length() > 1 && href.startsWith("#"))
                .map(href -> href.substring(1))
                .collect(Collectors.toSet());
    }

    /** The name that an element other than a heading gives its place. Any id does so, but only one that a link uses is meant to. */
    @Nullable
    String nameOf(Element element) {
        if (element.attributesSize() == 0 || Context.isHeading(element)) {
            return null;
        }
        String name = element.nameIs("a") ? element.attr("name") : "";
        boolean isBare = element.nameIs("a") && !element.hasAttr("href");
        if (!name.isBlank()
                && (linked.contains(name)
                        || (isBare && !MACHINE_MADE.matcher(name).lookingAt()))) {
            return TextNormalizer.normalize(name);
        }
        boolean isMeant = linked.contains(element.id())
                || (isBare && name.isEmpty() && !element.id().isBlank());
        return isMeant ? TextNormalizer.normalize(element.id()) : null;
    }

    /** A table of contents from Word links to anchors inside the headings. Such an anchor becomes the heading's id. */
    @Nullable
    String takeIdOf(Element heading) {
        if (heading.hasAttr("id") || linked.isEmpty()) {
            return Attributes.text(heading, "id");
        }
        for (Element anchor : heading.select("a")) {
            boolean isOurs = options.rules().layoutAllowed() && options.isEditorHtml() && !anchor.hasAttr("name");
            String name = isOurs ? null : nameOf(anchor);
            if (name != null && linked.contains(name)) {
                anchor.removeAttr("name").removeAttr("id");
                return name;
            }
        }
        return null;
    }
}
