package org.markupfx.core.internal.html;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.DocumentRegion;
import org.markupfx.core.TableBorder;
import org.markupfx.core.internal.css.CssColor;
import org.markupfx.core.internal.model.AlertKind;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.ExtensionTag;
import org.markupfx.core.internal.model.Layout;
import org.markupfx.core.internal.model.ParagraphAttribute;
import org.markupfx.core.internal.model.ParagraphFormat;

/** The tag that each kind of block is saved with. Every writer of HTML starts from these. */
public final class BlockTags {
    /** Names the extension or built-in element, so that an editor that lacks it can tell, and the engine needs no declarations. */
    public static final String MARKER = "data-markupfx";

    /** In place of the marker on an atom, which is selected and deleted whole. */
    public static final String ATOM_MARKER = "data-markupfx-atom";

    /** On a code block, what follows the language on its Markdown fence. */
    public static final String INFO = "data-markupfx-info";

    /** The marker's value on a region. */
    public static final String REGION = "region";

    public static final HtmlTag CODE_BLOCK = HtmlTag.of("pre");
    public static final HtmlTag SOURCE = MarkdownElement.SOURCE.tag("pre", MARKER);
    public static final HtmlTag FORMULA = MarkdownElement.FORMULA.tag("pre", MARKER);
    public static final HtmlTag FRONT_MATTER = MarkdownElement.FRONT_MATTER.tag("pre", MARKER);
    public static final HtmlTag RULE = HtmlTag.of("hr");
    public static final HtmlTag QUOTE = HtmlTag.of("blockquote");
    public static final HtmlTag PAGE_BREAK =
            HtmlTag.of("div").with("class", "markup-page-break").with("style", "page-break-after: always");
    public static final HtmlTag GROUP = HtmlTag.of("div").with("class", "markup-group");
    public static final HtmlTag PAGE = HtmlTag.of("div").with("class", "markup-page");

    private BlockTags() {}

    /** A single-spaced line is a {@code div}, which needs no margins to say so. */
    public static HtmlTag of(Block.Paragraph paragraph) {
        return paragraph.isLine()
                ? of(
                        paragraph.with(paragraph
                                .format()
                                .layout()
                                .without(Layout.NO_SPACING.values().keySet())),
                        "div")
                : of(paragraph, "p");
    }

    /** With the name that it has unless it is a heading, such as {@code summary}. */
    public static HtmlTag of(Block.Paragraph paragraph, String name) {
        HtmlTag tag = HtmlTag.of(paragraph.level() > 0 ? "h" + paragraph.level() : name)
                .with("id", paragraph.id());
        // The style comes before the other attributes, as in the engine.
        for (ParagraphAttribute<?> attribute : ParagraphFormat.ATTRIBUTES) {
            String value = attribute.isCss() ? paragraph.format().write(attribute) : null;
            tag = value == null ? tag : tag.withStyle(attribute.name() + ": " + value);
        }
        tag = tag.with(paragraph.format().layout());
        for (ParagraphAttribute<?> attribute : ParagraphFormat.ATTRIBUTES) {
            tag = attribute.isCss()
                    ? tag
                    : tag.with(attribute.name(), paragraph.format().write(attribute));
        }
        return tag;
    }

    /** The {@code code} element inside a {@code pre}. */
    public static HtmlTag code(@Nullable String language, String info) {
        return HtmlTag.of("code")
                .with("class", language == null ? null : "language-" + language)
                .with(INFO, info.isEmpty() ? null : info);
    }

    public static HtmlTag of(Block.ItemList list) {
        return HtmlTag.of(list.ordered() ? "ol" : "ul")
                .with("start", list.start() == 1 ? null : list.start())
                .with(list.layout());
    }

    public static HtmlTag of(Block.Item item) {
        return HtmlTag.of("li").with("data-checked", item.checked());
    }

    public static HtmlTag of(Block.Table table) {
        TableBorder border = table.format().border();
        return HtmlTag.of("table")
                .with("class", border == null ? null : styleClass(border))
                .with(table.format().layout());
    }

    public static HtmlTag row(Block.Table table, int index) {
        return HtmlTag.of("tr").with(table.format().ofRow(index));
    }

    public static HtmlTag of(Block.Group group) {
        HtmlTag tag = switch (group.kind()) {
            case PLAIN -> GROUP;
            case FIGURE -> HtmlTag.of("figure");
            case PAGE -> PAGE;
        };
        return tag.with(group.layout());
    }

    public static String styleClass(TableBorder border) {
        return "bordered-table-" + border.name().toLowerCase(Locale.ROOT);
    }

    public static Optional<TableBorder> borderWithClass(String styleClass) {
        return Stream.of(TableBorder.values())
                .filter(border -> styleClass(border).equals(styleClass))
                .findFirst();
    }

    public static HtmlTag of(Block.Cell cell) {
        List<Integer> widths = cell.format().columnWidths();
        CssColor background = cell.format().background();
        return HtmlTag.of(cell.header() ? "th" : "td")
                .with("colspan", cell.colspan() == 1 ? null : cell.colspan())
                .with("rowspan", cell.rowspan() == 1 ? null : cell.rowspan())
                .with(
                        "data-colwidth",
                        widths.isEmpty()
                                ? null
                                : widths.stream().map(String::valueOf).collect(joining(",")))
                .with("style", background == null ? null : "background-color: " + background.css())
                .with(cell.format().layout());
    }

    public static HtmlTag alert(AlertKind kind) {
        return MarkdownElement.ALERT.tag("blockquote", MARKER).with("data-kind", kind.id());
    }

    public static HtmlTag box(String fence, String info) {
        return MarkdownElement.BOX.tag("div", MARKER).with("data-fence", fence).with("data-info", info);
    }

    public static HtmlTag details(boolean open) {
        return MarkdownElement.DETAILS.tag("details", MARKER).with("open", open ? "" : null);
    }

    public static HtmlTag footnote(String label) {
        return MarkdownElement.FOOTNOTE
                .tag("div", MARKER)
                .with("id", "fn-" + label)
                .with("data-label", label);
    }

    public static HtmlTag of(DocumentRegion region) {
        return HtmlTag.of("div")
                .with("class", region.getStyleClass().isEmpty() ? null : region.getStyleClass())
                .with(MARKER, REGION)
                .with("id", region.getId())
                .with("data-locked", region.isLocked() ? true : null)
                .with("data-prompt", region.getPromptText().isEmpty() ? null : region.getPromptText());
    }

    /** For an extension of any kind, also one that stands in a line. */
    public static HtmlTag of(ExtensionTag element, boolean isAtom) {
        HtmlTag tag = HtmlTag.of(element.name())
                .with("class", element.styleClass())
                .with(isAtom ? ATOM_MARKER : MARKER, element.extension());
        for (Map.Entry<String, String> attribute : element.attributes().entrySet()) {
            tag = tag.with(attribute.getKey(), attribute.getValue());
        }
        return tag;
    }
}
