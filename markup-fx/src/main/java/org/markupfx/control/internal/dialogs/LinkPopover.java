package org.markupfx.control.internal.dialogs;

import java.util.List;
import java.util.regex.Pattern;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.control.internal.MarkupCoordinator;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.SelectionState;

/** Inserts, edits or removes a link. */
final class LinkPopover {
    private static final Pattern SITE =
            Pattern.compile("(?i)(www\\.[^\\s/]+|[\\w.-]+\\.(com|org|net|edu|gov|io|dev|de|fr|uk))([/?#:].*)?");
    private static final Pattern MAIL = Pattern.compile("[^\\s@:/]+@[^\\s@:/]+\\.\\w+");

    private LinkPopover() {}

    static void fill(Popover popover, MarkupCoordinator editor) {
        MarkupEditorView view = editor.view();
        SelectionState state = editor.currentSelection();
        TextField address = popover.addField("link.address", state.getLink().orElse(""));
        TextField text =
                state.isEmpty() && state.getLink().isEmpty() ? popover.addField("link.text", "") : new TextField();
        Button remove = popover.button("action.remove-link", () -> {
            view.removeLink();
            popover.hide();
        });
        boolean removable = state.canRemoveLink() && view.getToolbarContents().offers(MarkupAction.REMOVE_LINK);
        popover.addButtons(removable ? List.of(remove) : List.of(), "link.invalid", () -> {
            String href = complete(address.getText().strip());
            if (text.getText().isEmpty()) {
                view.insertLink(href);
            } else {
                view.insertLink(href, text.getText());
            }
        });
    }

    /** People leave out the scheme, which would make the link relative. */
    private static String complete(String typed) {
        return MAIL.matcher(typed).matches()
                ? "mailto:" + typed
                : SITE.matcher(typed).matches() ? "https://" + typed : typed;
    }
}
