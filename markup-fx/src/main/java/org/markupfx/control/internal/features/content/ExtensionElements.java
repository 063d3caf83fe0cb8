package org.markupfx.control.internal.features.content;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.markupfx.control.internal.engine.Engine;
import org.markupfx.core.Extension;
import org.markupfx.core.ExtensionElement;
import org.markupfx.core.internal.html.ExtensionTags;

/** Checks the host's elements against their declarations, and takes them to the engine as tags. */
public final class ExtensionElements {
    private final Engine engine;
    private final List<Extension> declared;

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
        engine.commands().insertElement(known.getKind(), opening, ExtensionTags.text(known, attributes, text));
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
        engine.commands().updateElement(element, opening, ExtensionTags.text(known, attributes, text));
    }

    public List<ExtensionElement> all(Extension extension) {
        return List.copyOf(Objects.requireNonNullElse(engine.now().elements(extension.getName()), List.of()));
    }
}
