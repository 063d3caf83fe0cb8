package org.markupfx.demo;

import javafx.print.PrinterJob;
import org.markupfx.control.MarkupEditorView;

/** The commands of the File menu. Those that replace the document first offer to save it. */
final class FileCommands {
    private final CurrentDocument document;
    private final Opener opener;
    private final Saver saver;
    private final OutsideChanges outsideChanges;
    private final Prompts prompts;

    FileCommands(CurrentDocument document, Opener opener, Saver saver, OutsideChanges outsideChanges, Prompts prompts) {
        this.document = document;
        this.opener = opener;
        this.saver = saver;
        this.outsideChanges = outsideChanges;
        this.prompts = prompts;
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

    void savePdf() {
        saver.savePdf();
    }

    void print(MarkupEditorView editor) {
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

    /** Asks about unsaved changes, if there are any, and says whether the document may be given up. */
    boolean mayDiscard() {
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
}
