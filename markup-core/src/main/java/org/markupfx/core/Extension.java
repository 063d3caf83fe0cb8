package org.markupfx.core;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.html.ExtensionRules;
import org.markupfx.core.internal.html.HostMarkup;

/**
 * An element of the host's own, which documents may then hold. Immutable.
 *
 * <pre>{@code
 * Extension field = Extension.inlineAtom("field", "span")
 *         .attribute("data-name")
 *         .text(attributes -> "{{" + attributes.get("data-name") + "}}")
 *         .build();
 * }</pre>
 *
 * <p>What could run or load anything is refused as it is declared, with an {@link IllegalArgumentException} that names it.
 */
public final class Extension {
    /** Where an element stands, and what it holds. */
    public enum Kind {
        /** Around a range of text, as a comment is. */
        MARK,
        /** In a line, and selected and deleted whole, as a mention is. */
        INLINE_ATOM,
        /** Around blocks, as a callout is. */
        BLOCK_CONTAINER,
        /** Between blocks, and selected and deleted whole, as a page break is. */
        BLOCK_ATOM,
        /** About the whole document, as an author's name is. It is saved first, is not shown, and the user cannot delete it. */
        METADATA
    }

    static {
        HostMarkup.accessBy(extension -> extension.markup);
    }

    private final String name;
    private final Kind kind;
    private final String tag;
    private final String styleClass;
    private final Map<String, Predicate<String>> attributes;
    private final @Nullable Function<Map<String, String>, String> text;
    private final HostMarkup markup;
    private final boolean selectedOnClick;

    private Extension(Builder builder) {
        markup = new HostMarkup(Map.copyOf(builder.adoptedElements), builder.adoptedComments, builder.writer);
        selectedOnClick = builder.selectedOnClick;
        name = builder.name;
        kind = builder.kind;
        tag = builder.tag;
        styleClass = builder.styleClass;
        attributes = new LinkedHashMap<>(builder.attributes);
        text = builder.text;
    }

    /** Starts a mark. A name is lower-case letters, digits and hyphens, and is saved in documents. */
    public static Builder mark(String name, String tag) {
        return new Builder(name, Kind.MARK, tag);
    }

    /** Starts an atom that stands in a line. */
    public static Builder inlineAtom(String name, String tag) {
        return new Builder(name, Kind.INLINE_ATOM, tag);
    }

    /** Starts a container of blocks. */
    public static Builder blockContainer(String name, String tag) {
        return new Builder(name, Kind.BLOCK_CONTAINER, tag);
    }

    /** Starts an atom that stands between blocks. */
    public static Builder blockAtom(String name, String tag) {
        return new Builder(name, Kind.BLOCK_ATOM, tag);
    }

    /** Starts data about the whole document, which is saved as a {@code meta} element. */
    public static Builder metadata(String name) {
        return new Builder(name, Kind.METADATA, "meta");
    }

    /** What documents and {@link ExtensionElement} know it by. */
    public String getName() {
        return name;
    }

    /** Where its elements stand. */
    public Kind getKind() {
        return kind;
    }

    /** Its elements' HTML tag. */
    public String getTag() {
        return tag;
    }

    /** Its elements' class. */
    public String getStyleClass() {
        return styleClass;
    }

    /** The attributes that its elements may have, in the order in which they are saved. */
    public List<String> getAttributeNames() {
        return List.copyOf(attributes.keySet());
    }

    /** Whether a click selects its atoms. */
    public boolean isSelectedOnClick() {
        return selectedOnClick;
    }

    /** Whether an element may have this attribute with this value. */
    public boolean allows(String attribute, String value) {
        Predicate<String> test = attributes.get(requireNonNull(attribute, "attribute"));
        return test != null && test.test(requireNonNull(value, "value")) && ExtensionRules.isSafe(attribute, value);
    }

    /** The text of an atom with these attributes; empty when each atom has a text of its own. */
    public Optional<String> textFor(Map<String, String> values) {
        return Optional.ofNullable(text).map(function -> function.apply(Collections.unmodifiableMap(values)));
    }

    @Override
    public String toString() {
        return name + " (" + kind + ")";
    }

