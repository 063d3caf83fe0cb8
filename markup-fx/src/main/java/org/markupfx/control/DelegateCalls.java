package org.markupfx.control;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.geometry.Bounds;
import javafx.scene.control.ContextMenu;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.coordinator.Delegate;
import org.markupfx.core.DroppedContent;
import org.markupfx.core.ExtensionElement;
import org.markupfx.core.MarkupError;
import org.markupfx.core.RangeMark;
import org.markupfx.core.RegionButton;
import org.markupfx.core.Transfer;

/** Calls an editor's delegate, or the defaults when there is none, it throws, or the editor has been disposed. */
final class DelegateCalls implements Delegate {
    private static final MarkupDelegate DEFAULTS = new MarkupDelegate() {};

    private final MarkupEditorView view;

    DelegateCalls(MarkupEditorView view) {
        this.view = view;
    }

    private <T> @Nullable T consult(Function<MarkupDelegate, @Nullable T> question) {
        MarkupDelegate delegate = view.parts().engine.isDisposed() ? null : view.getDelegate();
        try {
            return question.apply(delegate == null ? DEFAULTS : delegate);
        } catch (Exception | AssertionError | LinkageError | StackOverflowError e) {
            LOG.error("The delegate threw", e);
            return question.apply(DEFAULTS);
        }
    }

    private void tell(Consumer<MarkupDelegate> callback) {
        consult(delegate -> {
            callback.accept(delegate);
            return null;
        });
    }

    @Override
    public void willLoad() {
        tell(delegate -> delegate.markupWillLoad(view));
    }

    @Override
    public void didLoad() {
        tell(delegate -> delegate.markupDidLoad(view));
    }

    @Override
    public void input() {
        tell(delegate -> delegate.markupInput(view));
    }

    @Override
    public void selectionChanged() {
        tell(delegate -> delegate.markupSelectionChanged(view));
    }

    @Override
    public void clicked() {
        tell(delegate -> delegate.markupClicked(view));
    }

    @Override
    public void focusChanged(boolean focused) {
        tell(focused ? delegate -> delegate.markupTookFocus(view) : delegate -> delegate.markupLostFocus(view));
    }

    @Override
    public void heightChanged(double height) {
        tell(delegate -> delegate.markupHeightDidChange(view, height));
    }

    @Override
    public void linkActivated(String href) {
        tell(delegate -> delegate.markupLinkActivated(view, href));
    }

    @Override
    public void imageAdded(Path image, @Nullable String regionId) {
        tell(delegate -> delegate.markupImageAdded(view, image));
        if (regionId != null) {
            tell(delegate -> delegate.markupRegionImageAdded(view, regionId, image));
        }
    }

    @Override
    public void imageDeleted(Path image, @Nullable String regionId) {
        tell(delegate -> delegate.markupImageDeleted(view, image));
        if (regionId != null) {
            tell(delegate -> delegate.markupRegionImageDeleted(view, regionId, image));
        }
    }

    @Override
    public void searchActiveChanged(boolean active) {
        tell(
                active
                        ? delegate -> delegate.markupSearchActivated(view)
                        : delegate -> delegate.markupSearchDeactivated(view));
    }

    @Override
    public void contentDropped(Map<DroppedContent, Integer> dropped) {
        tell(delegate -> delegate.markupContentDropped(view, dropped));
    }

    @Override
    public void message(String message) {
        tell(delegate -> delegate.markupMessage(view, message));
    }

    @Override
    public void error(MarkupError error) {
        tell(delegate -> delegate.markupError(view, error));
    }

    @Override
    public @Nullable Transfer willPaste(Transfer transfer) {
        return consult(delegate -> delegate.markupWillPaste(view, transfer));
    }

    @Override
    public @Nullable Transfer willDrop(Transfer transfer) {
        return consult(delegate -> delegate.markupWillDrop(view, transfer));
    }

    @Override
    public boolean showsDialog(MarkupDialog dialog) {
        return Boolean.TRUE.equals(consult(delegate -> delegate.markupShowDialog(view, dialog)));
    }

    @Override
    public void willShowContextMenu(ContextMenu menu) {
        tell(delegate -> delegate.markupWillShowContextMenu(view, menu));
    }

    @Override
    public void elementClicked(ExtensionElement element, Bounds bounds) {
        tell(delegate -> delegate.markupElementClicked(view, element, bounds));
    }

    @Override
    public void regionEdited(String id) {
        tell(delegate -> delegate.markupRegionEdited(view, id));
    }

    @Override
    public void regionButtonPressed(String id, RegionButton button, Bounds bounds) {
        tell(delegate -> delegate.markupRegionButtonPressed(view, id, button, bounds));
    }

    @Override
    public void maxLengthReached() {
        tell(delegate -> delegate.markupMaxLengthReached(view));
    }

    @Override
    public void rangeMarkClicked(RangeMark mark, Bounds bounds) {
        tell(delegate -> delegate.markupRangeMarkClicked(view, mark, bounds));
    }
}
