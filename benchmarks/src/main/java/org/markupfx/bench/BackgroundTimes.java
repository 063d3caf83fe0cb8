package org.markupfx.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.BiConsumer;
import javafx.concurrent.Task;
import javafx.scene.input.KeyCode;
import org.markupfx.control.DocumentSnapshot;
import org.markupfx.control.MarkupEditorView;

/** How long a host that uses background loads, snapshots and the counts blocks the JavaFX thread. */
record BackgroundTimes(Bench bench, Results results) {
    private static final int EDITS = 10;

    void measure(Content content) {
        List<Subject> opened = new ArrayList<>();
        bench.open(Subject.ALL_ON, opened);
        MarkupSubject subject = (MarkupSubject) opened.get(0);
        MarkupEditorView editor = subject.editor;
        BiConsumer<String, Double> note =
                (measure, millis) -> results.add(content.name() + ": " + measure, Subject.ALL_ON, millis);
        String html = content.html();

        note.accept(
                "loadHtml, longest stall",
                Stalls.longestDuring(() ->
                        note.accept("loadHtml", bench.time(() -> subject, () -> whenDone(editor.loadHtml(html))))));
        Bench.run(() -> {
            subject.find("middle");
            subject.placeCaret();
            subject.stopReadingCounts();
        });
        for (int i = 0; i < EDITS; i++) {
            bench.time(subject, () -> bench.press(KeyCode.Q, "q"));
            note.accept("getTextCounts after an edit", Bench.fx(() -> millisOf(editor::getTextCounts)));
            note.accept("takeSnapshot after an edit", Bench.fx(() -> millisOf(editor::takeSnapshot)));
        }
        DocumentSnapshot snapshot = Bench.fx(editor::takeSnapshot);
        note.accept(
                "a snapshot's Markdown, longest stall",
                Stalls.longestDuring(() ->
                        Main.check(snapshot.getMarkdown().contains("q".repeat(EDITS)), "the snapshot lacks the keys")));
        bench.close(opened);
        System.gc();
    }

    private static double millisOf(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }

    private static CompletionStage<Boolean> whenDone(Task<Void> task) {
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        task.setOnSucceeded(event -> done.complete(true));
        task.setOnFailed(event -> done.completeExceptionally(task.getException()));
        return done;
    }
}
