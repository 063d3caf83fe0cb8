package org.markupfx.control.internal.chrome.actions;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.beans.Observable;
import javafx.beans.value.ObservableValue;
import org.markupfx.control.internal.coordinator.EditorState;
import org.markupfx.control.internal.features.settings.HostSettings;
import org.markupfx.control.internal.features.settings.Theme;

/** The toolbars, menus and search bars that show an editor's actions. */
public final class ActionViews {
    /** A toolbar, a set of menus or a search bar. */
    public interface ActionView {
        /** Actions, labels, keys, the theme or the toolbar's style have changed. */
        void actionsChanged();

        /** Fonts and colours have been switched on or off, and nothing else has changed. */
        default void textStylesChanged() {
            actionsChanged();
        }

        /** Actions may have been enabled, disabled or toggled. */
        void stateChanged();

        /** Takes the keyboard focus if it is a toolbar that is showing. */
        boolean takeFocus();

        /** The editor has another document, which has ended its search. */
        default void documentReplaced() {}

        /** Opens its replace row if it is a search bar. */
        default void showReplace() {}
    }

    private final List<ActionView> all = new CopyOnWriteArrayList<>();

    public ActionViews(HostSettings settings, EditorState state, Theme theme) {
        for (ObservableValue<?> offer : List.of(
                settings.toolbarContents,
                settings.toolbarStyle,
                settings.labelBundle,
                settings.layoutAllowed,
                settings.sourceViewAllowed,
                settings.formulasAllowed,
                settings.markdownMode)) {
            offer.addListener((unused, old, now) -> actionsChanged());
        }
        settings.textStylesAllowed.addListener((unused, old, now) -> all.forEach(ActionView::textStylesChanged));
        settings.styleChoices.fontFamilies.addListener((Observable unused) -> actionsChanged());
        settings.styleChoices.fontSizes.addListener((Observable unused) -> actionsChanged());
        theme.lookProperty().addListener((unused, old, now) -> {
            if (old.dark() != now.dark() || old.forced() != now.forced()) {
                actionsChanged();
            }
        });
        for (ObservableValue<?> part : List.of(
                state.selectionProperty(),
                state.fontProperty(),
                state.searchProperty(),
                state.modifiedProperty(),
                state.emptyProperty(),
                settings.styleChoices.used.lastText,
                settings.styleChoices.used.lastHighlight,
                settings.editable)) {
            part.addListener((unused, old, now) -> stateChanged());
        }
    }

    public void add(ActionView watcher) {
        all.add(watcher);
    }

    public void remove(ActionView watcher) {
        all.remove(watcher);
    }

    public void actionsChanged() {
        all.forEach(ActionView::actionsChanged);
    }

    public void stateChanged() {
        all.forEach(ActionView::stateChanged);
    }

    public void documentReplaced() {
        all.forEach(ActionView::documentReplaced);
    }

    public void showReplace() {
        all.forEach(ActionView::showReplace);
    }

    public void focusToolbar() {
        for (ActionView watcher : all) {
            if (watcher.takeFocus()) {
                return;
            }
        }
    }
}
