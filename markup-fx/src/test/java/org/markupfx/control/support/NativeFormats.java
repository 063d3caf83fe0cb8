package org.markupfx.control.support;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.SystemFlavorMap;
import java.awt.datatransfer.Transferable;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.condition.OS;

/** Turns the flavours that tests name into the clipboard formats of X or of Windows. */
final class NativeFormats {
    private static final boolean ON_WINDOWS = OS.WINDOWS.isCurrentOs();

    private NativeFormats() {}

    /** AWT lists only the formats that it knew of when it looked. */
    static void register() {
        if (!ON_WINDOWS) {
            List.of("UTF8_STRING", "text/html").forEach(NativeFormats::raw);
        }
    }

    /** A flavour that gives its bytes to one format unchanged, as browsers and office programs do. */
    private static DataFlavor raw(String format) {
        DataFlavor flavour = new DataFlavor("application/x-raw-" + format.replaceAll("\\W", "-"), format);
        SystemFlavorMap map = (SystemFlavorMap) SystemFlavorMap.getDefaultFlavorMap();
        map.setNativesForFlavor(flavour, new String[] {format});
        map.setFlavorsForNative(format, new DataFlavor[] {flavour});
        return flavour;
    }

    static void add(Map<DataFlavor, Supplier<Object>> flavours, String kind, String value) throws IOException {
        if (kind.equals("image") || kind.startsWith("application/octet-stream")) {
            String format = !kind.equals("image") ? kind : ON_WINDOWS ? "PNG" : "image/png";
            addBytes(flavours, format, Files.readAllBytes(Path.of(value)));
        } else if (ON_WINDOWS) {
            addOnWindows(flavours, kind, value);
        } else {
            addOnX(flavours, kind, value);
        }
    }

    private static void addOnX(Map<DataFlavor, Supplier<Object>> flavours, String kind, String value) {
        switch (kind) {
            case "text" -> addBytes(flavours, "UTF8_STRING", value.getBytes(UTF_8));
            case "html" -> addBytes(flavours, "text/html", value.getBytes(UTF_8));
            case "html16" -> addBytes(flavours, "text/html", ("\ufeff" + value).getBytes(UTF_16LE));
            case "url", "files" ->
                flavours.put(new DataFlavor("text/uri-list;class=java.lang.String", "URIs"), () -> value);
            default -> addBytes(flavours, kind, value.getBytes(UTF_8));
        }
    }

    /** AWT passes {@code allHtmlFlavor} on without a header of its own. */
    private static void addOnWindows(Map<DataFlavor, Supplier<Object>> flavours, String kind, String value) {
        switch (kind) {
            case "text" -> flavours.put(DataFlavor.stringFlavor, () -> value);
            case "html" -> flavours.put(DataFlavor.allHtmlFlavor, () -> withHeader(value));
            case "HTML Format" -> flavours.put(DataFlavor.allHtmlFlavor, () -> value);
            case "url" -> addBytes(flavours, "UniformResourceLocatorW", (value.strip() + "\0").getBytes(UTF_16LE));
            case "files" ->
                flavours.put(
                        DataFlavor.javaFileListFlavor,
                        () -> value.lines().map(URI::create).map(File::new).toList());
            default -> addBytes(flavours, kind, value.getBytes(kind.endsWith("W") ? UTF_16LE : UTF_8));
        }
    }

    private static void addBytes(Map<DataFlavor, Supplier<Object>> flavours, String format, byte[] bytes) {
        flavours.put(raw(format), () -> new ByteArrayInputStream(bytes));
    }

    /** Windows's "HTML Format". Its offsets count bytes. HTML that does not mark its fragment is all fragment. */
    private static String withHeader(String html) {
        String header =
                "Version:1.0\r\nStartHTML:%010d\r\nEndHTML:%010d\r\nStartFragment:%010d\r\nEndFragment:%010d\r\n";
        String start = "<!--StartFragment-->";
        String end = "<!--EndFragment-->";
        String page = (html.contains(start) ? html : "<html>\n<body>\n" + start + html + end + "\n</body>\n</html>")
                .replaceAll("\r?\n", "\r\n");
        int first = header.formatted(0, 0, 0, 0).length();
        return header.formatted(
                        first,
                        first + page.getBytes(UTF_8).length,
                        first + (page.substring(0, page.indexOf(start)) + start).getBytes(UTF_8).length,
                        first + page.substring(0, page.indexOf(end)).getBytes(UTF_8).length)
                + page;
    }

    /** The kind is text or html. A failure is the answer, so that a test shows it. */
    static String read(Transferable content, String kind) {
        boolean isText = kind.equals("text");
        try {
            if (ON_WINDOWS) {
                return (String) content.getTransferData(isText ? DataFlavor.stringFlavor : DataFlavor.allHtmlFlavor);
            }
            InputStream bytes = (InputStream) content.getTransferData(raw(isText ? "UTF8_STRING" : "text/html"));
            return new String(bytes.readAllBytes(), UTF_8);
        } catch (Exception e) {
            return e.toString();
        }
    }
}
