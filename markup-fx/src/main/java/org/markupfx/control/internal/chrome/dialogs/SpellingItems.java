package org.markupfx.control.internal.chrome.dialogs;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.MenuItem;
import org.markupfx.control.internal.chrome.actions.ActionControls;
import org.markupfx.control.internal.features.marks.Spelling;
import org.markupfx.control.internal.features.settings.HostSettings;
import org.markupfx.control.internal.features.settings.Labels;
import org.markupfx.core.internal.bridge.FoundWord;

/** The context menu's items for a misspelled word. */
public record SpellingItems(Spelling spelling, HostSettings settings) {
    /** The menu waits this long for corrections. One that grew once it was open would move under the pointer. */
    private static final int PATIENCE_MILLIS = 2000;

    /** Gives them on the JavaFX thread; none, and at once, if the selection is in no such word. */
    void find(Consumer<List<MenuItem>> show) {
        spelling.atSelection()
                .ifPresentOrElse(
                        word -> spelling.corrections(word)
                                .completeOnTimeout(List.of(), PATIENCE_MILLIS, TimeUnit.MILLISECONDS)
                                .thenAcceptAsync(
                                        corrections -> show.accept(items(word, corrections)), Platform::runLater),
                        () -> show.accept(List.of()));
    }

    private List<MenuItem> items(FoundWord word, List<String> corrections) {
        Labels labels = settings.labels();
        MenuItem none = item(labels.get("spelling.none"), "spelling-none", () -> {});
        none.setDisable(true);
        return ActionControls.sections(List.of(
                corrections.isEmpty()
                        ? List.of(none)
                        : corrections.stream()
                                .map(text -> item(text, "spelling-correction", () -> spelling.correct(word, text)))
                                .toList(),
                List.of(
                        item(labels.get("spelling.ignore"), "spelling-ignore", () -> spelling.ignore(word)),
                        item(labels.get("spelling.add"), "spelling-add", () -> spelling.learn(word)))));
    }

    private MenuItem item(String text, String styleClass, Runnable run) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setStyle(settings.labels().style());
        item.getStyleClass().add(styleClass);
        item.setOnAction(event -> run.run());
        return item;
    }
}
