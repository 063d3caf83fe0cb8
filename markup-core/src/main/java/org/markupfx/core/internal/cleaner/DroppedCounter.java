package org.markupfx.core.internal.cleaner;

import java.util.EnumMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.markupfx.core.DroppedContent;
import org.markupfx.core.internal.css.Declarations;

/** Counts what the cleaner drops, by kind, for the report to the host. */
final class DroppedCounter {
    private static final Pattern DEFAULT_COLOR =
            Pattern.compile("|black|windowtext|#000|#000000|rgb\\(0, ?0, ?0\\)|inherit|initial|auto");
    private static final Pattern DEFAULT_BACKGROUND = Pattern.compile(
            "|transparent|none|white|#fff|#ffffff|rgb\\(255, ?255, ?255\\)|rgba\\(0, ?0, ?0, ?0\\)|inherit|initial");

    private final Map<DroppedContent, Integer> counts = new EnumMap<>(DroppedContent.class);

    private final boolean keepsTextStyles;

    DroppedCounter(boolean keepsTextStyles) {
        this.keepsTextStyles = keepsTextStyles;
    }

    void note(DroppedContent kind) {

        counts.merge(kind, 1, Integer::sum);
    }

    void noteHead(Element head) {
        head.select("script").forEach(script -> note(DroppedContent.SCRIPTS));
        head.select("style, link[rel=stylesheet]").forEach(sheet -> note(DroppedContent.STYLE_SHEETS));
    }

    void noteAttributes(Element element, Declarations css) {
        if (element.attributesSize() == 0) {
            return;
        }
        boolean colored = !DEFAULT_COLOR
                        .matcher(css.getOr("color", element.attr("color")))
                        .matches()
                || !DEFAULT_BACKGROUND
                        .matcher(css.getOr("background-color", css.getOr("background", element.attr("bgcolor"))))
                        .matches();
        if (colored && !keepsTextStyles) {
            note(DroppedContent.COLORS);
        }
        boolean hasFont = !(css.get("font-family") + css.get("font-size") + css.get("font")).isEmpty()
                || (element.nameIs("font") && (element.hasAttr("face") || element.hasAttr("size")));
        if (hasFont && !keepsTextStyles) {
            note(DroppedContent.FONTS);
        }
        if (element.attributes().asList().stream()
                .anyMatch(attribute -> attribute.getKey().startsWith("on"))) {
            note(DroppedContent.SCRIPTS);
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
