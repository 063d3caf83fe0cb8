package org.markupfx.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.print.PrinterJob;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.DocumentSnapshot;
import org.markupfx.control.MarkupDelegate;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.core.DroppedContent;
import org.markupfx.core.MarkupError;
import org.markupfx.core.UnknownEncodingException;

/** The open document: its file, whether it is saved, and the commands of the File menu. */
final class Session implements MarkupDelegate {
    private interface FileWork {
        void run() throws IOException;
    }

    private final MarkupEditorView editor;
    private final Prompts prompts;
    private final LongWork longWork;
    private final Path home;
    private final Consumer<String> browser;
    private final ObjectProperty<@Nullable DocumentFile> file = new SimpleObjectProperty<>();
    /** True for what the editor does not know of: a recovered document, and edits made while it was being saved. */
    private final BooleanProperty differsFromFile = new SimpleBooleanProperty();

    private final PauseTransition autosave = new PauseTransition(javafx.util.Duration.seconds(1));
    /** What the file holds that saving over it would lose. */
    private final Set<DroppedContent> lostOnSave = EnumSet.noneOf(DroppedContent.class);
    /** Where the document has been, for an image that undo brings back after Save As. */
    private final Set<Path> earlierFolders = new LinkedHashSet<>();

    private Draft draft;
    private @Nullable String pageTitle;
    private long edits;
    private boolean opening;
    private boolean autosaveFailed;

    Session(MarkupEditorView editor, Prompts prompts, LongWork longWork, Path home, Consumer<String> browser)
            throws IOException {
        this.editor = editor;
        this.prompts = prompts;
        this.longWork = longWork;
        this.home = home;
        this.browser = browser;
        draft = Draft.create(home);
        editor.setDelegate(this);
        autosave.setOnFinished(event -> keepDraft());
    }

    ObservableValue<String> title() {
        return Bindings.createStringBinding(
                () -> (isUnsaved() ? "*" : "") + name() + " - MarkupFX",
                file,
                differsFromFile,
                editor.modifiedProperty());
    }

    private String name() {
        return Optional.ofNullable(file.get()).map(DocumentFile::name).orElse("Untitled");
    }

    private boolean isUnsaved() {
        return differsFromFile.get() || editor.isModified();
    }

    void begin(Optional<Path> given) {
        start(null, null);
        attempt("Could not recover", this::offerRecovery);
        if (differsFromFile.get()) {
            return;
        }
        given.map(DocumentFile::new)
                .ifPresentOrElse(
                        named -> {
                            if (Files.exists(named.path())) {
                                open(named);
                            } else {
                                start(named, null);
                            }
                        },
                        () -> attempt("Could not open", () -> {
                            try (InputStream tour = requireNonNull(Session.class.getResourceAsStream("demo.html"))) {
                                editor.setHtml(new String(tour.readAllBytes(), UTF_8));
                            }
                        }));
    }

    private void offerRecovery() throws IOException {
        Draft found = Draft.findAbandoned(home).orElse(null);
        if (found == null) {
            return;
        }
        DocumentFile origin = found.origin().orElse(null);
        switch (prompts.ask(
                "Recover",
                "Recover unsaved work on " + (origin == null ? "an untitled document" : origin.name()) + "?",
                "MarkupFX ended before it was saved. Cancel keeps it for later.",
                "Recover",
                "Discard")) {
            case "Recover" -> {
                String html = found.html();
                // Opening the file first finds its title or its spelling, and what saving over it would lose.
                if (origin != null && Files.exists(origin.path())) {
                    open(origin);
                }
                draft.delete();
                draft = found;
                // The draft may have colours, whatever kind of file it is for.
                editor.setTextStylesAllowed(true);
                if (origin != null && origin.equals(file.get()) && origin.isMarkdown()) {
                    editor.setMarkdown(editor.getDocumentFormat().toMarkdown(html, editor.getMarkdown()));
                } else {
                    editor.setHtml(html);
                }
                moveTo(origin);
                differsFromFile.set(true);
            }
            case "Discard" -> found.delete();
            default -> found.release();
        }
    }

    private void start(@Nullable DocumentFile next, @Nullable String itsTitle) {
        pageTitle = itsTitle;
        earlierFolders.clear();
        moveTo(next);
        differsFromFile.set(false);
        keepDraft();
    }

    private void moveTo(@Nullable DocumentFile next) {
        file.set(next);
        editor.setTextStylesAllowed(next == null || !next.isMarkdown());
        editor.setBaseDirectory(next == null ? draft.images() : next.folder());
        earlierFolders.add(editor.getImageDirectory());
    }

    void newDocument() {
        if (mayDiscard()) {
            editor.setHtml("");
            lostOnSave.clear();
            start(null, null);
        }
    }

    void open() {
        if (mayDiscard()) {
            prompts.chooseToOpen(path()).map(DocumentFile::new).ifPresent(this::open);
        }
    }

    private void open(DocumentFile chosen) {
        long editsBefore = edits;
        attempt("Could not open", () -> {
            String text = read(chosen).orElse(null);
            if (text != null) {
                Optional<String> title = longWork.run("Reading…", () -> chosen.titleIn(text));
                // The writer may have typed on meanwhile.
                if (edits == editsBefore || mayDiscard()) {
                    show(chosen, text, title.orElse(null));
                }
            }
        });
    }

