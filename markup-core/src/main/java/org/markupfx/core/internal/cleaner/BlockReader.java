package org.markupfx.core.internal.cleaner;

import java.util.List;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.markupfx.core.DroppedContent;
import org.markupfx.core.internal.css.Declarations;
import org.markupfx.core.internal.html.BlockTags;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.Layout;
import org.markupfx.core.internal.model.LayoutProperty;
import org.markupfx.core.internal.model.TextNormalizer;

/**
 * Walks a parsed page, and hands each element to the reader for its kind. An element that none of them knows gives its
 * content, so that no text is lost.
 */
final class BlockReader {
    final ReadOptions options;
    final DroppedCounter dropped;
    final ElementStyles styles;
    final Anchors anchors;
    private final BlockCollector body;
    private final InlineReader inlines;
    private final ParagraphReader paragraphs;
    private final CustomElementReader customElements;

    BlockReader(ReadOptions options, DroppedCounter dropped, BlockCollector body) {
        this.options = options;
        this.dropped = dropped;
        this.body = body;
        styles = new ElementStyles(options, dropped);
        anchors = new Anchors(options);
        inlines = new InlineReader(options, dropped);
        paragraphs = new ParagraphReader(this);
        customElements = new CustomElementReader(this, options.isEditorHtml(), options.rules(), dropped);
    }

    /** The blocks inside a quote, item or cell: at least one. */
    List<Block> readContainer(Element container, Context context) {
        BlockCollector collector = body.nested();
        if (container.nameIs("li") || container.nameIs("td") || container.nameIs("th")) {
            readAnchor(container, context, collector);
        }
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
        return styles.enter(element, Attributes.style(element), context, true);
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
        } else if (node instanceof Comment comment && PageBreaks.isBreak(comment)) {
            breakPage(context, collector);
        } else if (node instanceof Comment comment && !options.isPaste()) {
            dropped.noteComment(comment);
        } else if (node instanceof Element element) {
            readBetweenBreaks(element, context, collector);
        }
    }

    private void readBetweenBreaks(Element element, Context context, BlockCollector collector) {
        boolean hasLayout = options.rules().layoutAllowed();
        if (hasLayout) {
            ForeignLayout.prepare(element, context, options);
        }
        Declarations css = Attributes.style(element);
        boolean before = PageBreaks.has("before", element, css);
        boolean after = PageBreaks.has("after", element, css);
        if ((before || after) && hasLayout && PageBreaks.isOnlyThat(element)) {
            breakPage(context, collector);
            return;
        }
        if (before && !collector.isAtStart()) {
            breakPage(context, collector);
        }
        readElement(element, css, context, collector);
        if (after) {
            breakPage(context, collector);
        }
    }

    private void breakPage(Context context, BlockCollector collector) {
        if (options.rules().layoutAllowed()) {
            collector.endLine(context);
            collector.addLeaf(new Block.PageBreak());
        } else {
            dropped.note(DroppedContent.PAGE_BREAKS);
        }
    }

    /** Gives whether it is hidden, and so is not to be read. */
    boolean skipIfHidden(Element element, Declarations css) {
        boolean isHidden = BlockElements.isHidden(element, css);
        if (isHidden && element.hasText()) {
            dropped.note(DroppedContent.HIDDEN_CONTENT);
        }
        return isHidden;
    }

    private void readElement(Element element, Declarations css, Context outer, BlockCollector collector) {
        if (skipIfHidden(element, css)) {
            return;
        }
        if (customElements.read(element, outer, collector)) {
            dropped.noteAttributes(element, css);
            return;
        }
        boolean block =
                BlockElements.isShownAsBlock(element, css, options.rules().layoutAllowed());
        Context context = styles.enter(element, css, outer, block);
        if (block) {
            collector.endLine(
                    outer, element.nameIs("div") && context.layout().lines() == LayoutContext.Lines.SINGLE_SPACED);
        }
        if (!element.nameIs("li")) {
            readAnchor(element, outer, collector);
        }
        if (block) {
            readBlock(element, css, inlines.linked(element, context), collector);
        } else if (element.nameIs("br")
                && options.rules().layoutAllowed()
                && !element.attr("clear").matches("|none")) {
            collector.endLine(outer);
            collector.addLeaf(GroupReader.spacer(Layout.NONE.with(LayoutProperty.CLEAR, "both")));
        } else if (!inlines.readWhole(element, css, context, collector.line)) {
            readChildren(element, inlines.linked(element, context), collector);
            inlines.close(element, context, collector.line);
        }
    }

    private void readAnchor(Element element, Context context, BlockCollector collector) {
        String name = anchors.nameOf(element);
        if (name != null && options.rules().layoutAllowed()) {
            collector.addAnchor(new Inline.Anchor(name, context.marks()));
        } else if (name != null) {
            dropped.note(DroppedContent.ANCHORS);
        }
    }

    private void readBlock(Element element, Declarations css, Context context, BlockCollector collector) {
        switch (element.normalName()) {
            case "hr" -> collector.addLeaf(new Block.Rule());
            case "pre", "listing", "xmp", "plaintext" -> readCode(element, context, collector);
            case "ul", "ol", "menu", "dir" -> ListReader.read(element, context, this, collector.blocks);
            case "li" -> ListReader.readOrphan(element, context, this, collector.blocks);
            case "table" -> collector.blocks.addAll(TableReader.read(element, context, this));
            case "blockquote", "dd" -> collector.blocks.addAll(GroupReader.readQuote(element, css, context, this));
            default -> readOtherBlock(element, css, context, collector);
        }
    }

    private void readOtherBlock(Element element, Declarations css, Context context, BlockCollector collector) {
        if (element.nameIs("form")) {
            dropped.note(DroppedContent.FORMS);
        } else if (!options.rules().layoutAllowed() && (element.nameIs("figcaption") || element.nameIs("details"))) {
            dropped.note(DroppedContent.LAYOUT);
        }
        if (css.get("white-space").equals("pre") && css.get("font-family").contains("monospace")) {
            readCode(element, context, collector);
        } else if (GroupReader.isGroup(element, context)) {
            collector.blocks.addAll(GroupReader.read(element, context, this));
        } else {
            paragraphs.read(element, css, context, collector);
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
        collector.addLeaf(new Block.Code(Attributes.language(pre), info, CodeText.of(pre, options.isEditorHtml())));
        dropped.noteCode(pre, options);
        // A code block cannot hold images, so they follow it.
        pre.getElementsByTag("img").forEach(image -> read(image, context, collector));
        collector.endLine(context);
    }
}
