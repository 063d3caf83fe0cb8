package org.markupfx.core.internal.cleaner;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.html.BlockTags;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Layout;
import org.markupfx.core.internal.model.LayoutProperty;
import org.markupfx.core.internal.model.TextProperty;
import org.markupfx.core.internal.model.TextStyle;

/** Reads a page's body: all at once, or its first children while the rest is still being parsed. */
final class BodyReader {
    private final BlockCollector collector = BlockCollector.ofBody();
    private final BlockReader reader;
    private final ReadOptions options;
    private @Nullable Context inBody;
    private Layout page = Layout.NONE;
    private int nextChild;

    BodyReader(ReadOptions options, DroppedCounter dropped) {
        this.options = options;
        reader = new BlockReader(options, dropped, collector);
    }

    /** Reads and empties the body's children before this one. */
    void readBefore(Element body, Node unfinished) {
        while (nextChild < unfinished.siblingIndex()) {
            Node child = body.childNode(nextChild++);
            reader.read(child, contextIn(body), collector);
            child.empty();
        }
    }

    /** Reads the rest. In a paste, text without a block around it keeps the spaces that join it to the text at the caret. */
    List<Block> finish(Element body) {
        reader.anchors.noteLinksIn(body);
        Context context = contextIn(body);
        boolean isPhrase = options.isPaste()
                && body.stream().noneMatch(element -> element != body && BlockElements.isBlock(element));
        if (isPhrase) {
            body.textNodes().stream()
                    .filter(text -> text.isBlank() && text.getWholeText().contains("\n") && isAtEdge(text))
                    .forEach(Node::remove);
            collector.line = new InlineCollector(true);
        }
        while (nextChild < body.childNodeSize()) {
            reader.read(body.childNode(nextChild++), context, collector);
        }
        if (isPhrase) {
            collector.line.writePendingSpace();
        }
        List<Block> blocks = collector.finish(context);
        return page.isEmpty() ? blocks : List.of(new Block.Group(Block.Group.Kind.PAGE, page, blocks));
    }

    private Context contextIn(Element body) {
        if (inBody == null) {
            Element root = requireNonNull(body.parent());
            boolean hasOtherSheet = !options.isOurPage()
                    && TableParts.childrenOf(root.child(0))
                            .anyMatch(child ->
                                    child.nameIs("link") && child.attr("rel").equalsIgnoreCase("stylesheet"));
            Context outside = Context.ROOT.with(TextStyle.NONE, new Backdrop(null, hasOtherSheet), LayoutContext.ROOT);
            inBody = enterPage(body, enterPage(root, outside));
            if (options.rules().layoutAllowed() && !options.isPaste()) {
                inBody = takePage(body, inBody);
            }
        }
        return inBody;
    }

    private Context enterPage(Element element, Context outer) {
        Context context = reader.styles.enter(element, Attributes.style(element), outer, true, LayoutKind.PAGE);
        page = page.with(context.layout().box());
        return context;
    }

    /** The font and colours of the body, and of our own element for them, become the document's. What a host has appended joins it. */
    private Context takePage(Element body, Context around) {
        Element first = body.firstElementChild();
        boolean isOurs = first != null
                && first.nameIs("div")
                && first.hasClass(BlockTags.PAGE.get("class"))
                && body.childNodes().subList(0, first.siblingIndex()).stream()
                        .noneMatch(node -> node instanceof TextNode text && !text.isBlank());
        Context context = first != null && isOurs ? enterPage(first, around) : around;
        if (first != null && isOurs) {
            first.unwrap();
        }
        TextStyle style = context.marks().style();
        page = context.layout()
                .ofContainer()
                .with(page)
                .with(LayoutProperty.FONT_FAMILY, TextProperty.FONT_FAMILY.cssValueIn(style))
                .with(LayoutProperty.COLOR, TextProperty.COLOR.cssValueIn(style));
        if (!isOurs) {
            page = page.where((property, value) ->
                    !value.matches(property == LayoutProperty.COLOR ? "black|#000000" : "white|#ffffff"));
        }
        return context.with(TextStyle.NONE, context.backdrop(), context.layout().withinContainer());
    }

    private static boolean isAtEdge(Node text) {
        return Stream.of(text.previousSibling(), text.nextSibling())
                .anyMatch(sibling -> sibling == null || sibling instanceof Comment);
    }
}
