package org.markupfx.control;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.concurrent.Task;
import javafx.concurrent.Worker;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.NewEditor;
import org.markupfx.core.Extension;
import org.markupfx.core.FindDirection;
import org.markupfx.core.Patience;
import org.markupfx.core.TextCounts;

@NewEditor
class BackgroundWorkTest extends EditorFixture {
    private static final String LONG = IntStream.range(0, 3000)
            .mapToObj(i -> "<p>line <em>" + i + "</em></p><pre><code>a &lt; b</code></pre>")
            .collect(joining());

    private final Semaphore mayGoOn = new Semaphore(0);
    private final Semaphore isCleaning = new Semaphore(0);

    private static void awaitState(Task<?> task, Worker.State state) {
        await(() -> assertThat(task.getState()).isEqualTo(state));
    }

    /** A load that stands still in the cleaner, which would stop the test if that ran on the JavaFX thread. */
    private Task<Void> heldLoad() {
        Extension gate = Extension.inlineAtom("gate", "span")
                .text(attributes -> {
                    if (!Platform.isFxApplicationThread()) {
                        isCleaning.release();
                        mayGoOn.acquireUninterruptibly();
                        mayGoOn.release();
                    }
                    return "held";
                })
                .build();
        Task<Void> task = fx(() -> {
            editor.getExtensions().add(gate);
            return editor.loadHtml("<p><span class=gate></span></p>");
        });
        Patience.until("the load to reach the extension", isCleaning::tryAcquire);
        return task;
    }

    @Test
    void aLoadGivesWhatSettingWouldWithProgress() {
        List<Double> progress = new CopyOnWriteArrayList<>();
        Task<Void> task = fx(() -> {
            Task<Void> started = editor.loadHtml(LONG + "<video></video>");
            started.progressProperty().addListener((unused, old, now) -> progress.add(now.doubleValue()));
            return started;
        });
        awaitState(task, Worker.State.SUCCEEDED);
        expect(LONG);
        assertThat(progress).isSorted().endsWith(1.0).anyMatch(share -> share > 0 && share < 1);
        assertThat(heard.all("dropped")).hasSize(1);
        assertThat(heard.all("input")).isEmpty();
        assertThat(fx(editor::isModified)).isFalse();
        Desktop.type("a ");
        assertThat(fx(editor::getTextCounts)).isEqualTo(fx(() -> TextCounts.of(editor.getText())));
    }

    @Test
    void theOldDocumentTakesNoEditsThatWouldBeLostAndStaysIfTheLoadIsCancelled() {
        load("<p>old|</p>");
        Task<Void> task = heldLoad();
        Desktop.type("x");
        expect("<p>old|</p>");
        onFx(task::cancel);
        mayGoOn.release();
        Desktop.type("y");
        expect("<p>oldy|</p>");
    }

    @Test
    void aLaterDocumentCancelsALoad() {
        Task<Void> first = heldLoad();
        Task<Void> second = fx(() -> editor.loadHtml(LONG));
        load("<p>set|</p>");
        Task<Void> last = fx(() -> editor.loadMarkdown("Title\n===\n"));
        mayGoOn.release();
        awaitState(last, Worker.State.SUCCEEDED);
        assertThat(List.of(first, second)).allMatch(Task::isCancelled);
        Desktop.type("A ");
        assertThat(fx(editor::getMarkdown)).isEqualTo("A Title\n===\n");
    }

    @Test
    void aLoadThatBreaksALimitFailsAndLosesNothing() {
        load("<p>old|</p>");
        Task<Void> task = fx(() -> editor.loadHtml("<blockquote>".repeat(500)));
        awaitState(task, Worker.State.FAILED);
        assertThat(fx(task::getException))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("nesting");
        Desktop.type("y");
        expect("<p>oldy|</p>");
    }

    @Test
    void aLoadWaitsForTheEditorAndEndsWithIt() {
        List<Task<Void>> tasks = new ArrayList<>();
        open(() -> {
            MarkupEditorView gone = new MarkupEditorView();
            tasks.add(gone.loadHtml(LONG));
            gone.dispose();
            MarkupEditorView view = new MarkupEditorView("<p>first one</p>");
            assertThat(view.takeSnapshot().getText() + view.getTextCounts().getWords())
                    .isEqualTo("first one2");
            tasks.add(view.loadHtml("<p>second</p>"));
            return view;
        });
        awaitState(tasks.get(0), Worker.State.CANCELLED);
        awaitState(tasks.get(1), Worker.State.SUCCEEDED);
        expect("<p>second</p>");
    }

    @Test
    void aSnapshotStaysAsItWasAndIsReadOffTheFxThread() {
        onFx(() -> editor.setMarkdown("+ _one_\n\nend\n"));
        Desktop.type("a ");
        DocumentSnapshot snapshot = fx(editor::takeSnapshot);
        String pretty = fx(editor::getPrettyHtml);
        Desktop.type("b ");
        assertThat(fx(editor::takeSnapshot).getText()).isEqualTo("a b one\nend");
        open(MarkupEditorView::new);
        assertThat(snapshot.getMarkdown()).isEqualTo("+ _a one_\n\nend\n");
        assertThat(snapshot.getPrettyHtml()).isEqualTo(pretty);
        assertThat(snapshot.getTextCounts()).isEqualTo(TextCounts.of(3, 8));
    }

    @Test
    void aSnapshotAndTheCountsTakeOnlyTheEditFromThePage() {
        load(LONG);
        Label status = new Label();
        onFx(() -> status.textProperty().bind(editor.textCountsProperty().map(TextCounts::toString)));
        assertThat(fx(status::getText)).startsWith("12000 words");
        js("""
                var longest = 0, sentEdit = false, stringify = JSON.stringify;
                JSON.stringify = (...all) => {
                  const json = stringify(...all);
                  longest = Math.max(longest, json.length);
                  sentEdit ||= json.includes("<p>a line");
                  return json;
                }; 0""");
        Desktop.keys("a space ctrl+End Return Return Return b");
        assertThat(fx(status::getText)).startsWith("12002 words");
        assertThat(fx(editor::takeSnapshot).getHtml()).isEqualTo("<p>a " + LONG.substring(3) + "<p>b</p>");
        assertThat(number("longest"))
                .as("the longest message from the page")
                .isPositive()
                .isLessThan(2000);
        assertThat(js("sentEdit")).as("the edited block was among the messages").isEqualTo(true);
    }

    @Test
    void theCountsAreRightAfterAnEditOfEveryBlock() {
        load("<p>|a b</p><p>a c</p><p>d</p>");
        assertThat(fx(editor::getTextCounts)).isEqualTo(TextCounts.of(5, 7));
        onFx(() -> {
            editor.search("a", FindDirection.FORWARD);
            editor.replaceAllMatches("x y");
        });
        assertThat(fx(editor::getTextCounts)).isEqualTo(TextCounts.of(7, 11));
        onFx(editor::undo);
        assertThat(fx(editor::getTextCounts)).isEqualTo(TextCounts.of(5, 7));
    }
}
