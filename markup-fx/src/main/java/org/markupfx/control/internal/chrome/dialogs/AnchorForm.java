package org.markupfx.control.internal.chrome.dialogs;

import java.util.List;
import java.util.Objects;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.engine.Commands;
import org.markupfx.core.SelectionState;

/** Names a place that a link can go to. {@code selected} is the name of the anchor at the selection, and {@code taken} has all names. */
public record AnchorForm(Commands commands, @Nullable String selected, List<String> taken) implements Popovers.Form {
    @Override
    public void fill(Popover popover, SelectionState state) {
        TextField field = popover.addField("anchor.name", Objects.requireNonNullElse(selected, ""));
        Button remove = popover.button("anchor.remove", () -> {
            commands.setAnchor("");
            popover.hide();
        });
        popover.addButtons(selected == null ? List.of() : List.of(remove), "anchor.invalid", () -> {
            // An address cannot hold a space.
            String name = field.getText().equals(selected)
                    ? field.getText()
                    : field.getText().strip().replaceFirst("^#", "").replaceAll("[\\s\\p{Z}\\p{Cc}]++", "-");
            if (name.isEmpty() || (taken.contains(name) && !name.equals(selected))) {
                throw new IllegalArgumentException("An anchor needs a name of its own");
            }
            commands.setAnchor(name);
        });
    }
}
