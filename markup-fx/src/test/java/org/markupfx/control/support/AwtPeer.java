package org.markupfx.control.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Toolkit;
import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.dnd.DnDConstants;
import java.awt.dnd.DragSource;
import java.awt.dnd.DragSourceAdapter;
import java.awt.dnd.DragSourceDragEvent;
import java.awt.dnd.DragSourceDropEvent;
import java.awt.dnd.DragSourceEvent;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The inside of {@link OtherProgram}. */
final class AwtPeer {
    private static volatile Transferable dragged;

    /** How the drag stands, as far as this side has heard: idle, started or accepted. */
    private static volatile String dragState = "idle";

    private AwtPeer() {}

    private static final class DragWatcher extends DragSourceAdapter {
        @Override
        public void dragOver(DragSourceDragEvent event) {
            dragState = "accepted";
        }

        @Override
        public void dragExit(DragSourceEvent event) {
            dragState = "started";
        }

        @Override
        public void dragDropEnd(DragSourceDropEvent event) {
            dragState = "idle";
        }
    }

    private record Content(Map<DataFlavor, Supplier<Object>> flavours) implements Transferable {
        @Override
        public DataFlavor[] getTransferDataFlavors() {
            return flavours.keySet().toArray(DataFlavor[]::new);
        }

        @Override
        public boolean isDataFlavorSupported(DataFlavor flavour) {
            return flavours.containsKey(flavour);
        }

        @Override
        public Object getTransferData(DataFlavor flavour) {
            // As on a busy machine, so that a test which does not wait for a paste fails everywhere.
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(40));
            return flavours.get(flavour).get();
        }
    }

    static void serve() throws Exception {
        java.awt.Window window = new java.awt.Window(null);
        window.setBounds(980, 100, 200, 200);
        window.setFocusableWindowState(false);
        new DragSource().createDefaultDragGestureRecognizer(window, DnDConstants.ACTION_COPY, gesture -> {
            dragState = "started";
            gesture.startDrag(null, dragged, new DragWatcher());
        });
        window.setVisible(true);
        NativeFormats.register();
        Clipboard clipboard = Toolkit.getDefaultToolkit().getSystemClipboard();
        System.out.println("ready");
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String line = requests.readLine(); line != null; line = requests.readLine()) {
            List<String> words = Stream.of(line.split(" "))
                    .map(word -> URLDecoder.decode(word, UTF_8))
                    .toList();
            String answer = "";
            switch (words.get(0)) {
                case "copy" -> clipboard.setContents(content(words), null);
                case "drag" -> dragged = content(words);
                case "state" -> answer = dragState;
                default -> answer = NativeFormats.read(clipboard.getContents(null), words.get(1));
            }
            // A round trip to the X server, after which it knows the new owner.
            java.awt.MouseInfo.getPointerInfo();
            System.out.println(URLEncoder.encode(answer, UTF_8));
        }
        System.exit(0);
    }

    private static Transferable content(List<String> words) throws Exception {
        Map<DataFlavor, Supplier<Object>> flavours = new LinkedHashMap<>();
        for (int i = 1; i < words.size(); i += 2) {
            NativeFormats.add(flavours, words.get(i), words.get(i + 1));
        }
        return new Content(flavours);
    }
}
