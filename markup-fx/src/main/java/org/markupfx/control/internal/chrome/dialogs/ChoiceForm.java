package org.markupfx.control.internal.chrome.dialogs;

import java.util.List;
import javafx.collections.FXCollections;
import javafx.scene.control.ListView;
import org.markupfx.control.internal.chrome.actions.Action;
import org.markupfx.core.SelectionState;

/** A list of actions, of which a click or Enter performs one. */
public record ChoiceForm(String labelKey, List<Action> choices) implements Popovers.Form {
    @Override
    public void fill(Popover popover, SelectionState state) {
        ListView<String> list = new ListView<>(FXCollections.observableArrayList(
                choices.stream().map(Action::label).toList()));
        list.setPrefSize(200, 220);
        list.setAccessibleText(popover.label(labelKey));
        list.getSelectionModel()
                .select(choices.stream()
                        .filter(Action::isSelected)
                        .findFirst()
                        .map(choices::indexOf)
                        .orElse(0));
        Runnable choose = () -> {
            popover.hide();
            choices.get(Math.max(0, list.getSelectionModel().getSelectedIndex()))
                    .perform();
        };
        list.setOnMouseClicked(click -> choose.run());
        popover.add(list);
        popover.focusFirst(list);
        popover.onAccept(choose);
    }
}
