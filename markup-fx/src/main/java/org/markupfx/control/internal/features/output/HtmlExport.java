package org.markupfx.control.internal.features.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.markupfx.control.internal.features.assets.HostSource;
import org.markupfx.control.internal.features.assets.HostStyles;
import org.markupfx.control.internal.features.content.DocumentContent;
import org.markupfx.control.internal.features.images.ImageSources;
import org.markupfx.core.Heading;
import org.markupfx.core.internal.cleaner.CleanDocument;
import org.markupfx.core.internal.css.ScopedSheet;
import org.markupfx.core.internal.encoding.TextFiles;
import org.markupfx.core.internal.export.ExportWriter;
import org.markupfx.core.internal.export.HostPageSheet;
import org.markupfx.core.internal.html.HtmlPage;
import org.markupfx.core.internal.images.ImageStore;
import org.markupfx.core.internal.mail.StyledFragment;
import org.markupfx.js.EngineFiles;

/** Writes an editor's document for other pages, with its look. */
public final class HtmlExport {
    private static final String FORMULA_STYLES = "pre:has(math) { background: none; }\n";

    /** A browser's window is wider than a line should be. */
    private static final String PAGE_STYLES = ":root { --markup-page-width: 52rem; }\n";

    private static final String EMPTY_LINES = "p:empty::after { content: \" \"; }\n";

    /** As in the editor, a table whose columns all have widths is as wide as those. */
    private static final String SIZED_TABLES =
            "table:not(:has(> * > tr:first-child > :not([data-colwidth]))) { width: auto; }\n";

    private final DocumentContent content;
    private final ImageSources images;
    private final HostStyles styles;
    private final ExportWriter.Typesetter typesetter;

    public HtmlExport(
            DocumentContent content, ImageSources images, HostStyles styles, ExportWriter.Typesetter typesetter) {
        this.typesetter = typesetter;
        this.content = content;
        this.images = images;
        this.styles = styles;
    }

    public void write(Path file) throws IOException {
        TextFiles.write(file, page(String.valueOf(file.getFileName())));
    }

    /** Its title is its first heading, if it has one. */
    public String page(String otherTitle) {
        ExportWriter.Body body = ExportWriter.write(withEmbeddedImages().blocks(), typesetter);
        String css = (body.hasDrawnFormulas() ? engineSheet("typesetter.css") + FORMULA_STYLES : "")
                + engineSheet("markup.css")
                + PAGE_STYLES
                + EMPTY_LINES
                + body.css()
                + String.join("\n", styles.read());
        String title = content.outline().stream().map(Heading::text).findFirst().orElse(otherTitle);
        return HtmlPage.wrap(title, css, body.html());
    }

    public String fragment() {
        return StyledFragment.write(withEmbeddedImages().content());
    }

    public String css() {
        CleanDocument document = content.cleaner().read(content.html());
        String sheet = engineSheet("markup.css")
                + EMPTY_LINES
                + SIZED_TABLES
                + ExportWriter.imageStyles(document.blocks())
                + HostPageSheet.of(document.html())
                + String.join("\n", styles.read());
        return ScopedSheet.of(sheet, ".markup-editor").replace("</", "<\\/");
    }

    private CleanDocument withEmbeddedImages() {
        ImageStore store = images.store();
        Map<String, String> resources = images.resources().uris();
        return content.cleaner()
                .withImages(src -> Optional.ofNullable(resources.get(src))
                        .or(() -> store.read(src).map(image -> image.dataUri("")))
                        .or(() -> Optional.of(src)))
                .read(content.html());
    }

    private static String engineSheet(String name) {
        try {
            return new String(HostSource.bytes(EngineFiles.locate(name)), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
