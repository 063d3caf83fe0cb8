package org.markupfx.core.internal.cleaner;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.DroppedContent;
import org.markupfx.core.internal.css.Declarations;
import org.markupfx.core.internal.html.LinkPolicy;
import org.markupfx.core.internal.images.ImageData;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.Layout;
import org.markupfx.core.internal.model.Marks;

/** Reads the elements that stand within a line: links, images, line breaks, and what the format has no place for. */
final class InlineReader {
    private final boolean isEditorHtml;
    private final LinkPolicy links;
    private final Function<String, Optional<String>> images;
    private final DroppedCounter dropped;

    InlineReader(
            boolean isEditorHtml, LinkPolicy links, Function<String, Optional<String>> images, DroppedCounter dropped) {
        this.isEditorHtml = isEditorHtml;
        this.links = links;
        this.images = images;
        this.dropped = dropped;
    }

    /** Gives false when the element's children are still to be read. */
    boolean readWhole(Element element, Declarations css, Context context, InlineCollector line) {
        switch (element.normalName()) {
            case "br" -> {
                if (!element.hasClass("Apple-interchange-newline") && !element.hasClass("ProseMirror-trailingBreak")) {
                    line.add(new Inline.Break(context.marks()));
                }
            }
            case "img" -> readImage(element, css, context, line);
            case "script" -> {
                dropped.note(DroppedContent.SCRIPTS);
                // MathJax keeps a formula's TeX in one.
                if (element.attr("type").startsWith("math/tex")) {
                    line.addText(element.data(), context.marks(), Context.Spacing.COLLAPSED);
                }
            }
            case "math" -> {
                dropped.note(DroppedContent.MEDIA);
                if (MathText.holdsHtml(element)) {
                    return false;
                }
                line.addText(MathText.of(element), context.marks(), Context.Spacing.COLLAPSED);
            }
            case "style" -> dropped.note(DroppedContent.STYLE_SHEETS);
            case "title", "template", "annotation", "annotation-xml", "datalist", "noembed", "noframes", "xml" -> {}
            case "video", "audio", "iframe", "embed", "canvas" -> dropped.note(DroppedContent.MEDIA);
            case "svg" -> {
                dropped.note(DroppedContent.MEDIA);
                addWords(element.select("text, foreignObject").text(), context, line);
            }
            case "input", "select", "textarea", "button" -> {
                dropped.note(DroppedContent.FORMS);
                addWords(shownValue(element), context, line);
            }
            default -> {
                return readOpening(element, css, context, line);
            }
        }
        return true;
    }

    private boolean readOpening(Element element, Declarations css, Context context, InlineCollector line) {
        switch (element.normalName()) {
            case "q" -> line.addText("“", context.marks(), context.spacing());
            case "mark" -> dropped.noteHighlight();
            case "object", "applet" -> dropped.note(DroppedContent.MEDIA);
            default -> {}
        }
        if (!element.nameIs("span") || element.childrenSize() > 0) {
            return false;
        }
        // Word and browsers write runs of spaces and tabs as no-break spaces in a span.
        String blanks = element.wholeText().replace("\n", "");
        boolean standsForSpaces = css.get("mso-spacerun").equals("yes")
                || element.hasClass("Apple-converted-space")
                || (!isEditorHtml && element.attributesSize() == 0 && blanks.equals("\u00a0"));
        Integer tabs = Attributes.number(css.get("mso-tab-count"));
        if ((tabs == null && !standsForSpaces) || !blanks.replace('\u00a0', ' ').isBlank()) {
            return false;
        }
        line.addText(
                tabs != null ? "\t".repeat(Math.min(tabs, 20)) : blanks.replace('\u00a0', ' '),
                context.marks(),
                Context.Spacing.PRESERVED);
        return true;
    }

    void close(Element element, Context context, InlineCollector line) {
        if (element.nameIs("q")) {
            line.addText("”", context.marks(), context.spacing());
        }
    }

    Context linked(Element element, Context context) {
        if (!element.nameIs("a") || !element.hasAttr("href")) {
            return context;
        }
        String href = addressOf(element, "href");
        if (!links.allows(href)) {
            dropped.note(DroppedContent.LINKS);
            return context;
        }
        return context.with(context.marks().withLink(new Marks.Link(href, Attributes.text(element, "title"))));
    }

    /** A page's base element is not kept, so its relative addresses would lead nowhere. */
    private static String addressOf(Element element, String attribute) {
        String given = element.attr(attribute);
        boolean needsBase = element.baseUri().matches("(?is)https?://.*")
                && !given.isBlank()
                && !given.startsWith("#")
                && LinkPolicy.schemeOf(given) == null;
        String whole = needsBase ? element.absUrl(attribute) : "";
        return whole.isEmpty() ? given : whole;
    }

    private void readImage(Element image, Declarations css, Context context, InlineCollector line) {
        String given = addressOf(image, "src");
        Optional<String> src =
                image.hasAttr("src") && LinkPolicy.allowsImage(given) ? images.apply(given) : Optional.empty();
        if (src.isEmpty()) {
            dropped.note(DroppedContent.IMAGES);
            line.addText(image.attr("alt"), context.marks(), Context.Spacing.COLLAPSED);
            return;
        }
        ImageData.checkDataUri(src.get());
        line.add(new Inline.Image(
                src.get(),
                Attributes.text(image, "alt"),
                Attributes.text(image, "title"),
                size(image, css, "width"),
                size(image, css, "height"),
                Layout.NONE,
                context.marks()));
    }

    private static @Nullable Integer size(Element image, Declarations css, String name) {
        Integer given = Attributes.number(image, name);
        return given != null || css.points(name) < 1
                ? given
                : Integer.valueOf((int) Math.round(css.points(name) / 0.75));
    }

    private static String shownValue(Element control) {
        return switch (control.normalName()) {
            case "select" -> control.select("option").text();
            case "input" ->
                switch (control.attr("type").toLowerCase(Locale.ROOT)) {
                    case "hidden", "password", "file", "range", "color" -> "";
                    case "checkbox", "radio" -> control.hasAttr("checked") ? "☑" : "☐";
                    default -> control.attr("value");
                };
            default -> control.text();
        };
    }

    private static void addWords(String words, Context context, InlineCollector line) {
        if (!words.isEmpty()) {
            line.addText(" " + words + " ", context.marks(), Context.Spacing.COLLAPSED);
        }
    }
}
