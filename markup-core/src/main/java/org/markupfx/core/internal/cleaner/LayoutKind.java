package org.markupfx.core.internal.cleaner;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.markupfx.core.internal.css.Declarations;
import org.markupfx.core.internal.html.BlockTags;
import org.markupfx.core.internal.model.LayoutProperty;

/** The kinds of element that differ in the layout which they can keep. */
enum LayoutKind {
    PAGE("background-color", "margin|padding|(min-)?(width|height)|display"),
    PARAGRAPH(LayoutKind.BOX + "|clear|min-height", "vertical-align|display"),
    GROUP(LayoutKind.BOX + "|clear|min-height|float|display|vertical-align", ""),
    FIGURE(LayoutKind.BOX + "|clear|float", "display"),
    LIST("margin|padding|list-style-type", ""),
    ITEM("", "list-style-type|vertical-align"),
    TABLE(LayoutKind.BOX + "|clear|float|height|table-layout", ""),
    ROW("border(-top|-right|-bottom|-left)?$|height", "margin|padding|width|vertical-align"),
    CELL("border(?!-collapse|-spacing)|box-sizing|display|height|margin|(max-|min-)?width|padding|vertical-align", ""),
    /** Also a video or a frame. */
    PICTURE(
            "border(?!-collapse|-spacing)|clear|display|float|margin|(max-)?width|padding|vertical-align",
            "height|line-height"),
    LINK(LayoutKind.BOX + "|display|line-height|text-decoration|text-transform", "vertical-align"),
    /** A quote or a code block, which has the editor's look. */
    STYLED("", "margin|padding|border|line-height"),
    OTHER_BLOCK("", "vertical-align"),
    OTHER_INLINE("", "margin-top|margin-bottom|(max-|min-)?(width|height)|vertical-align");

    private static final String BOX = "background-color|border|box-sizing|margin|(max-|min-)?width|padding";

    /** What it keeps where layout is allowed. */
    @SuppressWarnings("ImmutableEnumChecker") // Neither set can be changed.
    final Set<LayoutProperty> kept;

    /** What it loses without a change in its look. */
    @SuppressWarnings("ImmutableEnumChecker")
    final Set<LayoutProperty> ignored;

    /** Each pattern matches the starts of the properties' names. */
    LayoutKind(String kept, String ignored) {
        this.kept = matching(kept);
        this.ignored = matching(ignored);
    }

    private static Set<LayoutProperty> matching(String starts) {
        return Stream.of(LayoutProperty.values())
                .filter(property -> !starts.isEmpty()
                        && Pattern.compile(starts).matcher(property.cssName()).lookingAt())
                .collect(Collectors.toUnmodifiableSet());
    }

    static LayoutKind of(Element element, Declarations css, boolean block) {
        return switch (element.normalName()) {
            case "html", "body" -> PAGE;
            case "figure" -> FIGURE;
            case "ul", "ol", "menu", "dir" -> LIST;
            case "li" -> ITEM;
            case "table" -> TABLE;
            case "tr" -> ROW;
            case "td", "th" -> CELL;
            case "img", "video", "audio", "iframe", "embed", "object" -> PICTURE;
            case "blockquote", "dd", "pre", "listing", "xmp", "plaintext" -> STYLED;
            case "hr", "thead", "tbody", "tfoot" -> OTHER_BLOCK;
            default ->
                block ? ofBlock(element, css) : element.nameIs("a") && element.hasAttr("href") ? LINK : OTHER_INLINE;
        };
    }

    private static LayoutKind ofBlock(Element element, Declarations css) {
        boolean isGroup = element.attributesSize() > 0
                && (element.hasClass(BlockTags.GROUP.get("class"))
                        || LayoutProperty.FLOAT.normalize(css.get("float")) != null
                        || css.get("display").equals("inline-block")
                        || (!element.nameIs("p") && !Context.isHeading(element) && BlockElements.holdsBlock(element)));
        return isGroup ? GROUP : PARAGRAPH;
    }
}
