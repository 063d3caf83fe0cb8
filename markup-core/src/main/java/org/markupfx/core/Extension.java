package org.markupfx.core;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.html.ExtensionRules;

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
        BLOCK_ATOM
    }

    private final String name;
    private final Kind kind;
    private final String tag;
    private final String styleClass;
    private final Map<String, Predicate<String>> attributes;
    private final @Nullable Function<Map<String, String>, String> text;

    private Extension(Builder builder) {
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
            if (kind == Kind.MARK || kind == Kind.BLOCK_CONTAINER || tag.equals("hr")) {
                throw new IllegalArgumentException(name + " has no text of its own: it is not an atom, or is a rule");
            }
            text = requireNonNull(function, "function");
            return this;
        }

        /** The extension as it stands. */
        public Extension build() {
            return new Extension(this);
        }
    }
}