    /** Builds an {@link Extension}. */
    public static final class Builder {
        private final String name;
        private final Kind kind;
        private final String tag;
        private final Map<String, Predicate<String>> attributes = new LinkedHashMap<>();
        private String styleClass;
        private @Nullable Function<Map<String, String>, String> text;
        private final Map<String, Function<ExistingElement, Optional<Map<String, String>>>> adoptedElements =
                new HashMap<>();
        private @Nullable Function<String, Optional<Map<String, String>>> adoptedComments;
        private @Nullable BiFunction<Map<String, String>, String, String> writer;
        private boolean selectedOnClick = true;

        private Builder(String name, Kind kind, String tag) {
            this.name = ExtensionRules.checkName(requireNonNull(name, "name"));
            this.kind = kind;
            this.tag = ExtensionRules.checkTag(requireNonNull(tag, "tag"), kind);
            styleClass = name;
        }

        /** The class for style sheets, by which existing markup is also recognised. By default it is the name. */
        public Builder styleClass(String value) {
            styleClass = ExtensionRules.checkClass(requireNonNull(value, "styleClass"));
            return this;
        }

        /** Allows an attribute with one of these values, or with any text when none are given. */
        public Builder attribute(String attribute, String... values) {
            List<String> allowed = List.of(requireNonNull(values, "values"));
            allow(attribute, value -> allowed.isEmpty() || allowed.contains(value));
            allowed.forEach(value -> ExtensionRules.checkValue(attribute, value));
            return this;
        }

        /** Allows an attribute whose whole value matches. */
        public Builder attribute(String attribute, Pattern values) {
            return allow(attribute, requireNonNull(values, "values").asMatchPredicate());
        }

        private Builder allow(String attribute, Predicate<String> values) {
            attributes.put(ExtensionRules.checkAttribute(requireNonNull(attribute, "attribute"), tag), values);
            return this;
        }

        /**
         * Makes an atom's text from its attributes, of which any may be missing. It is called on whichever thread reads a
         * document. Without this, each atom keeps the text that it was given.
         */
        public Builder text(Function<Map<String, String>, String> function) {
            if (!ExtensionRules.isAtom(kind) || tag.equals("hr")) {
                throw new IllegalArgumentException(name + " has no text of its own: it is not an atom, or is a rule");
            }
            text = requireNonNull(function, "function");
            return this;
        }

        /** With false, a click on an atom is only reported, and the selection stays. The next letter then does not replace the atom. */
        public Builder selectedOnClick(boolean value) {
            if (!ExtensionRules.isAtom(kind)) {
                throw new IllegalArgumentException(name + " is not an atom, so no click selects it");
            }
            selectedOnClick = value;
            return this;
        }

        /**
         * Reads the host's older elements with this tag as elements of the extension. The function gives the declared attributes that
         * one is to have, or nothing to leave it to the cleaner. A mark or container keeps what the element holds, and an atom its text.
         * It is called on whichever thread reads a document.
         */
        public Builder adoptElements(String oldTag, Function<ExistingElement, Optional<Map<String, String>>> function) {
            adoptedElements.put(
                    ExtensionRules.checkAdoptedTag(requireNonNull(oldTag, "oldTag")),
                    requireNonNull(function, "function"));
            return this;
        }

        /** Reads comments as atoms or metadata. The function gets all that stands between the comment's dashes, and answers as for {@link #adoptElements}. */
        public Builder adoptComments(Function<String, Optional<Map<String, String>>> function) {
            if (kind == Kind.MARK || kind == Kind.BLOCK_CONTAINER) {
                throw new IllegalArgumentException(name + " holds content, which a comment has none of");
            }
            adoptedComments = requireNonNull(function, "function");
            return this;
        }

        /**
         * Saves each element as the HTML that the function makes of its attributes and of the HTML in it. That is neither checked nor
         * cleaned, and the attributes' values are not escaped: <b>the host answers for its safety</b>. It is called on whichever thread
         * asks for a document. Markdown, mail, exports and the clipboard have the element as it was declared.
         */
        public Builder saveAs(BiFunction<Map<String, String>, String, String> function) {
            writer = requireNonNull(function, "function");
            return this;
        }

        /** The extension as it stands. */
        public Extension build() {
            return new Extension(this);
        }
    }
}
