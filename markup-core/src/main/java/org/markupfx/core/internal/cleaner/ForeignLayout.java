package org.markupfx.core.internal.cleaner;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.markupfx.core.Alignment;
import org.markupfx.core.TableBorder;
import org.markupfx.core.internal.css.FontSize;
import org.markupfx.core.internal.css.Length;
import org.markupfx.core.internal.html.BlockTags;
import org.markupfx.core.internal.html.MarkdownElement;
import org.markupfx.core.internal.model.LayoutProperty;
import org.markupfx.core.internal.model.ParagraphFormat;

/** Spells out in an element's style what a browser would give it unasked, and the editor would not. */
final class ForeignLayout {
    /** Marks a table within one that has been prepared. */
    private static final String NESTED = "markupfx-nested";

    private static final List<String> OLD_ATTRIBUTES =
            List.of("width", "height", "border", "cellpadding", "cellspacing", "valign", "role");

    /** A browser's space above and below, in ems. */
    private static final Map<String, String> MARGINS = Map.of(
            "p", "1", "ul", "1", "ol", "1", "h1", "0.67", "h2", "0.83", "h3", "1", "h4", "1.33", "h5", "1.67", "h6",
            "2.33");

    private ForeignLayout() {}

    static void prepare(Element element, Context around, ReadOptions options) {
        if (element.nameIs("details") && !CustomElements.isMarked(element)) {
            element.attr(BlockTags.MARKER, MarkdownElement.DETAILS.id());
        } else if (element.nameIs("table") && needsBrowsersLook(element, options)) {
            prepareTable(element, around, options);
        }
    }

    /** A table that says nothing of its look gets the editor's, unless it is part of a page or of a mail's layout. */
    private static boolean needsBrowsersLook(Element table, ReadOptions options) {
        List<Element> cells = TableParts.cellsOf(table);
        if (options.isSpreadsheet()
                || TableBorders.named(table) != null
                || cells.stream().anyMatch(cell -> cell.hasAttr("data-colwidth"))) {
            return false;
        } else if (table.hasAttr(NESTED) || (!options.isEditorHtml() && !options.isPaste())) {
            return true;
        }
        List<Element> parts = Stream.of(List.of(table), TableParts.rowsOf(table), cells)
                .flatMap(List::stream)
                .filter(part -> part.attributesSize() > 0)
                .toList();
        boolean hasOldAttributes = table.hasAttr("align")
                || parts.stream().anyMatch(part -> OLD_ATTRIBUTES.stream().anyMatch(part::hasAttr));
        boolean isInOurForm = options.isEditorHtml()
                && cells.stream()
                        .allMatch(cell -> BlockElements.isBlock(cell.firstElementChild())
                                && cell.ownText().isBlank());
        return hasOldAttributes
                || (!isInOurForm
                        && parts.stream()
                                .anyMatch(part -> !new StatedLayout(part, Attributes.style(part))
                                        .layout()
                                        .isEmpty()));
    }

    private static void prepareTable(Element table, Context around, ReadOptions options) {
        table.addClass(BlockTags.styleClass(TableBorder.NONE));
        Alignment alignment = around.format().get(ParagraphFormat.ALIGNMENT);
        boolean inheritsAlignment = alignment != null && around.layout().boxAlignment() == null && !options.isQuirks();
        addDefault(
                table,
                "table-layout:auto;" + (around.layout().hasLineHeight() ? "" : "line-height:normal;")
                        + (inheritsAlignment
                                ? "text-align:" + around.format().write(ParagraphFormat.ALIGNMENT) + ";"
                                : ""));
        Integer padding = Attributes.number(table, "cellpadding");
        String ofEveryCell = (padding == null ? "" : "padding:" + padding + "px;")
                + (TableBorders.hasBorderAttribute(table)
                        ? "border:1px solid " + TableBorders.colorOf(table) + ";"
                        : "");
        ColumnWidths.moveToCells(table);
        for (Element cell : TableParts.cellsOf(table)) {
            Element row = requireNonNull(cell.parent());
            String valign = Attributes.style(row).getOr("vertical-align", row.attr("valign"));
            boolean isCentred = cell.nameIs("th")
                    && !cell.hasAttr("align")
                    && !row.hasAttr("align")
                    && Attributes.style(row).get("text-align").isEmpty();
            addDefault(
                    cell,
                    ofEveryCell
                            + (valign.matches("[a-z]++") && !cell.hasAttr("valign")
                                    ? "vertical-align:" + valign + ";"
                                    : "")
                            + (isCentred ? "text-align:center;" : "")
                            + (isGap(cell, row) ? "line-height:0;" : ""));
            prepareContent(cell, options.isQuirks(), false);
        }
    }

    /** A browser gives an empty cell no line. One that is high enough for text keeps its line, to be typed in. */
    private static boolean isGap(Element cell, Element row) {
        if (cell.childrenSize() > 0 || cell.hasText()) {
            return false;
        }
        Length height = new StatedLayout(cell, Attributes.style(cell)).layout().length(LayoutProperty.HEIGHT);
        return height == null ? row.childrenSize() == 1 : height.toPixels() < FontSize.BASE_PIXELS;
    }

    private static void prepareContent(Element parent, boolean losesEdges, boolean inList) {
        for (Element child : parent.children()) {
            String margin = MARGINS.get(child.normalName());
            boolean isList = child.nameIs("ul") || child.nameIs("ol");
            if (margin != null) {
                boolean isTight = isList && inList;
                addDefault(
                        child,
                        "margin-top:"
                                + (isTight || (losesEdges && child.previousElementSibling() == null)
                                        ? "0"
                                        : margin + "em")
                                + ";margin-bottom:"
                                + (isTight || (losesEdges && child.nextElementSibling() == null) ? "0" : margin + "em")
                                + ";");
            }
            if (child.nameIs("table")) {
                child.attr(NESTED, true);
            } else {
                prepareContent(child, false, inList || isList);
            }
        }
    }

    static void addDefault(Element element, String css) {
        if (!css.isEmpty()) {
            element.attr("style", css + element.attr("style"));
        }
    }
}
