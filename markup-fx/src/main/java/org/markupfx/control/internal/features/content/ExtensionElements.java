package org.markupfx.control.internal.features.content;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.engine.Engine;
import org.markupfx.core.Extension;
import org.markupfx.core.ExtensionElement;
import org.markupfx.core.internal.html.ExtensionTags;
import org.markupfx.core.internal.model.TextNormalizer;

/** Checks the host's elements against their declarations, and takes them to the engine as tags. */
public final class ExtensionElements {
    private final Engine engine;
    private final List<Extension> declared;
    private @Nullable ExtensionElement lastGiven;
    private @Nullable ExtensionElement lastChanged;

    public ExtensionElements(Engine engine, List<Extension> declared) {
        this.engine = engine;
        this.declared = declared;
    }

    private Extension named(String name) {
        return declared.stream()
                .filter(each -> each.getName().equals(name))
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new IllegalArgumentException(
                        "The extension " + name + " has not been added to getExtensions()"));
    }

    public void insert(Extension extension, Map<String, String> attributes, String text) {
        Extension known = named(extension.getName());
        String opening = ExtensionTags.opening(known, attributes);
        if (known.getKind() == Extension.Kind.METADATA) {
            engine.commands().addMetadata(opening);
        } else {
            engine.commands().insertElement(known.getKind(), opening, ExtensionTags.text(known, attributes, text));
        }
    }

    /** Inserts it in place of the query that the user has typed. */
    public void suggest(Extension extension, Map<String, String> attributes, String text) {
        Extension known = named(extension.getName());
        String opening = ExtensionTags.opening(known, attributes);
        engine.commands().suggestElement(known.getKind(), opening, ExtensionTags.text(known, attributes, text));
    }

    public void update(ExtensionElement element, Map<String, String> attributes, String text) {
        Extension known = named(element.name());
        String opening = ExtensionTags.opening(known, attributes);
        if (known.getKind() == Extension.Kind.METADATA) {
            engine.commands().replaceMetadata(element, opening);
        } else {
            engine.commands().updateElement(element, opening, ExtensionTags.text(known, attributes, text));
        }
    }

    /** Null removes the attribute. Several calls with the same element add up. */
    public void setAttribute(ExtensionElement element, String name, @Nullable String value) {
        Extension known = named(element.name());
        if (!known.getAttributeNames().contains(name) || value != null) {
            ExtensionTags.opening(known, Map.of(name, Objects.requireNonNullElse(value, "")));
        }
        engine.runWhenReady(() -> {
            ExtensionElement now = element.equals(lastGiven) && all(known).contains(lastChanged)
                    ? requireNonNull(lastChanged)
                    : element;
            Map<String, String> attributes = new HashMap<>(now.attributes());
            attributes.compute(name, (unused, old) -> value == null ? null : TextNormalizer.normalize(value));
            String opening = ExtensionTags.opening(known, attributes);
            String text = ExtensionTags.text(known, attributes, now.text());
            lastGiven = element;
            lastChanged = new ExtensionElement(now.name(), attributes, text, now.from(), now.to());
            if (known.getKind() == Extension.Kind.METADATA) {
                engine.now().replaceMetadata(now, opening);
            } else {
                engine.now().setElement(now, opening, text);
            }
        });
    }

    public void remove(ExtensionElement element) {
        // Only metadata has no place.
        if (element.to() == 0) {
            engine.commands().replaceMetadata(element, null);
        } else {
            engine.commands().removeElement(element);
        }
    }

    public List<ExtensionElement> all(Extension extension) {
        return List.copyOf(Objects.requireNonNullElse(engine.now().elements(extension.getName()), List.of()));
    }
}
