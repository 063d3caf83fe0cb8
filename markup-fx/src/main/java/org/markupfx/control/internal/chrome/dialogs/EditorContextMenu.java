package org.markupfx.control.internal.chrome.dialogs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.value.ObservableBooleanValue;
import javafx.css.Styleable;
import javafx.event.EventHandler;
import javafx.geometry.Point2D;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Control;
import javafx.scene.control.MenuItem;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.chrome.actions.ActionControls;
import org.markupfx.control.internal.chrome.actions.builtin.ActionGroup;
import org.markupfx.control.internal.chrome.actions.builtin.BuiltInActions;
import org.markupfx.control.internal.chrome.menus.Mnemonics;
import org.markupfx.control.internal.chrome.menus.OpenMenuMnemonics;
import org.markupfx.control.internal.coordinator.Delegate;
import org.markupfx.core.ListType;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.ParagraphStyle;
import org.markupfx.core.Selection;
import org.markupfx.core.SelectionState;
import org.markupfx.core.internal.html.MarkdownElement;

/** The menu of what applies at the selection, which the delegate may change. */
public final class EditorContextMenu {
    private final CaretAnchor anchor;
    private final Supplier<ActionControls> newControls;
    private final ObservableBooleanValue editable;
    private final Delegate delegate;
    private final SpellingItems spelling;
    private final EventHandler<KeyEvent> earlyKeys = this::takeEarly;
    private @Nullable ContextMenu shown;
    /** Set while the menu waits for corrections. */
    private @Nullable Runnable openAtOnce;

    public EditorContextMenu(
            CaretAnchor anchor,
            Supplier<ActionControls> newControls,
            ObservableBooleanValue editable,
            Delegate delegate,
            SpellingItems spelling) {
        this.spelling = spelling;
        this.anchor = anchor;
        this.newControls = newControls;
        this.editable = editable;
        this.delegate = delegate;
    }

    /** Whether the host has given the control a menu of its own. */
    public boolean isReplaced() {
        return anchor.control() instanceof Control control && control.getContextMenu() != null;
    }

    public void show(ContextMenuEvent request) {
        hide();
        ContextMenu menu = new ContextMenu() {
            /** The page has the colours of a forced theme. The editor cannot, as it must still see those around it. */
            @Override
            public Styleable getStyleableParent() {
                return anchor.page();
            }
        };
        menu.getStyleClass().add("markup-context-menu");
        anchor.hideOnPress(menu);
        shown = menu;
        Selection asked = anchor.selection().get().getSelection();
        Consumer<List<MenuItem>> opening = corrections -> {
            if (shown != menu || openAtOnce == null) {
                return;
            }
            stopWaiting();
            // The user may have gone on while corrections were sought.
            if (anchor.isShowing() && asked.equals(anchor.selection().get().getSelection())) {
                menu.getItems()
                        .setAll(ActionControls.sections(
                                List.of(corrections, items(anchor.selection().get(), editable.get()))));
                open(menu, request);
            }
        };
        openAtOnce = () -> opening.accept(List.of());
        if (request.isKeyboardTrigger()) {
            anchor.control().addEventFilter(KeyEvent.ANY, earlyKeys);
        }
        spelling.find(asked, opening);
    }

    /** A key that comes while corrections are sought is meant for the menu. A letter needs none of them. */
    private void takeEarly(KeyEvent key) {
        boolean isShortcut = key.isControlDown() || key.isMetaDown();
        boolean isPress = key.getEventType() == KeyEvent.KEY_PRESSED;
        if (isPress && (key.getCode() == KeyCode.ESCAPE || key.getCode() == KeyCode.ALT || isShortcut)) {
            hide();
        } else if (isPress && openAtOnce != null && OpenMenuMnemonics.isText(key) && key.getCode() != KeyCode.SPACE) {
            openAtOnce.run();
        }
        if (key.getEventType() != KeyEvent.KEY_RELEASED && !isShortcut) {
            key.consume();
        }
    }

    private void stopWaiting() {
        openAtOnce = null;
        anchor.control().removeEventFilter(KeyEvent.ANY, earlyKeys);
    }

    private void open(ContextMenu menu, ContextMenuEvent request) {
        delegate.willShowContextMenu(menu);
        // The delegate may have disposed the editor, which hides the menu.
        if (shown == menu && !menu.getItems().isEmpty()) {
            Mnemonics.assignToItems(menu.getItems(), newControls.get());
            Point2D at = request.isKeyboardTrigger()
                    ? anchor.belowCaret()
                    : new Point2D(request.getScreenX(), request.getScreenY());
            menu.show(anchor.control(), at.getX(), at.getY());
            if (request.isKeyboardTrigger()) {
                OpenMenuMnemonics.showLetters(menu);
            }
        }
    }

    public void hide() {
        stopWaiting();
        if (shown != null) {
            shown.hide();
        }
        shown = null;
    }

    private List<MenuItem> items(SelectionState state, boolean edits) {
        ActionControls controls = newControls.get();
        List<MarkupAction> about = new ArrayList<>();
        if (state.getLink().isPresent()) {
            about.add(MarkupAction.OPEN_LINK);
        }
        if (edits && (state.getLink().isPresent() || !state.isEmpty())) {
            about.add(MarkupAction.LINK);
        }
        if (edits && state.canRemoveLink()) {
            about.add(MarkupAction.REMOVE_LINK);
        }
        if (edits && state.getImage().isPresent()) {
            about.add(MarkupAction.IMAGE);
            about.addAll(BuiltInActions.in(ActionGroup.RESIZES));
        }
        if (edits && state.getParagraphStyle().equals(Optional.of(ParagraphStyle.PRE))) {
            about.add(MarkupAction.CODE_LANGUAGE);
        }
        if (edits
                && MarkdownElement.SOURCE
                        .in(state)
                        .or(() -> MarkdownElement.FORMULA.in(state))
                        .or(() -> MarkdownElement.BOX.in(state))
                        .isPresent()) {
            about.add(MarkupAction.EDIT_SOURCE);
        }
        if (edits && state.getImage().isEmpty() && !state.getParagraphStyle().equals(Optional.of(ParagraphStyle.PRE))) {
            about.add(MarkupAction.PARAGRAPH_LAYOUT);
        }
        List<MenuItem> numbering = new ArrayList<>();
        if (edits && state.getListType().equals(Optional.of(ListType.NUMBER))) {
            numbering.addAll(controls.items(ActionGroup.NUMBERING, true));
            numbering.addAll(controls.listStyleMenu());
        }
        return ActionControls.sections(List.of(
                controls.items(edits ? BuiltInActions.in(ActionGroup.CLIPBOARD) : List.of(MarkupAction.COPY), true),
                controls.items(
                        edits
                                ? BuiltInActions.in(ActionGroup.MARKDOWN_CLIPBOARD)
                                : List.of(MarkupAction.COPY_AS_MARKDOWN),
                        true),
                controls.items(about, true),
                numbering,
                controls.items(edits ? BuiltInActions.in(ActionGroup.MOVES) : List.of(), true),
                controls.submenu(
                        "menu.table", edits && state.getTable().isPresent() ? controls.tableItems(true) : List.of()),
                controls.items(List.of(MarkupAction.SELECT_ALL), true)));
    }
}
