package org.markupfx.control.internal.features.clipboard;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.markupfx.core.Transfer;
import org.markupfx.core.internal.bridge.OperatingSystem;
import org.markupfx.core.internal.cleaner.HtmlCleaner;
import org.markupfx.core.internal.clipboard.ClipboardHtml;
import org.markupfx.core.internal.clipboard.LoneImage;
import org.markupfx.core.internal.clipboard.RichText;
import org.markupfx.core.internal.clipboard.WindowsHtml;

/** Chooses what to insert from the formats that a clipboard or drag offers. */
public final class ClipboardReader {
    private final OperatingSystem system;
    private final PictureReader pictures;
    private final Supplier<Optional<String>> wholeHtml;

    public ClipboardReader(
            OperatingSystem system, BooleanSupplier remoteImagesAllowed, Supplier<Optional<String>> wholeHtml) {
        this.system = system;
        pictures = new PictureReader(system, remoteImagesAllowed);
        this.wholeHtml = wholeHtml;
    }

    static boolean canRead(Clipboard source) {
        return source.hasFiles() || source.hasHtml() || source.hasString() || source.hasUrl() || source.hasImage();
    }

    Optional<Transfer> readText(Clipboard source) throws IOException {
        ClipboardFormats formats = ClipboardFormats.of(source, false);
        String text = formats.text();
        return (text.isEmpty()
                        ? formats.html(text)
                                .map(html -> HtmlCleaner.forPasting().read(html).text())
                        : Optional.of(text))
                .filter(found -> !found.isEmpty())
                .map(Transfer::ofText);
    }

    Optional<Transfer> read(Clipboard source, boolean dropped) throws IOException {
        return read(ClipboardFormats.of(source, dropped && system == OperatingSystem.LINUX), dropped);
    }

    Optional<Transfer> read(ClipboardFormats formats, boolean dropped) throws IOException {
        String text = formats.text();
        String html = formats.html(text).orElse(null);
        return html == null ? withoutHtml(formats, text, dropped) : Optional.of(withHtml(formats, html, text, dropped));
    }

    /** In order of preference: the editor's own copy, the file of a lone image, a picture, and the HTML. */
    private Transfer withHtml(ClipboardFormats formats, String html, String text, boolean dropped) throws IOException {
        ClipboardHtml copied = ClipboardHtml.read(html);
        if (copied.fromEditor()) {
            return Transfer.ofHtml(copied.write(), text);
        }
        Optional<LoneImage> lone = LoneImage.in(html);
        List<Path> files = lone.isPresent() ? formats.files() : List.of();
        // A browser may name a file that it has not written yet.
        if (!files.isEmpty() && Files.isRegularFile(files.get(0))) {
            return Transfer.ofFiles(files);
        }
        return pictures.withHtml(formats, html, lone, text)
                .orElseGet(() -> Transfer.ofHtml(dropped ? html : withContext(html), text));
    }

    /** In order of preference: files, a picture, a link, RTF, and plain text. */
    private Optional<Transfer> withoutHtml(ClipboardFormats formats, String text, boolean dropped) throws IOException {
        List<Path> files = formats.files();
        if (!files.isEmpty()) {
            return Optional.of(Transfer.ofFiles(files));
        }
        return pictures.withoutHtml(formats, text)
                .or(() -> LinkReader.read(formats, text, dropped, system))
                .or(() ->
                        RichText.toHtml(formats.string(DataFormat.RTF), text).map(rich -> Transfer.ofHtml(rich, text)))
                .or(() -> text.isEmpty() ? Optional.empty() : Optional.of(Transfer.ofText(text)));
    }

    private String withContext(String fragment) {
        return system == OperatingSystem.WINDOWS
                ? wholeHtml
                        .get()
                        .map(whole -> WindowsHtml.withContext(fragment, whole))
                        .orElse(fragment)
                : fragment;
    }
}
