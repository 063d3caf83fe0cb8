package org.markupfx.control.internal.features.marks;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.Observable;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.collections.ObservableSet;
import org.markupfx.control.internal.coordinator.Delegate;
import org.markupfx.control.internal.engine.Engine;
import org.markupfx.core.MarkupError;
import org.markupfx.core.RangeMark;
import org.markupfx.core.Selection;
import org.markupfx.core.SpellChecker;
import org.markupfx.core.TextChecker;
import org.markupfx.core.internal.Misspellings;
import org.markupfx.core.internal.bridge.Passage;

/** Spelling, as one more text checker. A word is right if any language, or the writer, says so. */
public final class Spelling {
    private static final int MOST_CORRECTIONS = 5;

    public final ObservableList<SpellChecker> languages = FXCollections.observableArrayList();
    public final ObservableSet<String> personalWords = FXCollections.observableSet(new LinkedHashSet<>());

    private final Engine engine;
    private final Checkers checkers;
    private final Delegate delegate;
    private final Set<String> ignored = new HashSet<>();
    private final TextChecker checker = this::check;

    // The checker's thread reads these.
    private final List<SpellChecker> working = new CopyOnWriteArrayList<>();
    private volatile Set<String> accepted = Set.of();

    private boolean wordsChanged;

    public Spelling(Engine engine, Checkers checkers, Delegate delegate) {
        this.engine = engine;
        this.checkers = checkers;
        this.delegate = delegate;
        languages.addListener((ListChangeListener<SpellChecker>) change -> {
            while (change.next()) {
                working.removeAll(change.getRemoved());
                working.addAll(change.getAddedSubList());
            }
            checkers.checkAgain(checker);
        });
        personalWords.addListener((Observable unused) -> acceptSoon());
    }

    /** Nothing while there is no language. */
    public Optional<TextChecker> checker() {
        return languages.isEmpty() ? Optional.empty() : Optional.of(checker);
    }

    /** A host may add thousands of words one by one. */
    private void acceptSoon() {
        if (!wordsChanged) {
            wordsChanged = true;
            Platform.runLater(() -> {
                wordsChanged = false;
                accepted = Stream.concat(personalWords.stream(), ignored.stream())
                        .map(Misspellings::normal)
                        .collect(Collectors.toUnmodifiableSet());
                checkers.checkAgain(checker);
            });
        }
    }

    private List<RangeMark> check(String text) {
        return Misspellings.in(text, working.stream().map(Guarded::new).toList(), accepted);
    }

    /** Stops a language that throws. From then on it has no letters, so that by itself it underlines nothing. */
    private final class Guarded implements SpellChecker {
        private final SpellChecker language;
        private boolean failed;

        Guarded(SpellChecker language) {
            this.language = language;
        }

        @Override
        public boolean isCorrect(String word) {
            return ask(false, () -> language.isCorrect(word));
        }

        @Override
        public List<String> suggest(String word) {
            return ask(List.of(), () -> List.copyOf(language.suggest(word)));
        }

        @Override
        public boolean isWordCharacter(int codePoint) {
            return ask(false, () -> language.isWordCharacter(codePoint));
        }

        private <T> T ask(T failing, Supplier<T> question) {
            try {
                return failed ? failing : question.get();
            } catch (RuntimeException | LinkageError | StackOverflowError e) {
                failed = true;
                if (working.remove(language)) {
                    Platform.runLater(() -> delegate.report(
                            MarkupError.Kind.CHECKER,
                            "A spell checker has been stopped: " + Objects.requireNonNullElse(e.getMessage(), e),
                            e));
                }
                return failing;
            }
        }
    }

    public record Mistake(Passage word, List<String> corrections) {}

    /** Checks anew, as the page may not yet have the answer for what was just typed. With spelling off it is complete at once. */
    public CompletableFuture<Optional<Mistake>> mistakeIn(Selection selection) {
        Executor thread = checkers.threadOf(checker).orElse(null);
        Passage block = thread == null ? null : engine.now().proseAtSelection();
        if (thread == null || block == null) {
            return CompletableFuture.completedFuture(Optional.empty());
        }
        return CompletableFuture.supplyAsync(
                () -> check(block.text()).stream()
                        .map(mark -> new Passage(
                                block.text().substring(mark.getFrom(), mark.getTo()),
                                block.from() + mark.getFrom(),
                                block.from() + mark.getTo()))
                        .filter(word -> word.from() <= selection.from() && selection.to() <= word.to())
                        .findFirst()
                        .map(word -> new Mistake(word, corrections(word.text()))),
                thread);
    }

    /** The languages take turns, so that each has its best among the first. */
    private List<String> corrections(String word) {
        List<List<String>> each = working.stream()
                .map(language -> new Guarded(language).suggest(Misspellings.normal(word)))
                .toList();
        return IntStream.range(0, MOST_CORRECTIONS)
                .boxed()
                .flatMap(
                        rank -> each.stream().filter(list -> rank < list.size()).map(list -> list.get(rank)))
                .map(found -> Misspellings.withSignsOf(word, found))
                .distinct()
                .limit(MOST_CORRECTIONS)
                .toList();
    }

    public void correct(Passage word, String correction) {
        engine.commands().correct(word, correction);
    }

    /** Until another document is set. */
    public void ignore(Passage word) {
        ignored.add(word.text());
        acceptSoon();
    }

    public void learn(Passage word) {
        personalWords.add(Misspellings.normal(word.text()));
    }

    public void forgetIgnored() {
        if (!ignored.isEmpty()) {
            ignored.clear();
            acceptSoon();
        }
    }
}
