package org.markupfx.core;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.html.ExtensionRules;

/**
 * Describes a part of a document that the user can neither remove nor merge with another. Immutable.
 *
 * <pre>{@code
 * DocumentRegion.editable("summary").withPromptText("What happened?");
 * DocumentRegion.locked("signature").withStyleClass("signature");
 * }</pre>
 */
public final class DocumentRegion {
    private final String id;
    private final boolean locked;
    private final String styleClass;
    private final String promptText;

    private DocumentRegion(String id, boolean locked, String styleClass, String promptText) {
        if (!ExtensionRules.isRegionId(requireNonNull(id, "id"))) {
            throw new IllegalArgumentException(
                    "\"" + id + "\" cannot be a region's id: use up to 100 letters, digits and _.:-");
        }
        this.id = id;
        this.locked = locked;
        this.styleClass = styleClass.isEmpty() ? "" : ExtensionRules.checkClass(styleClass);
        this.promptText = promptText;
    }

    /** A region that the user can write in. An id is letters, digits and {@code _.:-}. */
    public static DocumentRegion editable(String id) {
        return new DocumentRegion(id, false, "", "");
    }

    /** A region that only the host can change. */
    public static DocumentRegion locked(String id) {
        return new DocumentRegion(id, true, "", "");
    }

    /** This region, locked or editable. */
    public DocumentRegion withLocked(boolean value) {
        return new DocumentRegion(id, value, styleClass, promptText);
    }

    /** This region with a class for style sheets; empty for none. */
    public DocumentRegion withStyleClass(String value) {
        return new DocumentRegion(id, locked, requireNonNull(value, "styleClass"), promptText);
    }

    /** This region with a hint that shows while it is empty. */
    public DocumentRegion withPromptText(String value) {
        return new DocumentRegion(id, locked, styleClass, requireNonNull(value, "promptText"));
    }

    /** What tells it from the document's other regions. */
    public String getId() {
        return id;
    }

    /** Whether only the host can change it. */
    public boolean isLocked() {
        return locked;
    }

    /** Its class, or empty. */
    public String getStyleClass() {
        return styleClass;
    }

    /** Its hint, or empty. */
    public String getPromptText() {
        return promptText;
    }

    private List<?> values() {
        return List.of(id, locked, styleClass, promptText);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DocumentRegion that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return (locked ? "locked" : "editable") + " region " + id;
    }
}
