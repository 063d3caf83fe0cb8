package org.markupfx.control.internal.chrome.dialogs;

import java.util.List;
import java.util.regex.Pattern;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import org.markupfx.control.internal.chrome.actions.EditorActions;
import org.markupfx.control.internal.features.content.CheckedCommands;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.SelectionState;

/** Inserts, edits or removes a link. */
public record LinkForm(CheckedCommands commands, EditorActions actions) implements Popovers.Form {
    private static final Pattern SITE =
            Pattern.compile("(?i)(www\\.[^\\s/]+|[\\w.-]+\\.(com|org|net|edu|gov|io|dev|de|fr|uk))([/?#:].*)?");
    private static final Pattern MAIL = Pattern.compile("[^\\s@:/]+@[^\\s@:/]+\\.\\w+");

    @Override
    public void fill(Popover popover, SelectionState state) {
        TextField address = popover.addField("link.address", state.getLink().orElse(""));
        TextField text =
                state.isEmpty() && state.getLink().isEmpty() ? popover.addField("link.text", "") : new TextField();
        List<Button> remove = actions
                .find(MarkupAction.REMOVE_LINK)
                .filter(action -> state.canRemoveLink())
                .map(action -> popover.button("action.remove-link", () -> {
                    action.perform();
                    popover.hide();
                }))
                .stream()
                .toList();
        popover.addButtons(
                remove,
                "link.invalid",
                () -> commands.insertLink(
                        complete(address.getText().strip()), text.getText().isEmpty() ? null : text.getText()));
    }

    /** People leave out the scheme, which would make the link relative. */
    private static String complete(String typed) {
        return MAIL.matcher(typed).matches()
                ? "mailto:" + typed
                : SITE.matcher(typed).matches() ? "https://" + typed : typed;
    }
}
