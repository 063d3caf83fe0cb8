package org.markupfx.core;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.html.ExtensionTags;

/**
 * A row of the list that opens after a trigger character, and what choosing it puts in place of the typed text. Immutable.
 *
 * <pre>{@code
 * Suggestion.ofAtom("Support", mention, Map.of("data-id", "7"), "@Support").withDetail("support@example.org");
 * }</pre>
 */
public final class Suggestion {
    private final String label;
    private final String detail;
    private final String text;
    private final @Nullable Extension extension;
    private final Map<String, String> attributes;

    private Suggestion(
            String label, String detail, String text, @Nullable Extension extension, Map<String, String> attributes) {
        this.label = requireNonNull(label, "label");
        this.detail = requireNonNull(detail, "detail");
        this.text = requireNonNull(text, "text");
        this.extension = extension;
        this.attributes = Map.copyOf(requireNonNull(attributes, "attributes"));
    }

    /** Inserts literal text, in the formatting at the caret. */
    public static Suggestion ofText(String label, String text) {
        return new Suggestion(label, "", text, null, Map.of());
    }

    /**
     * Inserts an atom, and after an inline one a space. The text is the atom's, unless its extension makes that.
     *
     * @throws IllegalArgumentException if the extension is no atom, or does not allow an attribute
     */
    public static Suggestion ofAtom(String label, Extension extension, Map<String, String> attributes, String text) {
        Extension.Kind kind = requireNonNull(extension, "extension").getKind();
        if (kind != Extension.Kind.INLINE_ATOM && kind != Extension.Kind.BLOCK_ATOM) {
            throw new IllegalArgumentException(extension + " is no atom");
        }
        Suggestion suggestion = new Suggestion(label, "", text, extension, attributes);
        ExtensionTags.opening(extension, attributes);
        return suggestion;
    }

    /** The same suggestion with a muted text beside its label. */
    public Suggestion withDetail(String value) {
        return new Suggestion(label, value, text, extension, attributes);
    }

    /** What the list shows. */
    public String getLabel() {
        return label;
    }

    /** Empty when there is none. */
    public String getDetail() {
        return detail;
    }

    /** The text that is inserted, or the atom's. */
    public String getText() {
        return text;
    }

    /** The atom's extension; empty for text. */
    public Optional<Extension> getExtension() {
        return Optional.ofNullable(extension);
    }

    /** The atom's attributes. */
    public Map<String, String> getAttributes() {
        return attributes;
    }

    @Override
    public String toString() {
        return "Suggestion[" + label + "]";
    }
}
