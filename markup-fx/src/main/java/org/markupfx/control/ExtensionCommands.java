package org.markupfx.control;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.Extension;
import org.markupfx.core.ExtensionElement;

/**
 * The elements of the host's own {@link Extension}s. Each command is one undo step, and throws
 * {@link IllegalArgumentException} for an extension that has not been added, or an attribute that it does not allow.
 * Changes to metadata are no undo steps, and work in a read-only editor too.
 */
public sealed interface ExtensionCommands permits MarkupEditorView {
    /**
     * The extensions that documents may hold. Add them before setting a document, or before the editor is ready. One that
     * is removed stays in the document until another is set.
     */
    default ObservableList<Extension> getExtensions() {
        return parts().settings.extensions;
    }

    /** Puts an atom in place of the selection, a mark on the selected text, or a container around the selected blocks. */
    default void insertElement(Extension extension, Map<String, String> attributes) {
        insertElement(extension, attributes, "");
    }

    /** Also gives a text: an atom's, unless its extension makes that, or one that a mark is put on in place of the selection. */
    default void insertElement(Extension extension, Map<String, String> attributes, String text) {
        parts().elements
                .insert(
                        requireNonNull(extension, "extension"),
                        requireNonNull(attributes, "attributes"),
                        requireNonNull(text, "text"));
    }

    /** Gives an element these attributes and no others. Nothing changes if it is no longer where it was. */
    default void updateElement(ExtensionElement element, Map<String, String> attributes) {
        updateElement(element, attributes, requireNonNull(element, "element").text());
    }

    /** Also gives an atom another text. */
    default void updateElement(ExtensionElement element, Map<String, String> attributes, String text) {
        parts().elements
                .update(
                        requireNonNull(element, "element"),
                        requireNonNull(attributes, "attributes"),
                        requireNonNull(text, "text"));
    }

    /**
     * Sets one attribute, or removes it for null, and keeps the others. It also works where the user cannot edit, and is then no
     * undo step. Nothing changes if the element is no longer where it was.
     */
    default void setElementAttribute(ExtensionElement element, String name, @Nullable String value) {
        parts().elements.setAttribute(requireNonNull(element, "element"), requireNonNull(name, "name"), value);
    }

    /** Deletes an atom, or takes away a mark or container and leaves what it held. To remove several, start with the last. */
    default void removeElement(ExtensionElement element) {
        parts().elements.remove(requireNonNull(element, "element"));
    }

    /** An extension's elements in order; none before the editor is ready. */
    default List<ExtensionElement> getElements(Extension extension) {
        return parts().elements.all(requireNonNull(extension, "extension"));
    }

    private EditorParts parts() {
        return ((MarkupEditorView) this).usableParts();
    }
}
