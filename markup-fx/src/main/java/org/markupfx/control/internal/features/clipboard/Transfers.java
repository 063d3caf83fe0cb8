package org.markupfx.control.internal.features.clipboard;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.Dragboard;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.coordinator.Delegate;
import org.markupfx.control.internal.engine.Engine;
import org.markupfx.core.MarkupError;
import org.markupfx.core.Transfer;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.bridge.CopiedSlice;
import org.markupfx.core.internal.bridge.PasteContent;
import org.markupfx.core.internal.clipboard.ClipboardHtml;

/** Everything that comes in or goes out by clipboard, drag or file. */
public final class Transfers {
    /** Work that fails on a bad image or at a limit. */
    private interface Attempt {
        void run() throws IOException;
    }

    private final Engine engine;
    private final Delegate delegate;
    private final TransferFormats formats;
    private final InputBuffer input;
    private final ClipboardReader reader;

    public Transfers(
            Engine engine, Delegate delegate, TransferFormats formats, InputBuffer input, ClipboardReader reader) {
        this.reader = reader;
        this.engine = engine;
        this.delegate = delegate;
        this.formats = formats;
        this.input = input;
    }

    public Optional<ClipboardContent> selectionContent() {
        return Optional.ofNullable(engine.now().copy()).map(formats::outgoing);
    }

    public boolean hasSelection() {
        return engine.now().copy() != null;
    }

    public void copy() {
        engine.runWhenReady(() -> input.during(this::writeClipboard));
    }

    public void cut() {
        whileEditable(() -> {
            if (writeClipboard()) {
                engine.now().deleteSelection();
            }
        });
    }

    private boolean writeClipboard() {
        Optional<ClipboardContent> content = selectionContent();
        if (content.isEmpty()) {
            return false;
        }
        Clipboard clipboard = Clipboard.getSystemClipboard();
        // A copy that is too large to be pasted back counts as failed.
        boolean held = ClipboardHtml.read(content.get().getHtml()).html().length() <= Limit.CHARACTERS.max()
                && clipboard.setContent(content.get())
                && clipboard.hasHtml();
        if (!held) {
            reportClipboard();
        }
        return held;
    }

    private void reportClipboard() {
        delegate.report(MarkupError.Kind.CLIPBOARD, "The clipboard did not take the selection", null);
    }

    public void pasteClipboard(boolean plain) {
        whileEditable(() -> {
            Clipboard clipboard = Clipboard.getSystemClipboard();
            (plain ? reader.readText(clipboard) : reader.read(clipboard, false))
                    .ifPresent(transfer -> attempt(() -> pasteNow(transfer, !plain)));
        });
    }

    public void copyAsMarkdown() {
        engine.runWhenReady(() -> input.during(() -> {
            CopiedSlice copied = engine.now().copy();
            if (copied != null && !Clipboard.getSystemClipboard().setContent(formats.asMarkdown(copied))) {
                reportClipboard();
            }
        }));
    }

    public void pasteClipboardAsMarkdown() {
        whileEditable(() -> reader.readText(Clipboard.getSystemClipboard())
                .ifPresent(text -> attempt(() -> pasteNow(formats.fromMarkdown(text.getText()), false))));
    }

    public void pasteMarkdown(String markdown) {
        whileEditable(() -> pasteNow(formats.fromMarkdown(markdown), false));
    }

    public void paste(Transfer transfer) {
        whileEditable(() -> pasteNow(transfer, true));
    }

    /** With {@code mayInterpret}, addresses become links, and in Markdown mode text may be read as Markdown. */
    private void pasteNow(Transfer offered, boolean mayInterpret) throws IOException {
        Transfer transfer = delegate.willPaste(offered);
        if (transfer != null) {
            insert(
                    transfer,
                    mayInterpret,
                    incoming -> engine.now().paste(incoming, mayInterpret && formats.offersLinks()));
        }
    }

    public boolean canDrop(Dragboard source) {
        return engine.now().isEditable() && ClipboardReader.canRead(source);
    }

    /** The data is read now; the delegate is asked once the system's drag has ended, as it may open a dialog. */
    public void drop(Dragboard source, int position, boolean move, Runnable afterwards) {
        attempt(() -> reader.read(source, true)
                .ifPresent(offered -> Platform.runLater(() -> whileEditable(() -> {
                    Transfer transfer = delegate.willDrop(offered);
                    if (transfer != null) {
                        insert(
                                transfer,
                                true,
                                incoming -> engine.now().drop(incoming, position, move, formats.offersLinks()));
                        afterwards.run();
                    }
                }))));
    }

    public void insertImageFile(Path file, @Nullable String alt) {
        whileEditable(() -> engine.now().insertImage(formats.store(file), alt));
    }

    public void updateImageFile(Path file, @Nullable String alt) {
        whileEditable(() -> engine.now().updateImage(formats.store(file), alt));
    }

    private void insert(Transfer transfer, boolean mayInterpret, Consumer<PasteContent> send) throws IOException {
        TransferFormats.Cleaned cleaned = formats.incoming(transfer, mayInterpret);
        send.accept(cleaned.content());
        if (!cleaned.dropped().isEmpty()) {
            delegate.contentDropped(cleaned.dropped());
        }
    }

    private void whileEditable(Attempt work) {
        engine.runWhenReady(() -> {
            if (engine.now().isEditable()) {
                input.during(() -> attempt(work));
            }
        });
    }

    private void attempt(Attempt work) {
        try {
            work.run();
        } catch (ClipboardFormats.Damaged e) {
            delegate.report(MarkupError.Kind.CLIPBOARD, String.valueOf(e.getMessage()), e);
        } catch (IOException e) {
            delegate.report(MarkupError.Kind.IMAGE, String.valueOf(e.getMessage()), e);
        } catch (Limit.Exceeded e) {
            delegate.report(MarkupError.Kind.LIMIT, String.valueOf(e.getMessage()), e);
        }
    }
}
