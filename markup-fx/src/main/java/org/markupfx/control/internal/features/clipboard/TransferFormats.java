package org.markupfx.control.internal.features.clipboard;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javafx.scene.input.ClipboardContent;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.features.content.RetainedRules;
import org.markupfx.control.internal.features.images.ImageSources;
import org.markupfx.control.internal.features.settings.HostSettings;
import org.markupfx.core.DroppedContent;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.Transfer;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.bridge.CopiedSlice;
import org.markupfx.core.internal.bridge.PasteContent;
import org.markupfx.core.internal.cleaner.CleanDocument;
import org.markupfx.core.internal.cleaner.HtmlCleaner;
import org.markupfx.core.internal.clipboard.ClipboardHtml;
import org.markupfx.core.internal.clipboard.CopiedText;
import org.markupfx.core.internal.clipboard.PastedMarkdown;
import org.markupfx.core.internal.clipboard.PastedSpaces;
import org.markupfx.core.internal.images.ImageData;
import org.markupfx.core.internal.images.ImageImport;
import org.markupfx.core.internal.images.ImageStore;
import org.markupfx.core.internal.markdown.MarkdownReader;
import org.markupfx.core.internal.markdown.MarkdownSaver;

/** Turns what is transferred into what the engine takes, and the engine's selection into what other programs take. */
public final class TransferFormats {
    record Cleaned(PasteContent content, Map<DroppedContent, Integer> dropped) {}

    /** How the coloured text starts that VS Code and the JetBrains editors copy. */
    private static final Pattern CODE_EDITOR =
            Pattern.compile("(?:\\s|<(?:/?(?:html|head|body|meta)|!)[^>]*+>){0,40}+<div style=\""
                    + "(?:(?=[^\"]*monospace)[^\"]*white-space: ?pre[;\"]|background-color:[^\"]*+\"><pre style=)");

    private final HostSettings settings;
    private final ImageSources images;
    private final RetainedRules retained;

    public TransferFormats(HostSettings settings, ImageSources images, RetainedRules retained) {
        this.retained = retained;
        this.settings = settings;
        this.images = images;
    }

    boolean offersLinks() {
        return settings.offers(MarkupAction.LINK);
    }

    ClipboardContent outgoing(CopiedSlice copied) {
        ImageStore store = images.store();
        CleanDocument selection = HtmlCleaner.forLoading()
                .withFormat(retained.get())
                .withImages(src -> Optional.of(ImageImport.forClipboard(src, store)))
                .read(copied.html());
        ClipboardContent content = new ClipboardContent();
        content.putHtml(ClipboardHtml.writeForAll(selection.blocks(), copied.openStart(), copied.openEnd()));
        content.putString(CopiedText.write(selection));
        return content;
    }

    ClipboardContent asMarkdown(CopiedSlice copied) {
        ClipboardContent content = new ClipboardContent();
        content.putString(MarkdownSaver.save(copied.html(), "", retained.get()).replaceFirst("\n\\z", ""));
        return content;
    }

    /** It arrives as from an editor, as its spaces are content and its images stay where it says they are. */
    Transfer fromMarkdown(String markdown) {
        return Transfer.ofHtml(
                new ClipboardHtml(MarkdownReader.toCleanHtml(markdown, settings.partFormat()), 0, 0).write(), markdown);
    }

    /** Stores an image file, and gives its source. */
    String store(Path file) throws IOException {
        ImageImport imported = images.newImport();
        String src = imported.add(ImageData.read(file));
        imported.commit();
        return src;
    }

    /** Empty unless Markdown mode takes this for plain text. */
    private Optional<PasteContent> asPlainText(Transfer transfer, boolean mayInterpret) {
        String text = transfer.getText();
        String html = transfer.getHtml().orElse(null);
        boolean isText = html == null || CODE_EDITOR.matcher(html).lookingAt();
        if (!settings.markdownMode.get() || !mayInterpret || !isText || text.isEmpty()) {
            return Optional.empty();
        }
        Limit.BLOCKS.check(text.lines().count());
        if (PastedMarkdown.isClear(text)) {
            return Optional.of(PasteContent.ofText(
                    text, withEdgeSpaces(MarkdownReader.toCleanHtml(text, settings.partFormat()), text)));
        }
        // A code editor's HTML becomes a code block, and only that keeps indentation in Markdown.
        boolean isIndented = text.lines().anyMatch(line -> !line.isBlank() && Character.isWhitespace(line.charAt(0)));
        return isIndented ? Optional.empty() : Optional.of(PasteContent.ofText(text, null));
    }

    /** Its images are stored only once all of it has proved usable. */
    Cleaned incoming(Transfer transfer, boolean mayInterpret) throws IOException {
        Limit.CHARACTERS.check(transfer.getText().length());
        Optional<PasteContent> plain = asPlainText(transfer, mayInterpret);
        if (plain.isPresent()) {
            return new Cleaned(plain.get(), Map.of());
        }
        ImageImport imported = images.newImport();
        String files = asParagraph(transfer.getFiles(), imported);
        String text = transfer.getText();
        Cleaned cleaned = transfer.getHtml()
                .map(html -> clean(ClipboardHtml.read(html), text, imported))
                .orElse(new Cleaned(new PasteContent(files, text, -1, -1, null), Map.of()));
        if (cleaned.content().html() == null) {
            Limit.BLOCKS.check(text.lines().count());
        }
        imported.commit();
        return cleaned;
    }

    /** Markdown ignores them, but they keep the pasted words apart from those around the caret. */
    private static String withEdgeSpaces(String html, String text) {
        String started = text.startsWith(" ") ? html.replaceFirst("^<p>", "<p> ") : html;
        return text.endsWith(" ") ? started.replaceFirst("</p>$", " </p>") : started;
    }

    private static @Nullable String asParagraph(List<Path> files, ImageImport imported) throws IOException {
        StringBuilder tags = new StringBuilder();
        for (Path file : files) {
            tags.append("<img src=\"")
                    .append(imported.add(ImageData.read(file)))
                    .append("\">");
            Limit.CHARACTERS.check(tags.length());
        }
        return files.isEmpty() ? null : "<p>" + tags + "</p>";
    }

    private Cleaned clean(ClipboardHtml source, String text, ImageImport imported) {
        CleanDocument document = (source.fromEditor() ? HtmlCleaner.forLoading() : HtmlCleaner.forPasting())
                .withFormat(settings.partFormat())
                .withImages(src -> imported.rewrite(src, source.fromEditor()))
                .read(source.html());
        String html = source.fromEditor() ? document.html() : PastedSpaces.restore(document, source.html(), text);
        // HTML of which nothing is left must not replace the selection with nothing; its text may still be of use.
        PasteContent content = new PasteContent(
                html.equals("<p></p>") ? null : html,
                text.isEmpty() ? document.text() : text,
                source.openStart(),
                source.openEnd(),
                null);
        return new Cleaned(content, document.dropped());
    }
}
