package org.markupfx.core;

import java.util.List;
import java.util.concurrent.CompletionStage;

/** Says what to offer for the text after a trigger character. */
@FunctionalInterface
public interface SuggestionProvider {
    /**
     * Is called on the JavaFX application thread whenever the query changes, and must not wait there. The stage may be
     * completed later, on any thread; its answer is not used if the query has changed by then. An empty list shows nothing.
     *
     * @param query what has been typed after the trigger, at first nothing
     */
    CompletionStage<List<Suggestion>> suggest(String query);
}
