package org.markupfx.core;

import java.util.Map;
import java.util.Optional;

/** An element of a document that is being read, as an extension that {@linkplain Extension.Builder#adoptElements adopts} it sees it. */
public interface ExistingElement {
    /** Its attributes, with their names in lower case. One without a value, such as {@code checked}, has an empty one. */
    Map<String, String> getAttributes();

    /** The text in it. */
    String getText();

    /** The element with all that it holds, not cleaned. */
    String getOuterHtml();

    /** The text of a comment that follows it directly. If the element is adopted, the comment is then no longer in the document. */
    Optional<String> takeNextComment();
}
