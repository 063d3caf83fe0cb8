package org.markupfx.core.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.markupfx.core.Format;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.Marks;
import org.markupfx.core.internal.model.TextProperty;
import org.markupfx.core.internal.model.TextStyle;

/** The tags that marks, and the elements within a line, are saved with. */
public final class InlineTags {
    /** In the order in which they nest, outermost first. */
    public static final List<Format> FORMATS = List.of(
            Format.ITALIC,
            Format.STRIKE,
            Format.UNDERLINE,
            Format.SUBSCRIPT,
            Format.SUPERSCRIPT,
            Format.BOLD,
            Format.CODE);

    public static final HtmlTag BREAK = HtmlTag.of("br");
    public static final HtmlTag SOFT_BREAK = MarkdownElement.SOFT_BREAK.tag("br", BlockTags.MARKER);
    public static final HtmlTag KEYBOARD = MarkdownElement.KBD.tag("kbd", BlockTags.MARKER);
    public static final HtmlTag SOURCE = MarkdownElement.SOURCE.tag("code", BlockTags.ATOM_MARKER);
    public static final HtmlTag FORMULA = MarkdownElement.FORMULA.tag("span", BlockTags.ATOM_MARKER);

    private InlineTags() {}

    public static HtmlTag of(Inline.Image image) {
        return HtmlTag.of("img")
                .with("src", image.src())
                .with("alt", image.alt())
                .with("title", image.title())
                .with("width", image.width())
                .with("height", image.height())
                .with(image.layout());
    }

    public static HtmlTag of(Inline.Embed embed) {
        HtmlTag tag = HtmlTag.of(embed.kind().name().toLowerCase(Locale.ROOT))
                .with("src", embed.src())
                .with("title", embed.title())
                .with("poster", embed.poster())
                .with("width", embed.width())
                .with("height", embed.height())
                .with(embed.layout());
        return embed.kind() == Inline.Embed.Kind.IFRAME
                ? tag.with("sandbox", embed.sandbox()).with("frameborder", "0").with("allowfullscreen", "")
                : tag.with("controls", "");
    }

    public static HtmlTag of(Inline.Anchor anchor) {
        return HtmlTag.of("a").with("id", anchor.id());
    }

    public static HtmlTag of(Inline.FootnoteReference reference) {
        return MarkdownElement.FOOTNOTE_REF.tag("a", BlockTags.ATOM_MARKER).with("href", "#fn-" + reference.label());
    }

    public static HtmlTag of(Inline.ExtensionAtom atom) {
        return BlockTags.of(atom.tag(), true);
    }

    public static HtmlTag of(Marks.Link link) {
        return HtmlTag.of("a")
                .with("href", link.href())
                .with("title", link.title())
                .with(link.layout());
    }

    public static HtmlTag of(Format format) {
        return HtmlTag.of(
                switch (format) {
                    case BOLD -> "strong";
                    case ITALIC -> "em";
                    case UNDERLINE -> "u";
                    case STRIKE -> "s";
                    case CODE -> "code";
                    case SUBSCRIPT -> "sub";
                    case SUPERSCRIPT -> "sup";
                });
    }

    /** The tags of all its marks, outermost first. */
    public static List<HtmlTag> around(Inline inline) {
        return around(inline, (property, span) -> span);
    }

    /** As above, for a writer that adds to the spans of fonts and colours. */
    public static List<HtmlTag> around(Inline inline, BiFunction<TextProperty, HtmlTag, HtmlTag> adjust) {
        Marks marks = inline.marks();
        List<HtmlTag> tags = new ArrayList<>();
        if (marks.link() != null) {
            tags.add(of(marks.link()));
        }
        tags.addAll(spans(marks, adjust));
        for (Format format : FORMATS) {
            if (marks.has(format)) {
                tags.add(of(format));
            }
        }
        return tags;
    }

    /** The tags of the marks that are neither a link nor a format, outermost first. */
    public static List<HtmlTag> spans(Marks marks) {
        return spans(marks, (property, span) -> span);
    }

    private static List<HtmlTag> spans(Marks marks, BiFunction<TextProperty, HtmlTag, HtmlTag> adjust) {
        if (marks.extensions().isEmpty() && marks.style().equals(TextStyle.NONE) && !marks.keyboard()) {
            return List.of();
        }
        List<HtmlTag> tags = new ArrayList<>();
        marks.extensions().forEach(mark -> tags.add(BlockTags.of(mark, false)));
        for (TextProperty property : TextProperty.ALL) {
            String value = property.cssValueIn(marks.style());
            if (value != null) {
                tags.add(adjust.apply(property, HtmlTag.of("span").with("style", property.cssName() + ": " + value)));
            }
        }
        if (marks.keyboard()) {
            tags.add(KEYBOARD);
        }
        return tags;
    }
}
