package org.markupfx.core.internal.bridge;

import org.markupfx.core.DocumentRegion;

/** A region as the engine lists it. */
public record RegionState(String id, boolean locked, String styleClass, String promptText) {
    public DocumentRegion toRegion() {
        return DocumentRegion.editable(id)
                .withLocked(locked)
                .withStyleClass(styleClass)
                .withPromptText(promptText);
    }
}
