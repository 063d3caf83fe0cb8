package org.markupfx.control.internal.features.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.markupfx.control.internal.features.assets.HostSource;
import org.markupfx.control.internal.features.assets.HostStyles;
import org.markupfx.control.internal.features.content.DocumentContent;
import org.markupfx.control.internal.features.images.ImageSources;
import org.markupfx.core.Heading;
import org.markupfx.core.internal.TextFiles;
import org.markupfx.core.internal.html.HtmlPage;
import org.markupfx.core.internal.images.ImageStore;
import org.markupfx.js.EngineFiles;

/** Writes an editor's document as one page that needs no other file. */
public final class PageExport {
    private static final Pattern CELL_WIDTHS =
            Pattern.compile("(<t[dh][^<>]*) data-colwidth=\"([\\d,]+)\"(?: style=\"([^\"]*)\")?");

    private static final Pattern IMAGE_SIZE = Pattern.compile(" width=\"(\\d+)\" height=\"(\\d+)\">");

    /** A browser's window is wider than a line should be, and gives an empty paragraph no height. */
    private static final String PAGE_STYLES =
            ":root { --markup-page-width: 52rem; }\np:empty::after { content: \" \"; }\n";

    private final DocumentContent content;
    private final ImageSources images;
    private final HostStyles styles;
    private final FormulaExport formulas;

    public PageExport(DocumentContent content, ImageSources images, HostStyles styles, FormulaExport formulas) {
        this.formulas = formulas;
        this.content = content;
        this.images = images;
        this.styles = styles;
    }

    public void write(Path file) throws IOException {
        ImageStore store = images.store();
        Map<String, String> resources = images.resources().uris();
        String html = content.cleaner()
                .withImages(src -> Optional.ofNullable(resources.get(src))
                        .or(() -> store.read(src).map(image -> image.dataUri("")))
                        .or(() -> Optional.of(src)))
                .read(content.html())
                .html();
        String drawn = formulas.draw(html);
        String css = (drawn.equals(html) ? "" : engineSheet("typesetter.css") + FormulaExport.STYLES)
                + engineSheet("markup.css")
                + PAGE_STYLES
                + imageStyles(html)
                + String.join("\n", styles.read());
        String title =
                content.outline().stream().map(Heading::text).findFirst().orElse(String.valueOf(file.getFileName()));
        TextFiles.write(
                file, HtmlPage.wrap(title, css, CELL_WIDTHS.matcher(drawn).replaceAll(PageExport::withWidth)));
    }

    /**
     * Sizes are attributes here, and an image must keep its shape when the window is too narrow for it. With a height of
     * "auto" alone it would take its file's shape, and not the one that it was given.
     */
    private static String imageStyles(String html) {
        return "img[width] { height: auto; }\nimg[height]:not([width]) { object-fit: contain; }\n"
                + IMAGE_SIZE
                        .matcher(html)
                        .results()
                        .map(size -> "img[width=\"%1$s\"][height=\"%2$s\"] { aspect-ratio: %1$s / %2$s; }\n"
                                .formatted(size.group(1), size.group(2)))
                        .distinct()
                        .collect(joining());
    }

    private static String engineSheet(String name) throws IOException {
        return new String(HostSource.bytes(EngineFiles.locate(name)), UTF_8);
    }

    private static String withWidth(MatchResult cell) {
        int[] widths =
                Stream.of(cell.group(2).split(",")).mapToInt(Integer::parseInt).toArray();
        return IntStream.of(widths).allMatch(width -> width > 0)
                ? "$1 data-colwidth=\"$2\" style=\"width: "
                        + IntStream.of(widths).sum() + "px" + (cell.group(3) == null ? "" : "; $3") + "\""
                : "$0";
    }
}
