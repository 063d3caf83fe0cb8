package org.markupfx.core;

import java.util.Map;

/**
 * One use of an {@link Extension} in a document, as it was when it was asked for.
 *
 * @param name the extension's name
 * @param attributes those that it has, of the ones that were declared
 * @param text an atom's text; empty for a mark or container
 * @param from where it starts, as in {@link Selection}
 * @param to where it ends
 */
public record ExtensionElement(String name, Map<String, String> attributes, String text, int from, int to) {
    /** Copies the attributes. */
    public ExtensionElement {
        attributes = Map.copyOf(attributes);
    }
}
