package org.markupfx.core.internal.model;

/**
 * An element of an extension, a region or a text style.
 *
 * @param key tells it from other kinds of mark; marks nest in the order of their keys
 * @param name the HTML element's
 * @param attributes as they are written, each after a space
 * @param value a text style's, a footnote's label or an alert's kind; otherwise empty
 */
public record Tag(String key, String name, String attributes, String value) {
    public String opening() {
        return "<" + name + attributes + ">";
    }

    public String closing() {
        return name.equals("hr") ? "" : "</" + name + ">";
    }
}
