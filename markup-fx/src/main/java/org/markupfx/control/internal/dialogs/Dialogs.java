package org.markupfx.control.internal.dialogs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.ContextMenuEvent;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.MarkupDialog;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.control.SearchBar;
import org.markupfx.control.internal.MarkupCoordinator;
import org.markupfx.control.internal.actions.ActionControls;
import org.markupfx.control.internal.actions.ActionGroups;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.ParagraphStyle;
import org.markupfx.core.Selection;
import org.markupfx.core.SelectionState;

/** Opens an editor's popovers, search bar and context menu, unless the delegate has its own. */
public final class Dialogs {
    private static final int LONGEST_SUGGESTED_QUERY = 100;

    private final MarkupCoordinator editor;
    private final ObjectProperty<@Nullable SearchBar> shownSearchBar = new SimpleObjectProperty<>();
    private @Nullable SearchBar searchBar;
    private @Nullable Popover popover;
    private @Nullable ContextMenu contextMenu;

    public Dialogs(MarkupCoordinator editor) {
        this.editor = editor;
    }

    /** The search bar while it is showing, for the skin. */
    public ReadOnlyObjectProperty<@Nullable SearchBar> searchBarProperty() {
        return shownSearchBar;
    }

    public void show(MarkupDialog dialog) {
        MarkupEditorView view = editor.view();
        boolean replaced = Boolean.TRUE.equals(editor.consult(delegate -> delegate.markupShowDialog(view, dialog)));
        if (replaced
                || editor.disposedProperty().get()
                || view.getScene() == null
                || view.getScene().getWindow() == null) {
            return;
        }
        hidePopover();
        if (dialog == MarkupDialog.SEARCH) {
            showSearch();
            return;
        }
        Popover next = new Popover(editor, dialog);
        switch (dialog) {
            case LINK -> LinkPopover.fill(next, editor);
            case IMAGE -> ImagePopover.fill(next, editor);
            case TABLE_SIZE -> TablePopovers.fillSize(next, view);
            case TABLE_ACTIONS -> TablePopovers.fillActions(next, editor);
            default -> LanguagePopover.fill(next, view);
        }
        popover = next;
        next.showAtCaret();
    }

    public boolean isPopoverShowing() {
        return popover != null && popover.isShowing();
    }

    public @Nullable Node popoverFocus() {
        return popover != null && popover.isShowing() ? popover.getScene().getFocusOwner() : null;
    }

    private void hidePopover() {
        if (popover != null) {
            popover.hide();
        }
        popover = null;
    }

    private void showSearch() {
        SearchBar bar = searchBar == null ? new SearchBar(editor.view()) : searchBar;
        searchBar = bar;
        bar.setOnClose(event -> closeSearch());
        Selection selection = editor.currentSelection().getSelection();
        String selected = selection.to() - selection.from() <= LONGEST_SUGGESTED_QUERY
                ? editor.view().getSelectedText()
                : "";
        if (selected.lines().count() == 1 && editor.view().getSearchStatus().index() == 0) {
            // Searching from the selection's start finds the selection itself.
            editor.select(selection.from(), selection.from());
            bar.setQuery(selected);
        }
        shownSearchBar.set(bar);
        bar.requestFocus();
    }

    /** Says whether the search bar was showing. */
    public boolean closeSearch() {
        if (shownSearchBar.get() == null) {
            return false;
        }
        shownSearchBar.set(null);
        editor.call("cancelSearch");
        return true;
    }

    public void showContextMenu(ContextMenuEvent request) {
        hideContextMenu();
        ContextMenu menu = new ContextMenu(contextItems().toArray(MenuItem[]::new));
        menu.getStyleClass().add("markup-context-menu");
        editor.tell(delegate -> delegate.markupWillShowContextMenu(editor.view(), menu));
        if (menu.getItems().isEmpty() || editor.disposedProperty().get()) {
            return;
        }
        Point2D at = request.isKeyboardTrigger()
                ? Popover.belowCaret(editor)
                : new Point2D(request.getScreenX(), request.getScreenY());
        contextMenu = menu;
        menu.show(editor.view(), at.getX(), at.getY());
    }

    private List<MenuItem> contextItems() {
        SelectionState state = editor.currentSelection();
        ActionControls controls = new ActionControls(editor);
        boolean editable = editor.view().isEditable();
        List<MarkupAction> about = new ArrayList<>();
        if (state.getLink().isPresent()) {
            about.add(MarkupAction.OPEN_LINK);
        }
        if (editable && (state.getLink().isPresent() || !state.isEmpty())) {
            about.add(MarkupAction.LINK);
        }
        if (editable && state.canRemoveLink()) {
            about.add(MarkupAction.REMOVE_LINK);
        }
        if (editable && state.getImage().isPresent()) {
            about.add(MarkupAction.IMAGE);
        }
        if (editable && state.getParagraphStyle().equals(Optional.of(ParagraphStyle.PRE))) {
            about.add(MarkupAction.CODE_LANGUAGE);
        }
        return ActionControls.sections(List.of(
                controls.items(editable ? ActionGroups.CLIPBOARD : List.of(MarkupAction.COPY), true),
                controls.items(about, true),
                controls.submenu(
                        "menu.table", editable && state.getTable().isPresent() ? controls.tableItems(true) : List.of()),
                controls.items(List.of(MarkupAction.SELECT_ALL), true)));
    }

    public void hideContextMenu() {
        if (contextMenu != null) {
            contextMenu.hide();
        }
        contextMenu = null;
    }

    public void closeAll() {
        hidePopover();
        hideContextMenu();
        shownSearchBar.set(null);
    }
}
