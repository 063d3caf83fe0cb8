package org.markupfx.control.internal.chrome.suggestions;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import javafx.application.Platform;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.chrome.actions.EditorActions;
import org.markupfx.control.internal.chrome.dialogs.SuggestionList;
import org.markupfx.control.internal.coordinator.Delegate;
import org.markupfx.control.internal.engine.Commands;
import org.markupfx.control.internal.features.content.ExtensionElements;
import org.markupfx.control.internal.features.settings.HostSettings;
import org.markupfx.core.MarkupError;
import org.markupfx.core.Suggestion;
import org.markupfx.core.SuggestionProvider;
import org.markupfx.core.internal.bridge.Upcall;

/** Asks the provider of a trigger what to offer, and shows the answer if it is still wanted. */
public final class Suggestions {
    private static final int MAX_ROWS = 100;

    private final HostSettings settings;
    private final Commands commands;
    private final ExtensionElements elements;
    private final Delegate delegate;
    private final SuggestionList list;
    private final BlockSuggestions blocks;
    private final EmojiSuggestions emoji;
    private Upcall.@Nullable Query query;
    private List<SuggestionList.Row> rows = List.of();
    private long question;

    public Suggestions(
            HostSettings settings,
            Commands commands,
            ExtensionElements elements,
            Delegate delegate,
            EditorActions actions,
            SuggestionList list) {
        this.settings = settings;
        this.commands = commands;
        this.elements = elements;
        this.delegate = delegate;
        this.list = list;
        blocks = new BlockSuggestions(actions, commands);
        emoji = new EmojiSuggestions(commands);
    }

    public void follow(Upcall.Suggesting news) {
        Upcall.Query old = query;
        Upcall.Query now = news.query();
        query = now;
        if (now == null) {
            close();
        } else if (old != null
                && old.trigger().equals(now.trigger())
                && old.text().equals(now.text())) {
            list.show(rows, now.bounds());
        } else {
            completedEmoji(now).ifPresentOrElse(commands::completeQuery, () -> ask(now));
        }
    }

    private Optional<String> completedEmoji(Upcall.Query typed) {
        boolean isBuiltIn = typed.trigger().equals(":") && !settings.suggestionProviders.containsKey(':');
        return isBuiltIn ? emoji.completedBy(typed.text()) : Optional.empty();
    }

    private void ask(Upcall.Query asked) {
        long number = ++question;
        CompletableFuture.completedFuture(asked).thenCompose(this::rowsFor).whenComplete((answer, failure) -> {
            Runnable show = () -> {
                if (number == question) {
                    answered(answer, failure);
                }
            };
            if (Platform.isFxApplicationThread()) {
                show.run();
            } else {
                Platform.runLater(show);
            }
        });
    }

    private void answered(@Nullable List<SuggestionList.Row> answer, @Nullable Throwable failure) {
        if (answer != null && query != null) {
            rows = answer;
            list.show(rows, query.bounds());
        } else if (failure != null) {
            // The query is ended, or each further letter would report the error again.
            end();
            Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
            delegate.report(MarkupError.Kind.CHECKER, "A suggestion provider failed: " + cause, cause);
        }
    }

    private CompletionStage<List<SuggestionList.Row>> rowsFor(Upcall.Query asked) {
        SuggestionProvider provider =
                settings.suggestionProviders.get(asked.trigger().charAt(0));
        if (provider != null) {
            return provider.suggest(asked.text())
                    .thenApply(
                            all -> all.stream().limit(MAX_ROWS).map(this::rowOf).toList());
        }
        return CompletableFuture.completedFuture(
                switch (asked.trigger()) {
                    case "/" -> blocks.matching(asked.text());
                    case ":" -> emoji.matching(asked.text());
                    default -> List.of();
                });
    }

    private SuggestionList.Row rowOf(Suggestion suggestion) {
        return new SuggestionList.Row(suggestion.getLabel(), suggestion.getDetail(), () -> null, () -> {
            try {
                suggestion
                        .getExtension()
                        .ifPresentOrElse(
                                extension ->
                                        elements.suggest(extension, suggestion.getAttributes(), suggestion.getText()),
                                () -> commands.suggestText(suggestion.getText()));
            } catch (IllegalArgumentException e) {
                delegate.report(MarkupError.Kind.CHECKER, "A suggestion cannot be inserted: " + e.getMessage(), e);
            }
        });
    }

    /** Says whether the list has used the key. */
    public boolean takeKey(KeyEvent key) {
        if (key.isShiftDown() || key.isControlDown() || key.isAltDown() || key.isMetaDown()) {
            return false;
        }
        if (key.getCode() != KeyCode.ESCAPE) {
            return list.takeKey(key.getCode());
        }
        boolean wasShowing = list.isShowing();
        end();
        return wasShowing;
    }

    /** Leaves what has been typed as text. */
    public void end() {
        close();
        if (query != null) {
            query = null;
            commands.endSuggesting();
        }
    }

    private void close() {
        question++;
        rows = List.of();
        list.hide();
    }
}
