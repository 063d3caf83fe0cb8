package org.markupfx.control.internal.features.marks;

import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.Observable;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.collections.ObservableSet;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.coordinator.Delegate;
import org.markupfx.control.internal.engine.Engine;
import org.markupfx.control.internal.features.settings.NonNullCollections;
import org.markupfx.core.MarkupError;
import org.markupfx.core.RangeMark;
import org.markupfx.core.Selection;
import org.markupfx.core.SpellChecker;
import org.markupfx.core.TextChecker;
import org.markupfx.core.internal.Misspellings;
import org.markupfx.core.internal.bridge.TextSpan;

/** Spell checking, as one more text checker. A word is right if any language or the user's own words have it. */
public final class Spelling {
    private static final int REMEMBERED_TEXTS = 500;

    public final ObservableList<SpellChecker> languages = NonNullCollections.list("spellCheckers");
    public final ObservableSet<String> personalWords =
            FXCollections.observableSet(NonNullCollections.set("personalWords", List.of()));

    private final Engine engine;
    private final Checkers checkers;
    private final Delegate delegate;
    private final Set<String> ignored = new HashSet<>();
    private final TextChecker checker = this::check;

    // The checker's thread reads these.
    private final List<SpellChecker> working = new CopyOnWriteArrayList<>();
    private volatile Set<String> accepted = Set.of();
    /** The latest texts with mistakes, oldest first, for a menu that opens while that thread is busy. */
    private final Map<String, List<RangeMark>> underlined = Collections.synchronizedMap(new LinkedHashMap<>());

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
                        .map(Misspellings::normalize)
                        .collect(Collectors.toUnmodifiableSet());
                checkers.checkAgain(checker);
            });
        }
    }

    private List<RangeMark> check(String text) {
        List<RangeMark> marks = Misspellings.in(text, guardedLanguages(), accepted);
        underlined.remove(text);
        if (!marks.isEmpty()) {
            underlined.put(text, marks);
        }
        if (underlined.size() > REMEMBERED_TEXTS) {
            underlined.remove(underlined.keySet().iterator().next());
        }
        return marks;
    }

    private List<Guarded> guardedLanguages() {
        return working.stream().map(Guarded::new).toList();
    }

    /** Stops a language that throws. It then counts no character as part of a word, so it underlines nothing. */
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

    public record Mistake(TextSpan word, List<String> corrections) {}

    private record Search(TextSpan word, Corrections corrections) {
        Mistake soFar() {
            return new Mistake(word, corrections.best());
        }
    }

    /**
     * Checks anew, as the page may not yet have the answer for what was just typed. When the timeout has passed, it gives
     * what is known by then. With spelling off it is complete at once.
     */
    public CompletableFuture<Optional<Mistake>> mistakeIn(Selection selection, Duration timeout) {
        Executor thread = checkers.threadOf(checker).orElse(null);
        TextSpan block = thread == null ? null : engine.now().proseAtSelection();
        if (thread == null || block == null) {
            return CompletableFuture.completedFuture(Optional.empty());
        }
        AtomicReference<@Nullable Search> search =
                new AtomicReference<>(searchAt(selection, block, underlined.getOrDefault(block.text(), List.of()))
                        .orElse(null));
        CompletableFuture<Boolean> ended = new CompletableFuture<>();
        CompletableFuture.runAsync(
                        () -> {
                            Optional<Search> fresh = searchAt(selection, block, check(block.text()));
                            search.set(fresh.orElse(null));
                            fresh.ifPresent(
                                    each -> each.corrections().gather(guardedLanguages(), block.text(), ended::isDone));
                        },
                        thread)
                .thenRun(() -> ended.complete(true));
        return ended.completeOnTimeout(false, timeout.toMillis(), TimeUnit.MILLISECONDS)
                .thenApply(unused -> Optional.ofNullable(search.get()).map(Search::soFar));
    }

    private static Optional<Search> searchAt(Selection selection, TextSpan block, List<RangeMark> marks) {
        return marks.stream()
                .map(mark -> new TextSpan(
                        block.text().substring(mark.getFrom(), mark.getTo()),
                        block.from() + mark.getFrom(),
                        block.from() + mark.getTo()))
                .filter(word -> word.from() <= selection.from() && selection.to() <= word.to())
                .findFirst()
                .map(word -> new Search(word, new Corrections(word.text())));
    }

    public void correct(TextSpan word, String correction) {
        engine.commands().correct(word, correction);
    }

    /** Until another document is set. */
    public void ignore(TextSpan word) {
        ignored.add(word.text());
        acceptSoon();
    }

    public void learn(TextSpan word) {
        personalWords.add(Misspellings.normalize(word.text()));
    }

    public void forgetIgnored() {
        if (!ignored.isEmpty()) {
            ignored.clear();
            acceptSoon();
        }
    }
}
