package org.markupfx.control.internal.chrome.dialogs;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.features.settings.HostSettings;
import org.markupfx.control.internal.features.settings.Theme;
import org.markupfx.core.SelectionState;

/** Opens an editor's popovers, one at a time. */
public final class Popovers {
    /** The content of one kind of popover. */
    public interface Form {
        void fill(Popover popover, SelectionState selection);

        /** Whether it opens under the button that was clicked, as a menu would, and not at the caret. */
        default boolean dropsDown() {
            return false;
        }
    }

    private final CaretAnchor anchor;
    private final HostSettings settings;
    private final Theme theme;
    private final Supplier<Optional<Node>> clickedButton;
    private @Nullable Popover popover;

    public Popovers(CaretAnchor anchor, HostSettings settings, Theme theme, Supplier<Optional<Node>> clickedButton) {
        this.clickedButton = clickedButton;
        this.anchor = anchor;
        this.settings = settings;
        this.theme = theme;
    }

    public boolean canShow() {
        return anchor.isShowing();
    }

    /** {@code named} is the dialog or the action that it is for. */
    public void show(Enum<?> named, Form form) {
        hide();
        Popover next = new Popover(named, anchor, settings, theme);
        form.fill(next, anchor.selection().get());
        popover = next;
        next.showUnder(clickedButton
                .get()
                .filter(button -> form.dropsDown())
                .map(button -> button.localToScreen(button.getLayoutBounds()))
                .orElseGet(anchor::caret));
    }

    public boolean isShowing() {
        return popover != null && popover.isShowing();
    }

    public @Nullable Node focusOwner() {
        return popover != null && popover.isShowing() ? popover.getScene().getFocusOwner() : null;
    }

    public void hide() {
        if (popover != null) {
            popover.dismiss();
        }
        popover = null;
    }
}
