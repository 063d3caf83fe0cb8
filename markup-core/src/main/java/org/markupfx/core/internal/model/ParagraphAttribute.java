package org.markupfx.core.internal.model;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.css.Declarations;

/**
 * One attribute of paragraphs and headings: how it is read from anyone's HTML, and how it is saved. Implement this and list
 * it in {@link ParagraphFormat#ATTRIBUTES}; {@link AlignmentAttribute} is the example to follow.
 *
 * <p>The writers need no change. Mail, export and the clipboard write it as it is saved. Markdown writes a paragraph that has
 * it as HTML, and plain text leaves it out.
 */
public interface ParagraphAttribute<T> {
    /**
     * A block element that is being read: a paragraph, or something around one.
     *
     * @param attributes gives an attribute's value, or an empty text
     * @param isOurs whether it is a paragraph or heading in the form in which the editor saves one
     */
    record Element(String tag, UnaryOperator<String> attributes, Declarations style, boolean isOurs) {}

    /** The CSS property or HTML attribute that it is saved as. */
    String name();

    /** Whether it is saved in the {@code style} attribute. */
    boolean isCss();

    /** The value for an element's content, given the value around the element. Null is none, and is the answer to a bad one. */
    @Nullable
    T read(Element element, @Nullable T inherited);

    String write(T value);

    /** Whether a paragraph would look the same without this value, which is then not saved. */
    default boolean isDefault(T value, ParagraphFormat format) {
        return false;
    }

    /**
     * Whether reading loses nothing of this HTML attribute, on a paragraph or on an element around one. HTML in a Markdown
     * file stays source text if it has an attribute that nothing keeps.
     */
    default boolean keeps(String attribute, String value, boolean isOnParagraph) {
        return !isCss() && attribute.equals(name());
    }
}
