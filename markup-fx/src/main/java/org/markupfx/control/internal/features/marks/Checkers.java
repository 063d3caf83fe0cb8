package org.markupfx.control.internal.features.marks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.application.Platform;
import org.markupfx.control.internal.coordinator.Delegate;
import org.markupfx.control.internal.engine.Engine;
import org.markupfx.core.MarkupError;
import org.markupfx.core.RangeMark;
import org.markupfx.core.TextChecker;
import org.markupfx.core.internal.Workers;
import org.markupfx.core.internal.bridge.PageRangeMark;
import org.markupfx.core.internal.bridge.Upcall;

/** Runs text checkers for the page, each on a thread of its own, so that a slow one holds up no other. */
public final class Checkers {
    private record Running(int id, ExecutorService worker) {}

    private final Engine engine;
    private final Delegate delegate;
    private final Map<TextChecker, Running> running = new IdentityHashMap<>();
    private final Set<TextChecker> failed = Collections.newSetFromMap(new IdentityHashMap<>());
    private int lastId;

    public Checkers(Engine engine, Delegate delegate) {
        this.engine = engine;
        this.delegate = delegate;
    }

    /** Starts those that are new, and stops those that are not among these. */
    public void use(List<TextChecker> wanted) {
        if (wanted.isEmpty() && running.isEmpty() && failed.isEmpty()) {
            return;
        }
        Predicate<TextChecker> isGone = checker -> wanted.stream().noneMatch(each -> each == checker);
        failed.removeIf(isGone);
        running.keySet().stream()
                .filter(isGone.or(failed::contains))
                .toList()
                .forEach(checker ->
                        requireNonNull(running.remove(checker)).worker.shutdownNow());
        wanted.stream()
                .filter(checker -> !failed.contains(checker) && !engine.isDisposed())
                .forEach(checker ->
                        running.computeIfAbsent(checker, unused -> new Running(++lastId, Workers.single("checker"))));
        engine.runWhenReady(() -> engine.now()
                .setCheckers(running.values().stream().map(Running::id).toList()));
    }

    /** Checks the whole document again, for a checker whose answers have changed. */
    public void checkAgain(TextChecker checker) {
        Optional.ofNullable(running.get(checker))
                .ifPresent(known -> engine.now().checkAgain(known.id));
    }

    /** Runs work between the checker's checks; nothing if it is not in use. */
    Optional<Executor> threadOf(TextChecker checker) {
        return Optional.ofNullable(running.get(checker)).map(Running::worker);
    }

    public void answer(Upcall.CheckWanted wanted) {
        running.forEach((checker, known) -> {
            if (known.id == wanted.checker()) {
                known.worker.execute(() -> check(checker, known, wanted.texts()));
            }
        });
    }

    private void check(TextChecker checker, Running known, List<String> texts) {
        try {
            List<List<PageRangeMark>> found = new ArrayList<>();
            for (String text : texts) {
                if (known.worker.isShutdown()) {
                    return;
                }
                found.add(checker.check(text).stream()
                        .map(mark -> within(text, mark))
                        .toList());
            }
            Platform.runLater(() -> engine.now().takeFindings(known.id, found));
        } catch (Exception | AssertionError | LinkageError | StackOverflowError e) {
            Platform.runLater(() -> stop(checker, known, e));
        }
    }

    private static PageRangeMark within(String text, RangeMark mark) {
        if (mark.getTo() > text.length()) {
            throw new IndexOutOfBoundsException(mark + " is outside a text of " + text.length() + " characters");
        }
        return PageRangeMark.of(mark);
    }

    private void stop(TextChecker checker, Running known, Throwable cause) {
        if (running.get(checker) == known) {
            List<TextChecker> all =
                    Stream.concat(running.keySet().stream(), failed.stream()).toList();
            failed.add(checker);
            use(all);
            delegate.report(MarkupError.Kind.CHECKER, "A text checker failed, and has been stopped: " + cause, cause);
        }
    }
}
