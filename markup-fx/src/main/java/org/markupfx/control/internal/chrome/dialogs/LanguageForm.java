package org.markupfx.control.internal.chrome.dialogs;

import java.util.List;
import javafx.collections.FXCollections;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import org.markupfx.control.internal.features.content.CheckedCommands;
import org.markupfx.core.SelectionState;

/** Sets a code block's language. The list suggests the highlighted ones; any other name can be typed. */
public record LanguageForm(CheckedCommands commands) implements Popovers.Form {
    private static final List<String> HIGHLIGHTED = List.of(
            "bash",
            "c",
            "cpp",
            "csharp",
            "css",
            "diff",
            "go",
            "graphql",
            "html",
            "ini",
            "java",
            "javascript",
            "json",
            "kotlin",
            "lua",
            "makefile",
            "markdown",
            "perl",
            "php",
            "python",
            "r",
            "ruby",
            "rust",
            "scss",
            "sql",
            "swift",
            "typescript",
            "xml",
            "yaml");

    @Override
    public void fill(Popover popover, SelectionState state) {
        TextField name =
                popover.addField("code.language", state.getCodeLanguage().orElse(""));
        ListView<String> suggestions = new ListView<>(FXCollections.observableArrayList(HIGHLIGHTED));
        suggestions.setAccessibleText(popover.label("code.language"));
        suggestions.setPrefHeight(150);
        suggestions
                .getSelectionModel()
                .selectedItemProperty()
                .addListener((unused, old, chosen) -> name.setText(chosen));
        name.setOnKeyTyped(event -> HIGHLIGHTED.stream()
                .filter(known -> known.startsWith(name.getText()))
                .findFirst()
                .ifPresent(suggestions::scrollTo));
        popover.add(suggestions);
        popover.addButtons(
                List.of(),
                "code.invalid",
                () -> commands.setCodeLanguage(
                        name.getText().isBlank() ? null : name.getText().strip()));
    }
}
