package org.markupfx.control;

import static java.util.Objects.requireNonNull;

import java.util.List;
import javafx.collections.ObservableMap;
import org.markupfx.core.DocumentRegion;
import org.markupfx.core.RegionButton;

/**
 * The parts of a document that the host lays out, such as the headings and fields of a form. These changes work on a locked
 * region and in a read-only editor too, and the user cannot undo them.
 *
 * <p>An id that the document lacks throws {@link IllegalArgumentException}. Before the editor is ready, that is told to
 * {@link MarkupDelegate#markupError} in its turn.
 */
public sealed interface RegionCommands permits MarkupEditorView {
    /**
     * Adds a region at the document's end. In an empty document it takes the place of the empty paragraph.
     *
     * @throws IllegalStateException unless {@link MarkupEditorView#regionsAllowedProperty()} is true
     * @throws IllegalArgumentException if the document has a region with its id
     */
    default void addRegion(DocumentRegion region, String html) {
        parts().regions.add(-1, requireNonNull(region, "region"), requireNonNull(html, "html"));
    }

    /** Adds a region before the one that has this index in {@link #getRegions()}, or at the end when that is their number. */
    default void addRegion(int index, DocumentRegion region, String html) {
        if (index < 0) {
            throw new IndexOutOfBoundsException(index);
        }
        parts().regions.add(index, requireNonNull(region, "region"), requireNonNull(html, "html"));
    }

    /** Gives the region with this one's id its lock, style class and prompt text. */
    default void updateRegion(DocumentRegion region) {
        parts().regions.update(requireNonNull(region, "region"));
    }

    /** Removes a region with all that it holds. */
    default void removeRegion(String id) {
        parts().regions.remove(requireNonNull(id, "id"));
    }

    /** Puts the caret at a region's start, and gives the editor the focus. */
    default void focusRegion(String id) {
        parts().regions.select(requireNonNull(id, "id"));
        ((MarkupEditorView) this).requestFocus();
    }

    /** The regions in order; none before the editor is ready. */
    default List<DocumentRegion> getRegions() {
        return parts().regions.all();
    }

    /**
     * What a region holds, as a document of its own.
     *
     * @throws IllegalStateException if the editor is not ready
     */
    default String getRegionHtml(String id) {
        return parts().regions.html(requireNonNull(id, "id"));
    }

    /** Replaces what a region holds by any HTML. */
    default void setRegionHtml(String id, String html) {
        parts().regions.setHtml(requireNonNull(id, "id"), requireNonNull(html, "html"));
    }

    /** The buttons of regions, by the regions' ids. They belong to the editor, and show in any document that has the region. */
    default ObservableMap<String, List<RegionButton>> getRegionButtons() {
        return parts().settings.regionButtons;
    }

    private EditorParts parts() {
        return ((MarkupEditorView) this).usableParts();
    }
}