    /** Nothing when the writer, asked for the encoding, cancels. */
    private Optional<String> read(DocumentFile chosen) throws IOException {
        for (Charset charset = null; ; ) {
            try {
                Charset given = charset;
                return Optional.of(longWork.run("Reading…", () -> chosen.read(given)));
            } catch (UnknownEncodingException e) {
                charset = prompts.chooseEncoding(chosen, e.getGuess()).orElse(null);
                if (charset == null) {
                    return Optional.empty();
                }
            }
        }
    }

    private void show(DocumentFile chosen, String text, @Nullable String title) {
        Set<DroppedContent> before = Set.copyOf(lostOnSave);
        lostOnSave.clear();
        opening = true;
        boolean hadTextStyles = editor.isTextStylesAllowed();
        FileWork load = () -> {
            longWork.await("Opening…", chosen.load(text, editor));
            start(chosen, title);
        };
        if (!attempt("Could not open", load)) {
            lostOnSave.addAll(before);
            editor.setTextStylesAllowed(hadTextStyles);
        }
        opening = false;
    }

    boolean save() {
        DocumentFile current = file.get();
        return current == null ? saveAs() : saveTo(current);
    }

    boolean saveAs() {
        return prompts.chooseToSave("Save As", path(), file.get() == null ? "Untitled.html" : name())
                .map(DocumentFile::new)
                .filter(this::saveTo)
                .isPresent();
    }

    private boolean saveTo(DocumentFile target) {
        if (target.equals(file.get()) && !lostOnSave.isEmpty()) {
            String kinds = lostOnSave.stream()
                    .map(kind -> kind.name().toLowerCase(Locale.ROOT).replace('_', ' '))
                    .collect(joining(", "));
            String choice = prompts.ask(
                    "Content will be lost",
                    name() + " holds things that this editor cannot keep.",
                    "Overwriting it loses: " + kinds + ".",
                    "Save As…",
                    "Overwrite");
            if (!choice.equals("Overwrite")) {
                return !choice.equals("Cancel") && saveAs();
            }
        }
        return attempt("Could not save", () -> {
            DocumentSnapshot document = editor.takeSnapshot();
            Path folder = editor.getImageDirectory();
            List<Path> images = editor.getLocalImages();
            long editsBefore = edits;
            longWork.run("Saving…", () -> {
                target.write(document, pageTitle, folder, images);
                return true;
            });
            lostOnSave.clear();
            moveTo(target);
            editor.markSaved();
            // The writer may have typed on meanwhile.
            differsFromFile.set(edits != editsBefore);
            keepDraft();
        });
    }

    void export() {
        prompts.chooseToSave("Export", path(), name().replaceFirst("\\.[^.]*$", "") + "-export.html")
                .ifPresent(page -> attempt("Could not export", () -> editor.exportHtml(page)));
    }

    void print() {
        PrinterJob job = PrinterJob.createPrinterJob();
        if (job == null) {
            prompts.fail("Could not print", "No printer is installed.");
        } else if (job.showPrintDialog(prompts.owner())) {
            editor.print(job);
            if (!job.endJob()) {
                prompts.fail("Could not print", "The printer did not take the job.");
            }
        }
    }

    /** Says whether the window may close. */
    boolean close() {
        if (longWork.busyProperty().get() || !mayDiscard()) {
            return false;
        }
        autosave.stop();
        attempt("Could not remove the draft", draft::delete);
        return true;
    }

    private boolean mayDiscard() {
        String choice = isUnsaved()
                ? prompts.ask("Unsaved changes", "Save the changes to " + name() + "?", "", "Save", "Don't Save")
                : "Don't Save";
        return choice.equals("Don't Save") || (choice.equals("Save") && save() && mayDiscard());
    }

    private @Nullable Path path() {
        return Optional.ofNullable(file.get()).map(DocumentFile::path).orElse(null);
    }

    private void keepDraft() {
        draft.keep(isUnsaved() ? editor.takeSnapshot() : null, file.get())
                .whenCompleteAsync(
                        (unused, failure) -> {
                            boolean isNews = !autosaveFailed;
                            autosaveFailed = failure != null;
                            if (failure != null && isNews) {
                                prompts.fail(
                                        "Could not autosave",
                                        Objects.requireNonNullElse(failure.getCause(), failure)
                                                .getMessage());
                            }
                        },
                        Platform::runLater);
    }

    private boolean attempt(String failure, FileWork work) {
        try {
            work.run();
            return true;
        } catch (IOException | IllegalArgumentException e) {
            prompts.fail(failure, e.getMessage());
            return false;
        }
    }

    /** A pause that is running is not restarted, so steady typing is saved too. */
    @Override
    public void markupInput(MarkupEditorView view) {
        edits++;
        autosave.play();
    }

    @Override
    public void markupContentDropped(MarkupEditorView view, Map<DroppedContent, Integer> dropped) {
        if (opening) {
            lostOnSave.addAll(dropped.keySet());
        }
    }

    @Override
    public void markupImageAdded(MarkupEditorView view, Path image) {
        for (Path folder : earlierFolders) {
            if (!Files.exists(image)) {
                attempt(
                        "Could not copy an image",
                        () -> DocumentFile.carry(
                                folder.resolve(view.getImageDirectory().relativize(image)), image));
            }
        }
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
