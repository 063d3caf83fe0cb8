package org.markupfx.core.internal.cleaner;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.css.Declarations;
import org.markupfx.core.internal.model.Block;

/** Reads a paragraph, a heading, or any block element that only groups its content. Indentation becomes quotes. */
final class ParagraphReader {
    /** The indentation of one level in Word and Google Docs. */
    private static final int POINTS_PER_INDENT = 36;

    private final BlockReader reader;
    private final boolean isEditorHtml;

    /** The names that the page's own links go to. */
    private Set<String> linkedAnchors = Set.of();

    ParagraphReader(BlockReader reader, boolean isEditorHtml) {
        this.reader = reader;
        this.isEditorHtml = isEditorHtml;
    }

    void noteLinksIn(Element body) {
        linkedAnchors = body.getElementsByTag("a").stream()
                .map(link -> link.attr("href"))
                .filter(href -> href.startsWith("#"))
                .map(href -> href.substring(1))
                .collect(Collectors.toSet());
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
        int levels = context.inItem() ? 0 : indentation(element, css);
        int first = collector.blocks.size();
        Context inner = context;
        for (int i = 0; i < levels; i++) {
            inner = inner.nested(false);
        }
        reader.readChildren(element, inner, collector);
        collector.endLine(inner);
        boolean isHeading = Context.isHeading(element);
        if (collector.blocks.size() == first && (isHeading || element.nameIs("p")) && !isMadeByParser(element)) {
            collector.addLeaf(context.paragraph(List.of()));
        }
        if (isHeading
                && collector.blocks.size() > first
                && collector.blocks.get(first) instanceof Block.Paragraph heading) {
            collector.blocks.set(first, heading.withId(idOf(element)));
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
        return !isEditorHtml
                && empty.childrenSize() == 0
                && Stream.of(empty.previousElementSibling(), empty.nextElementSibling())
                        .anyMatch(sibling -> sibling != null && sibling.is("ul, ol, table, hr, blockquote, div"));
    }

    /** A table of contents from Word links to anchors inside the headings. */
    private @Nullable String idOf(Element heading) {
        if (heading.hasAttr("id") || linkedAnchors.isEmpty()) {
            return Attributes.text(heading, "id");
        }
        return heading.select("a").stream()
                .flatMap(anchor -> Stream.of(anchor.attr("name"), anchor.id()))
                .filter(name -> !name.isEmpty() && linkedAnchors.contains(name))
                .findFirst()
                .orElse(null);
    }

    private static int indentation(Element element, Declarations css) {
        if (element.hasClass("MsoQuote") || element.hasClass("MsoIntenseQuote")) {
            return 1;
        }
        // A negative first line hangs a marker in the margin.
        double points = css.points("margin-left") + Math.min(0, css.points("text-indent"));
        return element.nameIs("p") ? (int) Math.min(8, (points + 9) / POINTS_PER_INDENT) : 0;
    }
}
