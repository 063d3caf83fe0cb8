package org.markupfx.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import org.markupfx.control.MarkupEditorView;

/** Builds the parts that look after a window's document, starts them when the window opens, and stops them when it closes. */
final class Session {
    private final Prompts prompts;
    private final BackgroundTasks tasks;
    private final Path home;
    private final CurrentDocument document;
    private final Opener opener;
    private final FileCommands commands;
    private final Autosave autosave;
    private final OutsideChanges outsideChanges;

    Session(MarkupEditorView editor, Prompts prompts, BackgroundTasks tasks, Path home, Consumer<String> browser)
            throws IOException {
        this.prompts = prompts;
        this.tasks = tasks;
        this.home = home;
        Draft draft = Draft.create(home);
        document = new CurrentDocument(editor, draft.images());
        opener = new Opener(document, prompts, tasks);
        Saver saver = new Saver(document, opener, prompts, tasks);
        autosave = new Autosave(document, draft, prompts);
        outsideChanges = new OutsideChanges(document, opener, saver, prompts, tasks);
        commands = new FileCommands(document, opener, saver, outsideChanges, prompts);
        editor.setDelegate(new EditorEvents(document, autosave, prompts, browser));
    }

    FileCommands commands() {
        return commands;
    }

    ObservableValue<String> title() {
        return document.title();
    }

    ObservableValue<String> fileProblem() {
        return document.fileProblem();
    }

    void begin(Optional<Path> given) {
        outsideChanges.start();
        document.start("", null);
        prompts.attempt("Could not recover", () -> autosave.offerRecovery(home, opener));
        if (document.isUnsaved()) {
            return;
        }
        prompts.attempt("Could not open", () -> {
            if (given.isEmpty()) {
                try (InputStream tour = requireNonNull(Session.class.getResourceAsStream("demo.html"))) {
                    document.start(new String(tour.readAllBytes(), UTF_8), null);
                }
            } else if (Files.notExists(given.get())) {
                DocumentReader.checkPath(given.get());
                document.start("", DocumentFile.named(given.get()));
            } else {
                opener.open(given.get(), commands::mayDiscard);
            }
        });
    }

    /** Says whether the window may close. */
    boolean close() {
        if (tasks.busyProperty().get() || !commands.mayDiscard()) {
            return false;
        }
        outsideChanges.stop();
        prompts.attempt("Could not remove the draft", autosave::stop);
        return true;
    }
}
