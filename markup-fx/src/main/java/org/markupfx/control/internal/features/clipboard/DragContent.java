package org.markupfx.control.internal.features.clipboard;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.List;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.TransferMode;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.markupfx.core.internal.bridge.OperatingSystem;

/** Starts a drag. GTK's JavaFX gives other programs HTML only as bytes, and garbles emoji in plain text. */
public final class DragContent {
    /** For an editor in another process, where JavaFX reads neither UTF-16 nor emoji in a text flavour. */
    static final String OWN_HTML = "application/x-markupfx-html";

    static final String OWN_TEXT = "application/x-markupfx-text";

    private DragContent() {}

    public static void start(Node source, ClipboardContent content, OperatingSystem system) {
        Dragboard board = source.startDragAndDrop(TransferMode.COPY);
        // In Swing the drag is AWT's.
        if (system != OperatingSystem.LINUX || !(source.getScene().getWindow() instanceof Stage)) {
            board.setContent(content);
            return;
        }
        ClipboardContent bytes = new ClipboardContent();
        // Firefox reads no other encoding from a drag.
        ByteBuffer html = ByteBuffer.wrap(("\ufeff" + content.getHtml()).getBytes(UTF_16LE));
        bytes.put(DataFormat.HTML, html);
        bytes.put(format(OWN_HTML), ByteBuffer.wrap(content.getHtml().getBytes(UTF_8)));
        bytes.put(
                format("text/plain;charset=utf-8"),
                ByteBuffer.wrap(content.getString().getBytes(UTF_8)));
        bytes.put(format(OWN_TEXT), ByteBuffer.wrap(content.getString().getBytes(UTF_8)));
        if (content.getString().codePoints().noneMatch(Character::isSupplementaryCodePoint)) {
            bytes.putString(content.getString());
        }
        board.setContent(bytes);
        giveOwnWindows(content, html);
    }

    private static DataFormat format(String name) {
        DataFormat known = DataFormat.lookupMimeType(name);
        return known == null ? new DataFormat(name) : known;
    }

    /** This program's drop targets expect strings. What is set on a target's dragboard stays with that one. */
    private static void giveOwnWindows(ClipboardContent content, ByteBuffer html) {
        List<Window> windows = List.copyOf(Window.getWindows());
        EventHandler<DragEvent> filter = new EventHandler<>() {
            @Override
            public void handle(DragEvent drag) {
                if (drag.getEventType() == DragEvent.DRAG_DONE) {
                    windows.forEach(window -> window.removeEventFilter(DragEvent.ANY, this));
                } else if (drag.getDragboard().getContent(DataFormat.HTML) == html) {
                    drag.getDragboard().setContent(content);
                }
            }
        };
        windows.forEach(window -> window.addEventFilter(DragEvent.ANY, filter));
    }
}
