package org.markupfx.core.internal.cleaner;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.DroppedContent;
import org.markupfx.core.internal.css.CssColor;
import org.markupfx.core.internal.css.Declarations;
import org.markupfx.core.internal.html.BlockTags;
import org.markupfx.core.internal.html.FormatRules;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.TextNormalizer;
import org.markupfx.core.internal.model.TextStyle;

/**
 * Walks a parsed page, and hands each element to the reader for its kind. An element that none of them knows gives its
 * content, so that no text is lost.
 */
final class BlockReader {
    private final boolean isEditorHtml;
    private final FormatRules rules;
    private final DroppedCounter dropped;
    private final BlockCollector body;
    private final InlineReader inlines;
    private final ParagraphReader paragraphs;
    private final CustomElementReader customElements;

    /**
     * @param isEditorHtml whether the HTML is the editor's own, in which every space and break in a paragraph is content
     * @param images gives the source to keep for an image, or nothing to drop it
     */
    BlockReader(
            boolean isEditorHtml,
            FormatRules rules,
            Function<String, Optional<String>> images,
            DroppedCounter dropped,
            BlockCollector body) {
        this.isEditorHtml = isEditorHtml;
        this.rules = rules;
        this.dropped = dropped;
        this.body = body;
        inlines = new InlineReader(isEditorHtml, rules.links(), images, dropped);
        paragraphs = new ParagraphReader(this, isEditorHtml);
        customElements = new CustomElementReader(this, isEditorHtml, rules, dropped);
    }

    ParagraphReader paragraphs() {
        return paragraphs;
    }

    /** The blocks inside a quote, item or cell: at least one. */
    List<Block> readContainer(Element container, Context context) {
        BlockCollector collector = body.nested();
        readChildren(container, context, collector);
        return collector.finish(context);
    }

    /** The blocks of content that stands where a list or table allows none. */
    List<Block> readStray(List<Node> nodes, Context context) {
        BlockCollector collector = body.nested();
        nodes.forEach(node -> read(node, context, collector));
        collector.endLine(context);
        return collector.blocks;
    }

    /** The context inside a block element that another reader reads itself. */
    Context enter(Element element, Context context) {
        Declarations css = Attributes.style(element);
        dropped.noteAttributes(element, css);
        return enter(element, css, context, true);
    }

    Context enter(Element element, Declarations css, Context outer, boolean block) {
        boolean mayStyle = rules.textStylesAllowed()
                && (element.attributesSize() > 0
                        || !outer.marks().style().equals(TextStyle.NONE)
                        || element.nameIs("mark"));
        Context styled = mayStyle
                ? outer.with(outer.marks().with(StyleReader.read(element, css, outer, block, dropped)))
                : outer;
        return styled.enter(element, css, block, isEditorHtml);
    }

    @Nullable
    CssColor cellBackground(Element cell) {
        return rules.textStylesAllowed() ? StyleReader.cellBackground(cell) : null;
    }

    void readChildren(Element parent, Context context, BlockCollector collector) {
        for (int i = 0; i < parent.childNodeSize(); i++) {
            read(parent.childNode(i), context, collector);
        }
    }

    void read(Node node, Context context, BlockCollector collector) {
        if (node instanceof TextNode text) {
            // The line ends between blocks lay out the source, even where white space is preserved.
            if (!text.isBlank()
                    || !collector.line.isEmpty()
                    || !BlockElements.isBlock(text.nextSibling()) && !BlockElements.isBlock(text.previousSibling())) {
                collector.line.addText(text.getWholeText(), context.marks(), context.spacing());
            }
        } else if (node instanceof Comment comment) {
            if (isEditorHtml && !comment.getData().isBlank()) {
                dropped.note(DroppedContent.COMMENTS);
            }
        } else if (node instanceof Element element) {
            readElement(element, context, collector);
        }
    }

    private void readElement(Element element, Context outer, BlockCollector collector) {
        Declarations css = Attributes.style(element);
        if (element.hasAttr("hidden") || css.get("display").equals("none")) {
            if (element.hasText()) {
                dropped.note(DroppedContent.HIDDEN_CONTENT);
            }
            return;
        }
        dropped.noteAttributes(element, css);
        if (customElements.read(element, outer, collector)) {
            return;
        }
        boolean block = BlockElements.isBlock(element);
        Context context = enter(element, css, outer, block);
        if (block) {
            collector.endLine(outer);
            readBlock(element, css, context, collector);
        } else if (!inlines.readWhole(element, css, context, collector.line)) {
            readChildren(element, inlines.linked(element, context), collector);
            inlines.close(element, context, collector.line);
        }
    }

    private void readBlock(Element element, Declarations css, Context context, BlockCollector collector) {
        switch (element.normalName()) {
            case "hr" -> collector.addLeaf(new Block.Rule());
            case "pre", "listing", "xmp", "plaintext" -> readCode(element, context, collector);
            case "ul", "ol", "menu", "dir" -> ListReader.read(element, context, this, collector.blocks);
            case "li" -> ListReader.readOrphan(element, context, this, collector.blocks);
            case "table" -> collector.blocks.addAll(TableReader.read(element, context, this));
            case "blockquote", "dd" ->
                collector.blocks.add(new Block.Quote(readContainer(element, context.nested(false))));
            default -> {
                if (element.nameIs("form")) {
                    dropped.note(DroppedContent.FORMS);
                }
                if (css.get("white-space").equals("pre")
                        && css.get("font-family").contains("monospace")) {
                    readCode(element, context, collector);
                } else {
                    paragraphs.read(element, css, context, collector);
                }
            }
        }
    }

    private void readCode(Element pre, Context context, BlockCollector collector) {
        // An exported page has the drawing of a math fence before its source.
        if (pre.childrenSize() == 2
                && pre.child(0).nameIs("math")
                && pre.child(1).is("code.language-math[hidden]")) {
            pre.child(0).remove();
        }
        Element code = pre.firstElementChild();
        String info = code == null ? "" : TextNormalizer.oneLine(code.attr(BlockTags.INFO));
        collector.addLeaf(new Block.Code(Attributes.language(pre), info, CodeText.of(pre, isEditorHtml)));
        // A code block cannot hold images, so they follow it.
        pre.getElementsByTag("img").forEach(image -> read(image, context, collector));
        collector.endLine(context);
    }
}
