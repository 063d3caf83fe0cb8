package org.markupfx.control.internal.chrome.dialogs;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;
import org.kordamp.ikonli.materialdesign2.MaterialDesignO;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.markupfx.control.internal.chrome.actions.Action;
import org.markupfx.control.internal.chrome.actions.ActionControls;
import org.markupfx.control.internal.chrome.actions.ButtonRow;
import org.markupfx.control.internal.chrome.actions.EditorActions;
import org.markupfx.control.internal.chrome.look.Icons;
import org.markupfx.control.internal.engine.Commands;
import org.markupfx.control.internal.features.settings.HostSettings;
import org.markupfx.control.internal.features.settings.Theme;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.Selection;
import org.markupfx.core.internal.bridge.Upcall;

/** Shows the address of the link that the caret or the pointer is on, with what can be done to it. */
public final class LinkCard {
    private static final int LONGEST_ADDRESS = 500;

    private final CaretAnchor anchor;
    private final HostSettings settings;
    private final Theme theme;
    private final EditorActions actions;
    private final Commands commands;
    private Upcall.@Nullable Link pointedAt;
    private @Nullable PassivePopup panel;

    public LinkCard(CaretAnchor anchor, HostSettings settings, Theme theme, EditorActions actions, Commands commands) {
        this.anchor = anchor;
        this.settings = settings;
        this.theme = theme;
        this.actions = actions;
        this.commands = commands;
    }

    public void follow(Upcall.LinkPointedAt news) {
        Upcall.Link link = news.link();
        pointedAt = link;
        // The pointer has left the link for the card.
        if (link == null && panel != null && panel.isShowing() && panel.box.isHover()) {
            return;
        }
        hide();
        if (link != null
                && anchor.isShowing()
                && (link.hovered() || anchor.control().isFocused())) {
            show(link);
        }
    }

    /** Puts the keys on the card's first button. Says whether there is one. */
    public boolean takeFocus() {
        List<Button> buttons = panel != null && panel.isShowing() ? buttonsOf(panel) : List.of();
        buttons.stream().findFirst().ifPresent(Button::requestFocus);
        return !buttons.isEmpty();
    }

    private static List<Button> buttonsOf(PassivePopup card) {
        return ((HBox) card.box.getChildren().get(0))
                .getChildren().stream()
                        .filter(Button.class::isInstance)
                        .map(Button.class::cast)
                        .toList();
    }

    /** The card gets keys only while a button has the focus. One that it does not use closes it, and goes to the document. */
    private void navigate(PassivePopup card, KeyEvent key) {
        List<Button> buttons = buttonsOf(card);
        int at = buttons.indexOf(key.getTarget());
        if (at < 0 || key.getCode() == KeyCode.SPACE || key.getCode().isModifierKey()) {
            return;
        }
        int target = ButtonRow.target(key, at, buttons.size());
        if (target >= 0) {
            buttons.get(target).requestFocus();
        } else if (key.getCode() == KeyCode.ENTER) {
            buttons.get(at).fire();
        } else {
            hide();
            if (key.getCode() != KeyCode.ESCAPE) {
                return;
            }
        }
        key.consume();
    }

    /** Says whether it was showing. */
    public boolean hide() {
        PassivePopup old = panel;
        panel = null;
        boolean wasShowing = old != null && old.isShowing();
        if (old != null) {
            old.hide();
        }
        return wasShowing;
    }

    private void show(Upcall.Link link) {
        PassivePopup card = new PassivePopup("link-card", anchor, settings, theme);
        Label address = new Label(link.href().substring(0, Math.min(link.href().length(), LONGEST_ADDRESS)));
        address.getStyleClass().add("address");

        address.setTooltip(new Tooltip(address.getText()));
        HBox row = new HBox(address);
        addButton(row, MarkupAction.OPEN_LINK, MaterialDesignO.OPEN_IN_NEW, open -> commands.activateLink(link.href()));
        if (settings.editable.get() && !link.locked()) {
            addButton(row, MarkupAction.LINK, MaterialDesignP.PENCIL_OUTLINE, edit -> performOn(link, edit));
            addButton(
                    row, MarkupAction.REMOVE_LINK, MaterialDesignL.LINK_VARIANT_OFF, remove -> performOn(link, remove));
        }
        card.box.getChildren().add(row);
        card.box.addEventFilter(KeyEvent.KEY_PRESSED, key -> navigate(card, key));
        // The space that presses a button must not be typed as well.
        card.box.addEventHandler(KeyEvent.KEY_TYPED, KeyEvent::consume);
        card.box.setOnMouseExited(exit -> {
            if (pointedAt == null && panel == card) {
                hide();
            }
        });
        panel = card;
        card.showUnder(anchor.onScreen(link.bounds()));
    }

    private void addButton(HBox row, MarkupAction which, Ikon icon, Consumer<Action> run) {
        actions.find(which).ifPresent(action -> {
            Button button = new Button(null, Icons.create(icon));
            ActionControls.describe(button, action.label(), action.tooltip());
            button.getStyleClass().add(action.styleClass());
            button.setFocusTraversable(false);
            button.setOnAction(event -> {
                hide();
                run.accept(action);
            });
            row.getChildren().add(button);
        });
    }

    private void performOn(Upcall.Link link, Action action) {
        anchor.control().requestFocus();
        Selection now = anchor.selection().get().getSelection();
        if (now.from() != now.to() || now.from() <= link.from() || now.to() >= link.to()) {
            commands.select(link.from(), link.to());
        }
        action.perform();
        hide();
    }
}
