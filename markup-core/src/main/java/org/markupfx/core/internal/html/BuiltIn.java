package org.markupfx.core.internal.html;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.ExtensionElement;
import org.markupfx.core.SelectionState;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.Marks;
import org.markupfx.core.internal.model.Tag;

/**
 * The elements that hold what Markdown can say beyond format version 1. They are marked as extensions are, with names
 * that no host can declare, so that other people's HTML is read as it always was.
 */
@SuppressWarnings("exports") // Only this module looks into the model.
public enum BuiltIn {
    /** What is not understood or not allowed, as inert text. In a line or as a block. */
    SOURCE,
    /** In a line, with its dollar signs, or as a block, without them. */
    FORMULA,
    FRONT_MATTER,
    FOOTNOTE,
    FOOTNOTE_REF,
    ALERT,
    /** Its first block, if a paragraph, is the summary. */
    DETAILS,
    KBD;

    public static final List<String> ALERT_KINDS = List.of("note", "tip", "important", "warning", "caution");

    /** Its key puts it after every extension and text style. */
    public static final Tag KEY = new Tag("~kbd", "kbd", KBD.markedBy(ExtensionTags.MARKER), "");

    private static final Pattern LABEL = Pattern.compile("[^ \t\r\n]+");

    private final String word = name().toLowerCase(Locale.ROOT).replace('_', '-');

    public String id() {
        return "md:" + word;
    }

    public boolean is(@Nullable Tag tag) {
        return tag != null && tag.key().equals(id());
    }

    /** The innermost element of this kind at the selection. */
    public Optional<ExtensionElement> in(SelectionState state) {
        return state.getElements().stream()
                .filter(element -> element.name().equals(id()))
                .reduce((outer, inner) -> inner);
    }

    private String markedBy(String marker) {
        return HtmlWriter.attribute("class", "markup-" + word) + HtmlWriter.attribute(marker, id());
    }

    private Tag tag(String name, String attributes, String value) {
        return new Tag(id(), name, markedBy(ExtensionTags.MARKER) + attributes, value);
    }

    /** For source, a formula or front matter. */
    public Block.Code block(@Nullable String language, String text) {
        return new Block.Code(tag("pre", "", ""), language, "", text);
    }

    /** For source or a formula. */
    public Inline.Atom atom(String text, Marks marks) {
        Tag tag = new Tag(id(), this == SOURCE ? "code" : "span", markedBy(ExtensionTags.ATOM_MARKER), "");
        return new Inline.Atom(tag, ExtensionTags.oneLine(text), marks);
    }

    public static Inline.Atom footnoteRef(String label, Marks marks) {
        String attributes =
                FOOTNOTE_REF.markedBy(ExtensionTags.ATOM_MARKER) + HtmlWriter.attribute("href", "#fn-" + label);
        return new Inline.Atom(
                new Tag(FOOTNOTE_REF.id(), "a", attributes, label), "[" + label + "]", marks.with((Marks.Link) null));
    }

    public static Tag footnote(String label) {
        return FOOTNOTE.tag(
                "div", HtmlWriter.attribute("id", "fn-" + label) + HtmlWriter.attribute("data-label", label), label);
    }

    public static Tag alert(String kind) {
        return ALERT.tag("blockquote", HtmlWriter.attribute("data-kind", kind), kind);
    }

    public static Tag details(boolean open) {
        return DETAILS.tag("details", open ? " open=\"\"" : "", open ? "open" : "");
    }

    /** The kind that an element is marked as, if it has that kind's tag and valid attributes. */
    static @Nullable BuiltIn of(Element element) {
        if (!ExtensionTags.isMarked(element)) {
            return null;
        }
        String id = element.attr(ExtensionTags.MARKER) + element.attr(ExtensionTags.ATOM_MARKER);
        return Stream.of(values())
                .filter(kind -> kind.id().equals(id) && kind.fits(element))
                .findFirst()
                .orElse(null);
    }

    private boolean fits(Element element) {
        return switch (this) {
            case SOURCE -> element.nameIs("pre") || element.nameIs("code");
            case FORMULA -> element.nameIs("pre") || element.nameIs("span");
            case FRONT_MATTER -> element.nameIs("pre");
            case FOOTNOTE ->
                element.nameIs("div") && LABEL.matcher(labelOf(element)).matches();
            case FOOTNOTE_REF ->
                element.nameIs("a") && LABEL.matcher(labelOf(element)).matches();
            case ALERT -> element.nameIs("blockquote") && ALERT_KINDS.contains(element.attr("data-kind"));
            case DETAILS -> element.nameIs("details");
            case KBD -> element.nameIs("kbd");
        };
    }

    static String labelOf(Element footnote) {
        return footnote.nameIs("a") ? footnote.attr("href").replaceFirst("^#fn-", "") : footnote.attr("data-label");
    }

    /** Markdown has these tags as they are. */
    public static String withPlainTags(String html) {
        return html.replace(KEY.opening(), "<kbd>")
                .replace(details(false).opening(), "<details>")
                .replace(details(true).opening(), "<details open>");
    }
}
