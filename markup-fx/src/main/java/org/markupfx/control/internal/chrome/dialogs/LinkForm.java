package org.markupfx.control.internal.chrome.dialogs;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.chrome.actions.EditorActions;
import org.markupfx.control.internal.features.content.CheckedCommands;
import org.markupfx.control.internal.features.content.Selections;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.SelectionState;

/** Inserts, edits or removes a link. Relative links start from the directory. The anchors are offered as a list. */
public record LinkForm(
        CheckedCommands commands, EditorActions actions, Selections selections, Path directory, List<String> anchors)
        implements Popovers.Form {
    private static final Pattern SITE =
            Pattern.compile("(?i)(www\\.[^\\s/]+|[\\w.-]+\\.(com|org|net|edu|gov|io|dev|de|fr|uk))([/?#:].*)?");
    private static final Pattern MAIL = Pattern.compile("[^\\s@:/]+@[^\\s@:/]+\\.\\w+");

    @Override
    public void fill(Popover popover, SelectionState state) {
        TextField address = popover.addField("link.address", state.getLink().orElse(""));
        boolean isNew = state.isEmpty() && state.getLink().isEmpty();
        TextField text = isNew ? popover.addField("link.text", "") : new TextField();
        if (!anchors.isEmpty()) {
            ComboBox<String> places = new ComboBox<>(FXCollections.observableArrayList(anchors));
            places.setMaxWidth(Double.MAX_VALUE);
            places.valueProperty().addListener((unused, old, name) -> address.setText("#" + name));
            popover.add(popover.captioned("link.anchor", places));
        }
        List<Button> remove = actions
                .find(MarkupAction.REMOVE_LINK)
                .filter(action -> state.canRemoveLink())
                .map(action -> popover.button("action.remove-link", () -> {
                    action.perform();
                    popover.hide();
                }))
                .stream()
                .toList();
        Supplier<String> href = () -> complete(TypedPaths.unquoted(address.getText()));
        popover.addButtons(remove, () -> href.get().startsWith("file:") ? "link.file-refused" : "link.invalid", () -> {
            commands.insertLink(
                    href.get(), text.getText().isEmpty() ? fileName(address.getText(), isNew) : text.getText());
            if (isNew) {
                // The engine selects the new link, and the user's next key would replace it.
                int end = selections.current().getSelection().to();
                selections.select(end, end);
            }
        });
    }

    /** The text of a new link to a file, whose address is full of escapes. Null leaves the choice to the engine. */
    private static @Nullable String fileName(String typed, boolean isNew) {
        String path = TypedPaths.unquoted(typed);
        return isNew && TypedPaths.isPath(path) ? path.replaceFirst(".*[/\\\\](?=.)", "") : null;
    }

    /** People leave out the scheme, which would make the link relative. */
    private String complete(String typed) {
        if (TypedPaths.isPath(typed)) {
            String address = TypedPaths.toAddress(typed, directory);
            // A share's path passes as a relative link where file URLs do not.
            return typed.startsWith("\\") && !commands.allowsLink(address) ? typed : address;
        }
        return MAIL.matcher(typed).matches()
                ? "mailto:" + typed
                : SITE.matcher(typed).matches() ? "https://" + typed : TypedPaths.withSlashes(typed);
    }
}
