package org.markupfx.control.internal.features.accessibility;

import java.util.List;
import java.util.Objects;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/**
 * Lies unseen over the page, has the focus in its place, and answers a screen reader as a text area. WebView is final, so it
 * cannot.
 *
 * <p>JavaFX has no call that makes a screen reader say something. But one says the name of whatever gets the focus, which can
 * be a part of the focused node, as a row is of a list. So this has two children that answer as it does, and an
 * announcement is the name of the one that gets the focus next. The scene's focus owner does not change.
 */
final class ReaderNode extends Region {
    private final Node control;
    private final TextAnswers answers;
    private final Announcements announcements;
    private final NameLabel hostsName;
    private final NameLabel announcedName = new NameLabel(this::announcedName);
    private final List<Part> parts = List.of(new Part(), new Part());
    private @Nullable Part focusedPart;
    private String announcement = "";

    ReaderNode(Node control, TextAnswers answers, Announcements announcements) {
        this.control = control;
        this.answers = answers;
        this.announcements = announcements;
        hostsName = new NameLabel(() -> NameLabel.nameOf(control));
        setAccessibleRole(AccessibleRole.TEXT_AREA);
        setManaged(false);
        setMouseTransparent(true);
        getChildren().addAll(parts);
        getChildren().addAll(hostsName, announcedName);
        focusedProperty().addListener((unused, old, now) -> focus(null));
    }

    /** An empty text says nothing, and ends the last announcement. */
    void announce(String text) {
        announcement = text;
        if (!text.isEmpty() && isFocused()) {
            focus(parts.get(Objects.equals(focusedPart, parts.get(0)) ? 1 : 0));
            notifyAccessibleAttributeChanged(AccessibleAttribute.FOCUS_ITEM);
        }
    }

    void notifyChanged(AccessibleAttribute attribute) {
        (focusedPart == null ? this : focusedPart).notifyAccessibleAttributeChanged(attribute);
    }

    private void focus(@Nullable Part part) {
        focusedPart = part;
        parts.forEach(each -> each.setVisible(each.equals(part)));
    }

    private @Nullable String announcedName() {
        return announcement.isEmpty() ? NameLabel.nameOf(control) : announcement;
    }

    @Override
    public @Nullable Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        return switch (attribute) {
            case FOCUS_ITEM -> focusedPart;
            case LABELED_BY -> label();
            case HELP -> help();
            case ROLE_DESCRIPTION -> control.getAccessibleRoleDescription();
            default -> {
                Object answer = answers.query(attribute, parameters);
                yield answer == null ? super.queryAccessibleAttribute(attribute, parameters) : answer;
            }
        };
    }

    private @Nullable Object label() {
        String own = control.getAccessibleText();
        return own == null || own.isEmpty()
                ? control.queryAccessibleAttribute(AccessibleAttribute.LABELED_BY)
                : hostsName;
    }

    /** With what the caret is in, which so is heard when the editor gets the focus, and can be asked for at any time. */
    private @Nullable Object help() {
        Object hosts = control.queryAccessibleAttribute(AccessibleAttribute.HELP);
        String here = announcements.surroundings();
        return here.isEmpty() ? hosts : hosts == null || hosts.equals("") ? here : here + ". " + hosts;
    }

    @Override
    public void executeAccessibleAction(AccessibleAction action, Object... parameters) {
        if (action == AccessibleAction.SHOW_MENU) {
            // As from the keyboard, so that the menu is about the caret and does not move it.
            Point2D corner = localToScreen(0, 0);
            fireEvent(new ContextMenuEvent(
                    ContextMenuEvent.CONTEXT_MENU_REQUESTED, 0, 0, corner.getX(), corner.getY(), true, null));
        } else if (!answers.execute(action, parameters)) {
            super.executeAccessibleAction(action, parameters);
        }
    }

    private final class Part extends Region {
        Part() {
            setAccessibleRole(AccessibleRole.TEXT_AREA);
            setVisible(false);
        }

        @Override
        public @Nullable Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
            return switch (attribute) {
                case PARENT, CHILDREN, VISIBLE, FOCUS_ITEM -> super.queryAccessibleAttribute(attribute, parameters);
                case LABELED_BY -> announcedName;
                // The host's help would be read again after each announcement.
                case HELP -> announcement.isEmpty() ? help() : null;
                case FOCUSED -> equals(focusedPart);
                default -> ReaderNode.this.queryAccessibleAttribute(attribute, parameters);
            };
        }

        @Override
        public void executeAccessibleAction(AccessibleAction action, Object... parameters) {
            ReaderNode.this.executeAccessibleAction(action, parameters);
        }
    }
}
