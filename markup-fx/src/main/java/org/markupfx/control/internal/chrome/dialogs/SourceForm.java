package org.markupfx.control.internal.chrome.dialogs;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.TextField;
import org.markupfx.control.internal.engine.Commands;
import org.markupfx.core.ExtensionElement;
import org.markupfx.core.SelectionState;
import org.markupfx.core.internal.html.MarkdownElement;

/** Edits the selected formula or piece of source, or inserts a formula of the selected text. */
public record SourceForm(Commands commands, Supplier<String> selectedText) implements Popovers.Form {
    @Override
    public void fill(Popover popover, SelectionState state) {
        ExtensionElement source = MarkdownElement.SOURCE.in(state).orElse(null);
        if (source != null) {
            TextField text = field(popover, "source.text", source.text());
            popover.addButtons(
                    List.of(),
                    "formula.invalid",
                    () -> commands.setSource(text.getText().strip()));
            return;
        }
        ExtensionElement formula = MarkdownElement.FORMULA.in(state).orElse(null);
        String signs = formula != null && formula.text().startsWith("$$") ? "$$" : "$";
        TextField tex =
                field(popover, "formula.text", withoutSigns(formula != null ? formula.text() : selectedText.get()));
        popover.addButtons(List.of(), "formula.invalid", () -> {
            String typed = withoutSigns(tex.getText());
            if (typed.replaceAll("\\\\[\\\\$]", "").matches(".*(\\$|\\\\$).*")) {
                throw new IllegalArgumentException("A formula would end at its first dollar sign");
            }
            if (formula != null) {
                commands.setSource(typed.isEmpty() ? "" : signs + typed + signs);
            } else if (!typed.isEmpty()) {
                commands.insertFormula(signs + typed + signs);
            }
        });
    }

    static TextField field(Popover popover, String key, String text) {
        TextField field = popover.addField(key, text);
        field.setPrefColumnCount(34);
        return field;
    }

    private static String withoutSigns(String text) {
        return text.strip()
                .replaceAll("\\R", " ")
                .replaceFirst("^(\\$\\$?)(.*)\\1$", "$2")
                .strip();
    }
}
