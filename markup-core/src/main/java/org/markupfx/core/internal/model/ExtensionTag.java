package org.markupfx.core.internal.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.markupfx.core.Extension;

/**
 * One element of a host's extension.
 *
 * @param extension the extension's name
 * @param name the HTML tag's
 * @param attributes in the order in which the extension declares them
 */
public record ExtensionTag(String extension, String name, String styleClass, Map<String, String> attributes) {
    /** Leaves out the values of attributes that the extension does not declare. */
    public static ExtensionTag of(Extension extension, Map<String, String> values) {
        Map<String, String> attributes = new LinkedHashMap<>();
        for (String name : extension.getAttributeNames()) {
            String value = values.get(name);
            if (value != null) {
                attributes.put(name, TextNormalizer.normalize(value));
            }
        }
        return new ExtensionTag(
                extension.getName(),
                extension.getTag(),
                extension.getStyleClass(),
                Collections.unmodifiableMap(attributes));
    }
}
