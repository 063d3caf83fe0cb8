package org.markupfx.control.internal.features.clipboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javafx.scene.input.DataFormat;
import org.markupfx.core.Transfer;
import org.markupfx.core.internal.bridge.OperatingSystem;
import org.markupfx.core.internal.html.HtmlOutput;
import org.markupfx.core.internal.html.HtmlTag;

/** Reads a link that was copied or dragged without HTML, such as the address from a browser's address bar. */
final class LinkReader {
    private static final Pattern ADDRESS = Pattern.compile("(?i)([a-z][\\w+.-]*://|mailto:|tel:)[^\\s\ufffd]+");

    private LinkReader() {}

    /** The _NETSCAPE_URL format has the address and, on a second line, the link's text. */
    static Optional<Transfer> read(ClipboardFormats formats, String text, boolean dropped, OperatingSystem system) {
        List<String> lines = formats.bytes("_NETSCAPE_URL")
                .map(bytes -> new String(bytes, UTF_8).lines().toList())
                .orElse(List.of());
        String url = (lines.isEmpty() ? formats.string(DataFormat.URL) : lines.get(0)).strip();
        // On Windows, Swing programs offer all their text as an address too.
        boolean isText =
                system == OperatingSystem.WINDOWS && !ADDRESS.matcher(url).matches();
        if (url.isEmpty() || (!text.isEmpty() && (isText || !dropped))) {
            return Optional.empty();
        }
        String label = lines.size() > 1 && !lines.get(1).isBlank() ? lines.get(1) : text.isBlank() ? url : text.strip();
        return Optional.of(Transfer.ofHtml(
                HtmlTag.of("a").with("href", url).opening() + HtmlOutput.escape(label) + "</a>", label));
    }
}
