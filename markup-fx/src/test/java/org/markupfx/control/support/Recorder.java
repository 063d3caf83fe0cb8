package org.markupfx.control.support;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.geometry.Bounds;
import org.markupfx.control.MarkupDelegate;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.core.DroppedContent;
import org.markupfx.core.ExtensionElement;
import org.markupfx.core.MarkupError;
import org.markupfx.core.RangeMark;
import org.markupfx.core.RegionButton;
import org.markupfx.core.Selection;

/** A delegate that notes what it hears. */
public class Recorder implements MarkupDelegate {
    public final List<String> events = new CopyOnWriteArrayList<>();
    public final List<MarkupError> errors = new CopyOnWriteArrayList<>();
    public final List<Selection> selections = new CopyOnWriteArrayList<>();
    /** On the screen, of the last element or button. */
    public volatile Bounds lastBounds;

    /** What followed the name in each event of one kind. */
    public List<String> all(String kind) {
        return events.stream()
                .filter(event -> event.split(" ")[0].equals(kind))
                .map(event -> event.substring(Math.min(event.length(), kind.length() + 1)))
                .toList();
    }

    /** Gives the errors so far, which then no longer fail the test. */
    public List<String> takeErrors() {
        List<String> taken = errors.stream().map(MarkupError::toString).toList();
        errors.clear();
        return taken;
    }

    @Override
    public void markupWillLoad(MarkupEditorView view) {
        events.add("willLoad");
    }

    @Override
    public void markupDidLoad(MarkupEditorView view) {
        events.add("didLoad");
    }

    @Override
    public void markupInput(MarkupEditorView view) {
        events.add("input");
    }

    @Override
    public void markupSelectionChanged(MarkupEditorView view) {
        events.add("selection");
        selections.add(view.getSelectionState().getSelection());
    }

    @Override
    public void markupClicked(MarkupEditorView view) {
        events.add("clicked");
    }

    @Override
    public void markupTookFocus(MarkupEditorView view) {
        events.add("focus took");
    }

    @Override
    public void markupLostFocus(MarkupEditorView view) {
        events.add("focus lost");
    }

    @Override
    public void markupHeightDidChange(MarkupEditorView view, double height) {
        events.add("height " + height);
    }

    @Override
    public void markupLinkActivated(MarkupEditorView view, String href) {
        events.add("link " + href);
    }

    @Override
    public void markupImageAdded(MarkupEditorView view, Path image) {
        events.add("image added " + image);
    }

    @Override
    public void markupImageDeleted(MarkupEditorView view, Path image) {
        events.add("image deleted " + image);
    }

    @Override
    public void markupSearchActivated(MarkupEditorView view) {
        events.add("search activated");
    }

    @Override
    public void markupSearchDeactivated(MarkupEditorView view) {
        events.add("search deactivated");
    }

    @Override
    public void markupContentDropped(MarkupEditorView view, Map<DroppedContent, Integer> dropped) {
        events.add("dropped " + dropped);
    }

    @Override
    public void markupElementClicked(MarkupEditorView view, ExtensionElement element, Bounds bounds) {
        events.add("element " + element.name() + " " + element.from());
        lastBounds = view.localToScreen(bounds);
    }

    @Override
    public void markupRegionEdited(MarkupEditorView view, String regionId) {
        events.add("region " + regionId);
    }

    @Override
    public void markupRegionImageAdded(MarkupEditorView view, String regionId, Path image) {
        events.add("regionImage added " + regionId + " " + image.getFileName());
    }

    @Override
    public void markupRegionImageDeleted(MarkupEditorView view, String regionId, Path image) {
        events.add("regionImage deleted " + regionId + " " + image.getFileName());
    }

    @Override
    public void markupRegionButtonPressed(MarkupEditorView view, String regionId, RegionButton button, Bounds bounds) {
        events.add("button " + regionId + " " + button.id());
        lastBounds = view.localToScreen(bounds);
    }

    @Override
    public void markupMaxLengthReached(MarkupEditorView view) {
        events.add("maxLength");
    }

    @Override
    public void markupMessage(MarkupEditorView view, String message) {
        events.add("message " + message);
    }

    @Override
    public void markupError(MarkupEditorView view, MarkupError error) {
        errors.add(error);
    }

    @Override
    public void markupRangeMarkClicked(MarkupEditorView view, RangeMark mark, Bounds bounds) {
        events.add("mark " + mark);
    }
}
