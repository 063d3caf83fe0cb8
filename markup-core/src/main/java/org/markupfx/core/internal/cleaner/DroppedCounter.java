package org.markupfx.core.internal.cleaner;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.markupfx.core.DroppedContent;
import org.markupfx.core.internal.css.Declarations;
import org.markupfx.core.internal.model.Layout;
import org.markupfx.core.internal.model.LayoutProperty;

/** Counts what the cleaner drops, by kind, for the report to the host. */
final class DroppedCounter {
    private static final Pattern DEFAULT_COLOR =
            Pattern.compile("|black|windowtext|#000|#000000|rgb\\(0, ?0, ?0\\)|inherit|initial|auto");
    private static final Pattern DEFAULT_BACKGROUND = Pattern.compile(
            "|transparent|none|white|#fff|#ffffff|rgb\\(255, ?255, ?255\\)|rgba\\(0, ?0, ?0, ?0\\)|inherit|initial");

    private static final Set<String> TITLED = Set.of("a", "img", "video", "audio", "iframe");
    private static final Pattern READ_DATA = Pattern.compile("data-(checked|colwidth|list|tag|markupfx.*)");
    private static final Pattern MACHINE_COMMENT =
            Pattern.compile("\\s*+(\\[(if|endif)\\b|<!\\[endif|(Start|End)Fragment|\\?xml)");

    private final Map<DroppedContent, Integer> counts = new EnumMap<>(DroppedContent.class);

    private final boolean keepsTextStyles;

    DroppedCounter(boolean keepsTextStyles) {
        this.keepsTextStyles = keepsTextStyles;
    }

    void note(DroppedContent kind) {
        counts.merge(kind, 1, Integer::sum);
    }

    void noteHead(Element head) {
        head.children().stream().filter(CustomElements::isMarked).forEach(metadata -> note(DroppedContent.EXTENSIONS));
        head.select("script").forEach(script -> note(DroppedContent.SCRIPTS));
        head.select("style, link[rel=stylesheet]").forEach(sheet -> note(DroppedContent.STYLE_SHEETS));
    }

    /** For an element whose tag and style stand only for one of the format's own. */
    void noteAttributes(Element element, Declarations css) {
        if (element.attributesSize() > 0) {
            noteAttributes(element, css, keepsTextStyles, Layout.NONE, false);
        }
    }

    /** {@code box} is the layout that it keeps, and {@code fillsCells} says that its background is kept by cells. */
    void noteAttributes(Element element, Declarations css, boolean keepsStyles, Layout box, boolean fillsCells) {
        boolean losesInk = !keepsStyles
                && !box.has(LayoutProperty.COLOR)
                && !DEFAULT_COLOR
                        .matcher(css.getOr("color", element.attr("color")))
                        .matches();
        boolean losesFill = !keepsStyles
                && !fillsCells
                && !box.has(LayoutProperty.BACKGROUND_COLOR)
                && !DEFAULT_BACKGROUND.matcher(Backdrop.statedBy(element, css)).matches();
        if (losesInk || losesFill || Backdrop.hasPicture(element, css)) {
            note(DroppedContent.COLORS);
        }
        boolean hasFont = !(css.get("font-family") + css.get("font-size") + css.get("font")).isEmpty()
                || (element.nameIs("font") && (element.hasAttr("face") || element.hasAttr("size")));
        if (hasFont && !keepsStyles) {
            note(DroppedContent.FONTS);
        }
        if (element.attributes().asList().stream()
                .anyMatch(attribute -> attribute.getKey().startsWith("on"))) {
            note(DroppedContent.SCRIPTS);
        }
    }

    /** The windows of links and {@code data-} attributes count only in a document that is loaded. In a paste they were the other program's. */
    void noteMeaning(Element element, ReadOptions options) {
        boolean isLoaded = !options.isPaste() && !options.isOurPage();
        boolean hasMore = element.attributes().asList().stream().anyMatch(attribute -> switch (attribute.getKey()) {
            case "title" -> !attribute.getValue().isBlank() && !TITLED.contains(element.normalName());
            case "reversed" -> true;
            case "target", "download" ->
                isLoaded && element.nameIs("a") && !attribute.getValue().equals("_self");
            default ->
                isLoaded
                        && attribute.getKey().startsWith("data-")
                        && !READ_DATA.matcher(attribute.getKey()).matches();
        });
        if (hasMore && !CustomElements.isMarked(element)) {
            note(DroppedContent.ATTRIBUTES);
        }
    }

    /** A code block holds only text. The colours and weights of code that names its language or is pasted were a highlighter's. */
    void noteCode(Element pre, ReadOptions options) {
        boolean wasHighlighted = options.isPaste() || Attributes.language(pre) != null;
        for (Element part : pre.children().select("*")) {
            if (part.nameIs("a") && part.hasAttr("href") && part.hasText()) {
                note(DroppedContent.LINKS);
            } else if (part.is("sub, sup") || (!wasHighlighted && part.is("b, strong, i, em, u, s, del"))) {
                note(DroppedContent.FONTS);
            } else if (!wasHighlighted && part.is("font[color], [style*=color]")) {
                note(DroppedContent.COLORS);
            }
        }
    }

    /** Those of Word's and Outlook's conditions, and of the clipboard, say nothing. */
    void noteComment(Comment comment) {
        if (!comment.getData().isBlank()
                && !MACHINE_COMMENT.matcher(comment.getData()).lookingAt()) {
            note(DroppedContent.COMMENTS);
        }
    }

    Map<DroppedContent, Integer> counts() {
        return counts;
    }

    /** A {@code mark} element is a highlight. */
    void noteHighlight() {
        if (!keepsTextStyles) {
            note(DroppedContent.COLORS);
        }
    }
}
