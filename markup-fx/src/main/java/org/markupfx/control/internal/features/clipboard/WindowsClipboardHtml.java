package org.markupfx.control.internal.features.clipboard;

import java.awt.AWTError;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.IOException;
import java.util.Optional;
import org.markupfx.control.internal.coordinator.Delegate;

/**
 * On Windows JavaFX gives only the selected fragment of the clipboard's HTML, without its style sheet. Asking it for
 * "HTML Format" would hide HTML from the whole program from then on, so AWT is asked. That fails where AWT is headless.
 */
public final class WindowsClipboardHtml {
    private WindowsClipboardHtml() {}

    public static Optional<String> fromClipboard() {
        try {
            return Optional.of(
                    (String) Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.allHtmlFlavor));
        } catch (IOException | UnsupportedFlavorException | RuntimeException | AWTError | LinkageError unavailable) {
            Delegate.LOG.debug("The clipboard's whole HTML cannot be read", unavailable);
            return Optional.empty();
        }
    }
}
