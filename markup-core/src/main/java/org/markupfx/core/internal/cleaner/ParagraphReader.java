package org.markupfx.core.internal.cleaner;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.markupfx.core.internal.css.Declarations;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Layout;
import org.markupfx.core.internal.model.LayoutProperty;

/** Reads a paragraph, a heading, or any block element that only groups its content. Without layout, indentation becomes quotes. */
final class ParagraphReader {
    /** The indentation of one level in Word and Google Docs. */
    private static final int POINTS_PER_INDENT = 36;

    private final BlockReader reader;

    ParagraphReader(BlockReader reader) {
        this.reader = reader;
    }

    void read(Element element, Declarations css, Context context, BlockCollector collector) {
        Boolean checked = Ticks.takeFromLine(element);
        if (checked == null) {
            readLines(element, css, context, collector);
            return;
        }
        BlockCollector task = collector.nested();
        Context inTask = context.nested(true).nested(true);
        readLines(element, css, inTask, task);
        ListReader.addTask(checked, task.finish(inTask), collector.blocks);
    }

    private void readLines(Element element, Declarations css, Context context, BlockCollector collector) {
        int levels = context.inItem()
                ? 0
                : reader.options.rules().layoutAllowed() && !isWordQuote(element) ? 0 : quotesAround(element, css);
        boolean isHeading = Context.isHeading(element);
        String id = isHeading ? reader.anchors.takeIdOf(element) : null;
        int first = collector.blocks.size();
        Context inner = context;
        for (int i = 0; i < levels; i++) {
            inner = inner.nested(false);
        }
        reader.readChildren(element, inner, collector);
        collector.endLine(inner);
        Layout box = withIndentation(context.layout().box());
        if (collector.blocks.size() == first && (isHeading || element.nameIs("p")) && !isMadeByParser(element)) {
            collector.addParagraph(context, List.of());
        } else if (collector.blocks.size() == first && GroupReader.showsWhenEmpty(box)) {
            collector.addLeaf(GroupReader.spacer(box));
        }
        if (!box.isEmpty()) {
            collector
                    .blocks
                    .subList(first, collector.blocks.size())
                    .replaceAll(block -> block instanceof Block.Paragraph paragraph
                            ? paragraph.with(paragraph.format().layout().with(box))
                            : block);
        }
        if (isHeading
                && collector.blocks.size() > first
                && collector.blocks.get(first) instanceof Block.Paragraph heading) {
            collector.blocks.set(first, heading.withId(id));
        }
        for (int i = 0; i < levels && collector.blocks.size() > first; i++) {
            List<Block> own = collector.blocks.subList(first, collector.blocks.size());
            Block quote = new Block.Quote(new ArrayList<>(own));
            own.clear();
            collector.blocks.add(quote);
        }
    }

    /** A list or table written inside a paragraph, as HTMLEditor does, parses with an empty one on each side. */
    private boolean isMadeByParser(Element empty) {
        return !reader.options.isEditorHtml()
                && empty.childrenSize() == 0
                && Stream.of(empty.previousElementSibling(), empty.nextElementSibling())
                        .anyMatch(sibling -> sibling != null && sibling.is("ul, ol, table, hr, blockquote, div"));
    }

    /** TinyMCE indents with padding, which is the same where a paragraph has no background or border. */
    private static Layout withIndentation(Layout box) {
        String padding = box.get(LayoutProperty.PADDING);
        boolean isIndent = padding.startsWith("0 0 0 ")
                && !box.hasBorder()
                && !box.has(LayoutProperty.BACKGROUND_COLOR)
                && !box.has(LayoutProperty.MARGIN_LEFT);
        return isIndent
                ? box.with(LayoutProperty.PADDING, null)
                        .with(LayoutProperty.MARGIN_LEFT, padding.substring("0 0 0 ".length()))
                : box;
    }

    private static boolean isWordQuote(Element element) {
        return element.hasClass("MsoQuote") || element.hasClass("MsoIntenseQuote");
    }

    static int quotesAround(Element element, Declarations css) {
        if (isWordQuote(element)) {
            return 1;
        }
        // A negative first line hangs a marker in the margin.
        double points = css.points("margin-left") + Math.min(0, css.points("text-indent"));
        return element.nameIs("p") ? (int) Math.min(8, (points + 9) / POINTS_PER_INDENT) : 0;
    }
}
