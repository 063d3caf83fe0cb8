package org.markupfx.control.internal.features.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.markupfx.control.internal.features.assets.HostSource;
import org.markupfx.control.internal.features.assets.HostStyles;
import org.markupfx.control.internal.features.content.DocumentContent;
import org.markupfx.control.internal.features.images.ImageSources;
import org.markupfx.core.Heading;
import org.markupfx.core.internal.encoding.TextFiles;
import org.markupfx.core.internal.export.ExportWriter;
import org.markupfx.core.internal.html.HtmlPage;
import org.markupfx.core.internal.images.ImageStore;
import org.markupfx.core.internal.model.Block;
import org.markupfx.js.EngineFiles;

/** Writes an editor's document as one page that needs no other file. */
public final class HtmlExport {
    private static final String FORMULA_STYLES = "pre:has(math) { background: none; }\n";

    /** A browser's window is wider than a line should be, and gives an empty paragraph no height. */
    private static final String PAGE_STYLES =
            ":root { --markup-page-width: 52rem; }\np:empty::after { content: \" \"; }\n";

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
        ImageStore store = images.store();
        Map<String, String> resources = images.resources().uris();
        List<Block> blocks = content.cleaner()
                .withImages(src -> Optional.ofNullable(resources.get(src))
                        .or(() -> store.read(src).map(image -> image.dataUri("")))
                        .or(() -> Optional.of(src)))
                .read(content.html())
                .blocks();
        ExportWriter.Body body = ExportWriter.write(blocks, typesetter);
        String css = (body.hasDrawnFormulas() ? engineSheet("typesetter.css") + FORMULA_STYLES : "")
                + engineSheet("markup.css")
                + PAGE_STYLES
                + body.css()
                + String.join("\n", styles.read());
        String title =
                content.outline().stream().map(Heading::text).findFirst().orElse(String.valueOf(file.getFileName()));
        TextFiles.write(file, HtmlPage.wrap(title, css, body.html()));
    }

    private static String engineSheet(String name) throws IOException {
        return new String(HostSource.bytes(EngineFiles.locate(name)), UTF_8);
    }
}
