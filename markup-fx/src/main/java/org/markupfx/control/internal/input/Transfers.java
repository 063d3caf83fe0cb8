package org.markupfx.control.internal.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.Dragboard;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.MarkupCoordinator;
import org.markupfx.core.DroppedContent;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.MarkupError;
import org.markupfx.core.PlainText;
import org.markupfx.core.Transfer;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.bridge.Json;
import org.markupfx.core.internal.html.CleanDocument;
import org.markupfx.core.internal.html.ClipboardHtml;
import org.markupfx.core.internal.html.HtmlCleaner;
import org.markupfx.core.internal.images.ImageData;
import org.markupfx.core.internal.images.ImageImport;
import org.markupfx.core.internal.images.ImageStore;

/** Everything that comes in or goes out by clipboard, drag or file. */
public final class Transfers {
    /** Work that fails on a bad image or at a limit. */
    private interface Attempt {
        void run() throws IOException;
    }

    private final MarkupCoordinator editor;
    private @Nullable Queue<Event> heldInput;

    public Transfers(MarkupCoordinator editor) {
        this.editor = editor;
    }

    public String selectedText() {
        return editor.ask("copy", ClipboardHtml.class)
                .map(copied -> PlainText.fromHtml(copied.html()))
                .orElse("");
    }

    Optional<ClipboardContent> selectionContent() {
        ImageStore store = editor.images().store();
        return editor.ask("copy", ClipboardHtml.class).map(copied -> {
            CleanDocument selection = HtmlCleaner.forLoading()
                    .withLinks(editor.linkPolicy())
                    .withImages(src -> Optional.of(ImageImport.forClipboard(src, store)))
                    .read(copied.html());
            ClipboardContent content = new ClipboardContent();
            content.putHtml(new ClipboardHtml(selection.html(), copied.openStart(), copied.openEnd()).write());
            content.putString(selection.text());
            return content;
        });
    }

    public void copy() {
        editor.inOrder(() -> holdingInput(this::writeClipboard));
    }

    /** GTK handles further events while it waits for the clipboard, and keys typed ahead would overtake the paste. */
    private void holdingInput(Runnable work) {
        if (heldInput != null) {
            work.run();
            return;
        }
        Queue<Event> held = new ArrayDeque<>();
        heldInput = held;
        try {
            work.run();
        } finally {
            heldInput = null;
            held.forEach(editor.webView()::fireEvent);
        }
    }

    /** Keeps an event for after the clipboard's work, if there is any going on. */
    boolean hold(Event event) {
        return heldInput != null && heldInput.add(event);
    }

    public void cut() {
        whileEditable(() -> {
            if (writeClipboard()) {
                editor.call("deleteSelection");
            }
        });
    }

    private boolean writeClipboard() {
        Optional<ClipboardContent> content = selectionContent();
        if (content.isEmpty()) {
            return false;
        }
        Clipboard clipboard = Clipboard.getSystemClipboard();
        // What could not be pasted again counts as not held.
        boolean held = content.get().getHtml().length() <= Limit.CHARACTERS.most()
                && clipboard.setContent(content.get())
                && clipboard.hasHtml();
        if (!held) {
            editor.report(MarkupError.Kind.CLIPBOARD, "The clipboard did not take the selection", null);
        }
        return held;
    }

    public void pasteClipboard(boolean plain) {
        Clipboard clipboard = Clipboard.getSystemClipboard();
        whileEditable(() -> (plain ? ClipboardReader.readText(clipboard) : ClipboardReader.read(clipboard, false))
                .ifPresent(transfer -> attempt(() -> pasteNow(transfer, !plain))));
    }

    public void paste(Transfer transfer) {
        whileEditable(() -> pasteNow(transfer, true));
    }

    private void pasteNow(Transfer offered, boolean mayLink) throws IOException {
        Transfer transfer = editor.consult(delegate -> delegate.markupWillPaste(editor.view(), offered));
        boolean links = mayLink && editor.view().getToolbarContents().offers(MarkupAction.LINK);
        if (transfer != null) {
            insert(transfer, incoming -> editor.call("paste", incoming, links));
        }
    }

    /** The data is read now; the delegate is asked once the system's drag has ended, as it may open a dialog. */
    void drop(Dragboard source, int position, boolean move) {
        attempt(() -> ClipboardReader.read(source, true)
                .ifPresent(offered -> Platform.runLater(() -> whileEditable(() -> {
                    Transfer transfer = editor.consult(delegate -> delegate.markupWillDrop(editor.view(), offered));
                    if (transfer != null) {
                        insert(transfer, incoming -> editor.call("drop", incoming, position, move));
                        editor.webView().requestFocus();
                    }
                }))));
    }

    /** Stores the file, and passes its source to {@code insertImage} or {@code updateImage}. */
    public void insertFile(Path file, @Nullable String alt, String command) {
        whileEditable(() -> {
            ImageImport images = newImport();
            String src = images.add(ImageData.read(file));
            images.commit();
            editor.call(command, src, alt);
        });
    }

    private void insert(Transfer transfer, Consumer<String> send) throws IOException {
        ImageImport images = newImport();
        StringBuilder fileImages = new StringBuilder();
        for (Path file : transfer.getFiles()) {
            Limit.CHARACTERS.check(fileImages
                    .append("<img src=\"")
                    .append(images.add(ImageData.read(file)))
                    .append("\">")
                    .length());
        }
        Limit.CHARACTERS.check(transfer.getText().length());
        Map<String, @Nullable Object> incoming =
                new HashMap<>(Map.of("text", transfer.getText(), "openStart", -1, "openEnd", -1));
        incoming.put("html", fileImages.isEmpty() ? null : "<p>" + fileImages + "</p>");
        Map<DroppedContent, Integer> dropped = transfer.getHtml()
                .map(html -> clean(ClipboardHtml.read(html), images, incoming))
                .orElse(Map.of());
        if (incoming.get("html") == null) {
            Limit.BLOCKS.check(transfer.getText().lines().count());
        }
        images.commit();
        send.accept(Json.write(incoming));
        if (!dropped.isEmpty()) {
            editor.tell(delegate -> delegate.markupContentDropped(editor.view(), dropped));
        }
    }

    private Map<DroppedContent, Integer> clean(
            ClipboardHtml source, ImageImport images, Map<String, @Nullable Object> incoming) {
        CleanDocument document = (source.fromEditor() ? HtmlCleaner.forLoading() : HtmlCleaner.forPasting())
                .withLinks(editor.linkPolicy())
                .withImages(src -> images.rewrite(src, source.fromEditor()))
                .read(source.html());
        String html = document.html();
        // HTML of which nothing is left must not replace the selection with nothing; its text may still be of use.
        incoming.put("html", html.equals("<p></p>") ? null : html);
        incoming.putAll(Map.of("openStart", source.openStart(), "openEnd", source.openEnd()));
        if ("".equals(incoming.get("text"))) {
            incoming.put("text", document.text());
        }
        return document.dropped();
    }

    private ImageImport newImport() {
        return new ImageImport(editor.images().store(), editor.view().isLocalImagesAllowed());
    }

    private void whileEditable(Attempt work) {
        editor.inOrder(() -> {
            if (editor.test("isEditable")) {
                holdingInput(() -> attempt(work));
            }
        });
    }

    private void attempt(Attempt work) {
        try {
            work.run();
        } catch (IOException e) {
            editor.report(MarkupError.Kind.IMAGE, String.valueOf(e.getMessage()), e);
        } catch (Limit.Exceeded e) {
            editor.report(MarkupError.Kind.LIMIT, String.valueOf(e.getMessage()), e);
        }
    }
}
