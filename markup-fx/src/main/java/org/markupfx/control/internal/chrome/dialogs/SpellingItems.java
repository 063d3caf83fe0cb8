package org.markupfx.control.internal.chrome.dialogs;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.MenuItem;
import org.markupfx.control.internal.chrome.actions.ActionControls;
import org.markupfx.control.internal.features.marks.Spelling;
import org.markupfx.control.internal.features.settings.HostSettings;
import org.markupfx.control.internal.features.settings.Labels;
import org.markupfx.core.Selection;
import org.markupfx.core.internal.bridge.TextSpan;

/** The context menu's items for a misspelled word. */
public record SpellingItems(Spelling spelling, HostSettings settings) {
    /** The menu waits this long for corrections. One that grew once it was open would move under the pointer. */
    private static final Duration TIMEOUT = Duration.ofSeconds(2);

    /** Delivers the items on the JavaFX thread. With spell checking off there are none, and it does so at once. */
    void find(Selection selection, Consumer<List<MenuItem>> show) {
        CompletableFuture<Optional<Spelling.Mistake>> search = spelling.mistakeIn(selection, TIMEOUT);
        Consumer<Optional<Spelling.Mistake>> answer =
                found -> show.accept(found.map(mistake -> items(mistake.word(), mistake.corrections()))
                        .orElse(List.of()));
        if (search.isDone()) {
            answer.accept(search.join());
        } else {
            search.thenAccept(found -> Platform.runLater(() -> answer.accept(found)));
        }
    }

    private List<MenuItem> items(TextSpan word, List<String> corrections) {
        Labels labels = settings.labels();
        MenuItem none = item(labels.get("spelling.none"), "spelling-none", () -> {});
        none.setDisable(true);
        return ActionControls.sections(List.of(
                corrections.isEmpty()
                        ? List.of(none)
                        : corrections.stream()
                                .map(text -> item(text, "spelling-correction", () -> spelling.correct(word, text)))
                                .toList(),
                List.of(command("ignore", () -> spelling.ignore(word)), command("add", () -> spelling.learn(word)))));
    }

    private MenuItem command(String name, Runnable run) {
        MenuItem item = item(settings.labels().get("spelling." + name), "spelling-" + name, run);
        item.getProperties().put(ActionControls.LABEL_KEY, "spelling." + name);
        return item;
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
