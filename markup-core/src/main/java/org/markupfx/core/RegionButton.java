package org.markupfx.core;

import static java.util.Objects.requireNonNull;

/**
 * A button that is drawn in a region, and never saved.
 *
 * @param id what the host knows it by
 * @param label its text
 */
public record RegionButton(String id, String label) {
    /** Refuses null. */
    public RegionButton {
        requireNonNull(id, "id");
        requireNonNull(label, "label");
    }
}
