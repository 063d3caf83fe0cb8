package org.markupfx.control.internal.features.clipboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.Transfer;
import org.markupfx.core.internal.bridge.OperatingSystem;
import org.markupfx.core.internal.clipboard.ClipboardHtml;
import org.markupfx.core.internal.clipboard.LoneImage;
import org.markupfx.core.internal.clipboard.RichText;
import org.markupfx.core.internal.clipboard.WindowsHtml;
import org.markupfx.core.internal.html.HtmlCleaner;
import org.markupfx.core.internal.html.HtmlWriter;
import org.markupfx.core.internal.images.ImageData;

/** Picks the best of what a clipboard or drag offers. */
public final class ClipboardReader {
    /** When HTML matches this and there is no bitmap, JavaFX's {@code getImage} loads the image, wherever it is. */
    private static final Pattern LOADED_IMAGE = Pattern.compile("img\\s+src=\"([^\"]+)", Pattern.CASE_INSENSITIVE);

    /** CF_DIBV5, which Windows lists for any bitmap. */
    private static final String WINDOWS_BITMAP = "cf17";

    private static final Pattern ADDRESS = Pattern.compile("(?i)([a-z][\\w+.-]*://|mailto:|tel:)[^\\s\ufffd]+");
    /** What a program offers as the text of a picture: nothing, its address, or its file's name. */
    private static final Pattern NAMES_PICTURE =
            Pattern.compile("(?i)\\s*+(\\w++://\\S++|.*\\.(png|jpe?g|gif|bmp|webp|tiff?|heic))?\\s*");

    private final OperatingSystem system;
    private final BooleanSupplier remoteImagesAllowed;
    private final Supplier<Optional<String>> wholeHtml;

    public ClipboardReader(
            OperatingSystem system, BooleanSupplier remoteImagesAllowed, Supplier<Optional<String>> wholeHtml) {
        this.system = system;
        this.remoteImagesAllowed = remoteImagesAllowed;
        this.wholeHtml = wholeHtml;
    }

    static boolean canRead(Clipboard source) {
        return source.hasFiles() || source.hasHtml() || source.hasString() || source.hasUrl() || source.hasImage();
    }

    Optional<Transfer> readText(Clipboard source) throws IOException {
        Offer offer = Offer.of(source, false);
        String text = offer.text();
        return (text.isEmpty()
                        ? offer.html(text)
                                .map(html -> HtmlCleaner.forPasting().read(html).text())
                        : Optional.of(text))
                .filter(found -> !found.isEmpty())
                .map(Transfer::ofText);
    }

    Optional<Transfer> read(Clipboard source, boolean dropped) throws IOException {
        return read(Offer.of(source, dropped && system == OperatingSystem.LINUX), dropped);
    }

    Optional<Transfer> read(Offer offer, boolean dropped) throws IOException {
        String text = offer.text();
        String html = offer.html(text).orElse(null);
        ClipboardHtml copied = html == null ? null : ClipboardHtml.read(html);
        if (copied != null && copied.fromEditor()) {
            return Optional.of(Transfer.ofHtml(copied.write(), text));
        }
        Optional<LoneImage> lone = html == null ? Optional.empty() : LoneImage.in(html);
        List<Path> files = html == null || lone.isPresent() ? offer.files() : List.of();
        // A browser may name a file that it has not written yet.
        if (!files.isEmpty() && (html == null || Files.isRegularFile(files.get(0)))) {
            return Optional.of(Transfer.ofFiles(files));
        }
        // Spreadsheets and word processors offer a picture of the text as well.
        boolean isPicture = html == null
                ? NAMES_PICTURE.matcher(text).matches()
                        || offer.named("XdndDirectSave0").isPresent()
                : lone.isPresent()
                        || (text.isBlank() && !LOADED_IMAGE.matcher(html).find());
        Optional<ImageData> picture = isPicture ? picture(offer, html) : Optional.empty();
        if (picture.isPresent()) {
            String alt =
                    lone.map(LoneImage::alt).filter(found -> !found.isBlank()).orElse(null);
            return Optional.of(Transfer.ofHtml(
                    "<img src=\"" + picture.get().dataUri("") + "\"" + HtmlWriter.attribute("alt", alt) + ">", ""));
        }
        if (html != null) {
            return Optional.of(Transfer.ofHtml(dropped ? html : withContext(html), text));
        }
        return link(offer, text, dropped)
                .or(() -> RichText.toHtml(offer.string(DataFormat.RTF), text).map(rich -> Transfer.ofHtml(rich, text)))
                .or(() -> text.isEmpty() ? Optional.empty() : Optional.of(Transfer.ofText(text)));
    }

    private Optional<ImageData> picture(Offer offer, @Nullable String html) throws IOException {
        Optional<ImageData> encoded = offer.encodedImage();
        return encoded.isPresent() || !mayAskForBitmap(offer, html) ? encoded : offer.bitmap();
    }

    /** On macOS JavaFX does not tell whether there is a bitmap, so there it is asked only when loading would be harmless. */
    private boolean mayAskForBitmap(Offer offer, @Nullable String html) {
        Matcher image = LOADED_IMAGE.matcher(html == null ? offer.string(DataFormat.HTML) : html);
        if (!image.find() || image.group(1).startsWith("blob:")) {
            return true;
        }
        return system == OperatingSystem.MAC
                ? image.group(1).matches("https?:.*") && remoteImagesAllowed.getAsBoolean()
                : offer.named(WINDOWS_BITMAP).isPresent();
    }

    private String withContext(String fragment) {
        return system == OperatingSystem.WINDOWS
                ? wholeHtml
                        .get()
                        .map(whole -> WindowsHtml.withContext(fragment, whole))
                        .orElse(fragment)
                : fragment;
    }

    /** Netscape's flavour has the address and, on a second line, the link's text. */
    private Optional<Transfer> link(Offer offer, String text, boolean dropped) {
        List<String> lines = offer.bytes("_NETSCAPE_URL")
                .map(bytes -> new String(bytes, UTF_8).lines().toList())
                .orElse(List.of());
        String url = (lines.isEmpty() ? offer.string(DataFormat.URL) : lines.get(0)).strip();
        // On Windows, Swing programs offer all their text as an address too.
        boolean isText =
                system == OperatingSystem.WINDOWS && !ADDRESS.matcher(url).matches();
        if (url.isEmpty() || (!text.isEmpty() && (isText || !dropped))) {
            return Optional.empty();
        }
        String label = lines.size() > 1 && !lines.get(1).isBlank() ? lines.get(1) : text.isBlank() ? url : text.strip();
        return Optional.of(Transfer.ofHtml(
                "<a" + HtmlWriter.attribute("href", url) + ">" + HtmlWriter.escape(label) + "</a>", label));
    }
}
