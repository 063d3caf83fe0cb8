package org.markupfx.control.internal.coordinator;

import java.nio.file.Path;
import java.util.Map;
import javafx.geometry.Bounds;
import javafx.scene.control.ContextMenu;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.MarkupDialog;
import org.markupfx.core.DroppedContent;
import org.markupfx.core.ExtensionElement;
import org.markupfx.core.MarkupError;
import org.markupfx.core.RangeMark;
import org.markupfx.core.RegionButton;
import org.markupfx.core.Transfer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The host's {@code MarkupDelegate} as the parts see it: with no editor to pass, never absent, and never throwing. */
public interface Delegate {
    Logger LOG = LoggerFactory.getLogger("org.markupfx.control.MarkupEditorView");

    void willLoad();

    void didLoad();

    void input();

    void selectionChanged();

    void clicked();

    void focusChanged(boolean focused);

    void heightChanged(double height);

    void linkActivated(String href);

    void imageAdded(Path image, @Nullable String regionId);

    void imageDeleted(Path image, @Nullable String regionId);

    void elementClicked(ExtensionElement element, Bounds bounds);

    void rangeMarkClicked(RangeMark mark, Bounds bounds);

    void regionEdited(String id);

    void regionButtonPressed(String id, RegionButton button, Bounds bounds);

    void maxLengthReached();

    void searchActiveChanged(boolean active);

    void contentDropped(Map<DroppedContent, Integer> dropped);

    void message(String message);

    void error(MarkupError error);

    @Nullable
    Transfer willPaste(Transfer transfer);

    @Nullable
    Transfer willDrop(Transfer transfer);

    boolean showsDialog(MarkupDialog dialog);

    void willShowContextMenu(ContextMenu menu);

    /** Logs an error, and tells of it. */
    default void report(MarkupError.Kind kind, String message, @Nullable Throwable cause) {
        LOG.warn("{}: {}", kind, message);
        error(new MarkupError(kind, message, cause));
    }
}
