package org.markupfx.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.print.PrinterJob;
import org.markupfx.control.MarkupDelegate;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.core.DroppedContent;
import org.markupfx.core.MarkupError;

/** Passes the commands of the File menu, and what the editor tells, to the parts that deal with them. */
final class Session implements MarkupDelegate {
    private final MarkupEditorView editor;
    private final Prompts prompts;
    private final BackgroundTasks tasks;
    private final Path home;
    private final Consumer<String> browser;
    private final OpenDocument document;
    private final Opener opener;
    private final Saver saver;
    private final Autosave autosave;
    private final OutsideChanges outsideChanges;

    Session(MarkupEditorView editor, Prompts prompts, BackgroundTasks tasks, Path home, Consumer<String> browser)
            throws IOException {
        this.editor = editor;
        this.prompts = prompts;
        this.tasks = tasks;
        this.home = home;
        this.browser = browser;
        Draft draft = Draft.create(home);
        document = new OpenDocument(editor, draft.images());
        opener = new Opener(document, prompts, tasks);
        saver = new Saver(document, opener, prompts, tasks);
        autosave = new Autosave(document, draft, prompts);
        outsideChanges = new OutsideChanges(document, opener, saver, prompts, tasks);
        editor.setDelegate(this);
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
                opener.open(given.get(), this::mayDiscard);
            }
        });
    }

    void newDocument() {
        if (mayDiscard()) {
            document.start("", null);
        }
    }

    void open() {
        if (mayDiscard()) {
            new FileChoosers(prompts).toOpen(document.file()).ifPresent(path -> opener.open(path, this::mayDiscard));
        }
    }

    void reopenWithEncoding() {
        opener.reopenWithEncoding();
    }

    void save() {
        saver.save();
    }

    void saveAs() {
        saver.saveAs();
    }

    void export() {
        saver.export();
    }

    void print() {
        PrinterJob job = PrinterJob.createPrinterJob();
        if (job == null) {
            prompts.fail("Could not print", "No printer is installed.");
        } else if (prompts.show(job::showPrintDialog).orElse(false)) {
            editor.print(job);
            if (!job.endJob()) {
                prompts.fail("Could not print", "The printer did not take the job.");
            }
        }
    }

    /** Says whether the window may close. */
    boolean close() {
        if (tasks.busyProperty().get() || !mayDiscard()) {
            return false;
        }
        outsideChanges.stop();
        prompts.attempt("Could not remove the draft", autosave::stop);
        return true;
    }

    private boolean mayDiscard() {
        outsideChanges.checkForLoss();
        if (!document.hasEdits() && !document.isUnsaved()) {
            return true;
        }
        String choice = prompts.ask(
                "Unsaved changes",
                "Save the changes to " + document.name() + "?",
                document.fileProblem().getValue(),
                "_Save",
                "Do_n't Save");
        return choice.equals("Do_n't Save") || (choice.equals("_Save") && saver.save() && mayDiscard());
    }

    @Override
    public void markupInput(MarkupEditorView view) {
        document.countEdit();
        autosave.keepSoon();
    }

    @Override
    public void markupContentDropped(MarkupEditorView view, Map<DroppedContent, Integer> dropped) {
        document.noteDropped(dropped.keySet());
    }

    @Override
    public void markupImageAdded(MarkupEditorView view, Path image) {
        prompts.attempt("Could not copy an image", () -> document.images().fetch(image, view.getImageDirectory()));
    }

    @Override
    public void markupLinkActivated(MarkupEditorView view, String href) {
        if (href.matches("(?i)(https?|mailto):.*")) {
            browser.accept(href);
        }
    }

    @Override
    public void markupError(MarkupEditorView view, MarkupError error) {
        if (error.getKind() != MarkupError.Kind.CONSOLE) {
            prompts.fail("That did not work", error.getMessage());
        }
    }
}
