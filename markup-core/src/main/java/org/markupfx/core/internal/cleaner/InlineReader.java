package org.markupfx.core.internal.cleaner;

import java.util.Locale;
import java.util.Optional;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.DroppedContent;
import org.markupfx.core.internal.css.Declarations;
import org.markupfx.core.internal.html.LinkPolicy;
import org.markupfx.core.internal.images.ImageData;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.Layout;
import org.markupfx.core.internal.model.LayoutProperty;
import org.markupfx.core.internal.model.Marks;

/** Reads the elements that stand within a line: links, images, line breaks, and what the format has no place for. */
final class InlineReader {
    private final ReadOptions options;
    private final LinkPolicy links;
    private final DroppedCounter dropped;

    InlineReader(ReadOptions options, DroppedCounter dropped) {
        this.options = options;
        this.dropped = dropped;
        links = options.rules().links();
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
            case "video", "audio", "iframe", "embed" -> readEmbed(element, css, context, line);
            case "object" -> {
                return readEmbed(element, css, context, line);
            }
            case "canvas" -> dropped.note(DroppedContent.MEDIA);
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

    /** Says whether it is kept. */
    private boolean readEmbed(Element element, Declarations css, Context context, InlineCollector line) {
        Inline.Embed embed = options.rules().embedsAllowed() ? EmbedReader.read(element, css, context) : null;
        if (embed == null || EmbedReader.hasMore(element)) {
            dropped.note(DroppedContent.MEDIA);
        }
        if (embed != null) {
            line.add(embed);
            if (EmbedReader.hasSettings(element)) {
                dropped.note(DroppedContent.ATTRIBUTES);
            }
            if (EmbedReader.hasFallback(element)) {
                dropped.note(DroppedContent.HIDDEN_CONTENT);
            }
        }
        return embed != null;
    }

    private boolean readOpening(Element element, Declarations css, Context context, InlineCollector line) {
        switch (element.normalName()) {
            case "q" -> line.addText("“", context.marks(), context.spacing());
            case "mark" -> dropped.noteHighlight();
            case "small", "big" -> dropped.note(DroppedContent.FONTS);
            case "ruby" -> dropped.note(DroppedContent.LAYOUT);
            case "bdo" -> dropped.note(DroppedContent.ATTRIBUTES);
            case "applet" -> dropped.note(DroppedContent.MEDIA);
            default -> {}
        }
        if (!element.nameIs("span") || element.childrenSize() > 0) {
            return false;
        }
        // Word and browsers write runs of spaces and tabs as no-break spaces in a span.
        String blanks = element.wholeText().replace("\n", "");
        boolean standsForSpaces = css.get("mso-spacerun").equals("yes")
                || element.hasClass("Apple-converted-space")
                || (!options.isEditorHtml() && element.attributesSize() == 0 && blanks.equals("\u00a0"));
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
        Layout box =
                context.layout().kind() == LayoutKind.LINK ? context.layout().box() : Layout.NONE;
        // What is left of a pasted link's look is that of the page it was on.
        boolean isKept = !options.isPaste() || box.hasBorder() || box.has(LayoutProperty.BACKGROUND_COLOR);
        return context.with(context.marks()
                .withLink(new Marks.Link(href, Attributes.text(element, "title"), isKept ? box : Layout.NONE)));
    }

    /** A page's base element is not kept, so its relative addresses would lead nowhere. */
    static String addressOf(Element element, String attribute) {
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
        Optional<String> src = image.hasAttr("src") && LinkPolicy.allowsImage(given)
                ? options.images().apply(given)
                : Optional.empty();
        if (src.isEmpty()) {
            dropped.note(DroppedContent.IMAGES);
            line.addText(image.attr("alt"), context.marks(), Context.Spacing.COLLAPSED);
            return;
        }
        ImageData.checkDataUri(src.get());
        Layout box = context.layout().box();
        boolean takesOwnShape = box.has(LayoutProperty.WIDTH)
                || (options.rules().layoutAllowed()
                        && css.get("height").equals("auto")
                        && size(image, css, "width") != null);
        line.add(new Inline.Image(
                src.get(),
                Attributes.text(image, "alt"),
                Attributes.text(image, "title"),
                size(image, css, "width"),
                takesOwnShape ? null : size(image, css, "height"),
                box,
                context.marks()));
    }

    static @Nullable Integer size(Element image, Declarations css, String name) {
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
