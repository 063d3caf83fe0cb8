package org.markupfx.control;

import java.nio.file.Path;
import java.util.Map;
import javafx.geometry.Bounds;
import javafx.scene.control.ContextMenu;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.DroppedContent;
import org.markupfx.core.ExtensionElement;
import org.markupfx.core.MarkupError;
import org.markupfx.core.RangeMark;
import org.markupfx.core.RegionButton;
import org.markupfx.core.Transfer;

/**
 * Hears what happens in an editor, and can change what a paste, drop, dialog or context menu does.
 *
 * <pre>{@code
 * editor.setDelegate(new MarkupDelegate() {
 *     public void markupInput(MarkupEditorView view) {
 *         saveButton.setDisable(false);
 *     }
 * });
 * }</pre>
 *
 * <p>Calls come on the JavaFX application thread, after the editor's properties have changed. A method may call the
 * editor, open a modal dialog, or dispose the editor. What it throws is logged, and the editor does as the default would.
 */
public interface MarkupDelegate {
    /** The first document is about to be loaded. Called once. */
    default void markupWillLoad(MarkupEditorView view) {}

    /** The editor is ready, and the calls made before have run. Called once. */
    default void markupDidLoad(MarkupEditorView view) {}

    /** The document was edited, by the user or by a command. Setting a new document is not an edit. */
    default void markupInput(MarkupEditorView view) {}

    /** The selection moved, or what is true at it may have changed. */
    default void markupSelectionChanged(MarkupEditorView view) {}

    /** The user clicked in the document. */
    default void markupClicked(MarkupEditorView view) {}

    /** The document got the keyboard focus. */
    default void markupTookFocus(MarkupEditorView view) {}

    /** The document lost the keyboard focus. */
    default void markupLostFocus(MarkupEditorView view) {}

    /** The document's height changed. It is in pixels, zoom included and toolbar not. */
    default void markupHeightDidChange(MarkupEditorView view, double height) {}

    /** The user asked to follow a link. The editor scrolls to a heading or anchor, and opens nothing itself. */
    default void markupLinkActivated(MarkupEditorView view, String href) {}

    /** An edit made the first use of an image in the image directory. */
    default void markupImageAdded(MarkupEditorView view, Path image) {}

    /** An edit removed the last use of an image in the image directory. The file stays, for undo may want it back. */
    default void markupImageDeleted(MarkupEditorView view, Path image) {}

    /** Enter now goes to the next match. */
    default void markupSearchActivated(MarkupEditorView view) {}

    /** Enter edits the document again. */
    default void markupSearchDeactivated(MarkupEditorView view) {}

    /** A document that was set, pasted or dropped held things that the format cannot; the map counts them by kind. */
    default void markupContentDropped(MarkupEditorView view, Map<DroppedContent, Integer> dropped) {}

    /** An extension's element was clicked; of several, the innermost. The bounds are in the editor's coordinates. */
    default void markupElementClicked(MarkupEditorView view, ExtensionElement element, Bounds bounds) {}

    /** A range mark was clicked; of several, the shortest. It has its positions in the document, and the bounds are in the editor's coordinates. */
    default void markupRangeMarkClicked(MarkupEditorView view, RangeMark mark, Bounds bounds) {}

    /** A key or command changed a region. It follows {@link #markupInput}; the host's own changes to regions are not told. */
    default void markupRegionEdited(MarkupEditorView view, String regionId) {}

    /** Follows {@link #markupImageAdded} when the image came into a region. */
    default void markupRegionImageAdded(MarkupEditorView view, String regionId, Path image) {}

    /** Follows {@link #markupImageDeleted} when the image was in a region. */
    default void markupRegionImageDeleted(MarkupEditorView view, String regionId, Path image) {}

    /** A region's button was clicked or pressed by key. The bounds are in the editor's coordinates. */
    default void markupRegionButtonPressed(
            MarkupEditorView view, String regionId, RegionButton button, Bounds bounds) {}

    /** A key, paste or command was refused, because the text would have been longer than the maximum. */
    default void markupMaxLengthReached(MarkupEditorView view) {}

    /** A user script called {@code MU.postMessage}. A value that was not a string comes as JSON. */
    default void markupMessage(MarkupEditorView view, String message) {}

    /** Something failed with no caller to throw to. It has been logged too. */
    default void markupError(MarkupEditorView view, MarkupError error) {}

    /** Gives what is to be pasted: the argument, something else, or null to refuse. */
    default @Nullable Transfer markupWillPaste(MarkupEditorView view, Transfer transfer) {
        return transfer;
    }

    /** Gives what is to be dropped: the argument, something else, or null to refuse. */
    default @Nullable Transfer markupWillDrop(MarkupEditorView view, Transfer transfer) {
        return transfer;
    }

    /** Gives true when the host shows a dialog of its own, and false for the built-in one. */
    default boolean markupShowDialog(MarkupEditorView view, MarkupDialog dialog) {
        return false;
    }

    /** May change the items of a context menu that is about to show. A menu that is left empty does not show. */
    default void markupWillShowContextMenu(MarkupEditorView view, ContextMenu menu) {}
}
