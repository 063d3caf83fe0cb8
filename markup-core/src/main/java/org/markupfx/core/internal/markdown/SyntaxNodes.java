package org.markupfx.core.internal.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.commonmark.ext.task.list.items.TaskListItemMarker;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.CustomNode;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;
import org.markupfx.core.internal.html.HtmlTag;
import org.markupfx.core.internal.html.HtmlWriter;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.Marks;

/**
 * The syntax nodes that we add to commonmark's, and helpers for its tree.
 */
final class SyntaxNodes {
    private SyntaxNodes() {}

    /** Source, a formula or a footnote's reference. */
    static final class InlineNode extends CustomNode {
        final Inline.Verbatim atom;

        InlineNode(Inline.Verbatim atom) {
            this.atom = atom;
        }

        static InlineNode source(String text) {
            return new InlineNode(new Inline.Source(text, Marks.NONE));
        }
    }

    /** Blocks that have been read already: front matter, a formula, or any number from embedded HTML. */
    static final class BlocksNode extends CustomBlock {
        List<Block> blocks;

        BlocksNode(List<Block> blocks) {
            this.blocks = blocks;
        }
    }

    /** A footnote, an alert, a box or details, whose children are ordinary syntax nodes. */
    static final class ContainerNode extends CustomBlock {
        final HtmlTag tag;
        /** The lines of the source that hold its children; of details, those after the summary. */
        int firstInnerLine;

        int lastInnerLine;

        boolean isIndentedBox;

        ContainerNode(HtmlTag tag) {
            this.tag = tag;
        }
    }

    /** HTML that is rendered as it is. */
    static HtmlInline html(String tags) {
        HtmlInline node = new HtmlInline();
        node.setLiteral(tags);
        return node;
    }

    /** Whether the link is an address with no brackets of any kind around it. */
    static boolean isBare(Link link) {
        return link.getFirstChild() instanceof Text text
                && link.getSourceSpans().equals(text.getSourceSpans());
    }

    static List<Node> childrenOf(Node parent) {
        List<Node> children = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
            children.add(child);
        }
        return children;
    }

    static <T extends Node> T replace(Node old, T ours) {
        ours.setSourceSpans(old.getSourceSpans());
        old.insertBefore(ours);
        old.unlink();
        return ours;
    }

    static int firstLine(Node node) {
        return node.getSourceSpans().isEmpty()
                ? -1
                : node.getSourceSpans().get(0).getLineIndex();
    }

    /** In the source, before any indentation and the prefixes of the quotes and items around it. */
    static int startOfFirstLine(Node node) {
        SourceSpan first = node.getSourceSpans().get(0);
        return first.getInputIndex() - first.getColumnIndex();
    }

    static String textOf(SourceSpan span, String source) {
        return source.substring(span.getInputIndex(), span.getInputIndex() + span.getLength());
    }

    /** A block's lines, without the prefixes of the quotes and items around it. */
    static String textOf(Node node, String source) {
        StringBuilder text = new StringBuilder();
        int line = firstLine(node);
        for (SourceSpan span : node.getSourceSpans()) {
            text.append("\n".repeat(Math.max(0, span.getLineIndex() - line))).append(textOf(span, source));
            line = span.getLineIndex();
        }
        return text.toString();
    }

    /** As above, and without the indentation of its first line or a task's box. */
    static String dedentedTextOf(Node node, String source) {
        String text = LinePrefixes.ofIndentation(textOf(node, source)).stripped();
        return node.getPrevious() instanceof TaskListItemMarker ? text.replaceFirst("^\\[[ xX]]\\s*", "") : text;
    }

    /** Visits each block with the node that it was read from, in reading order. It does not enter tables or HTML. */
    static void forEachBlock(Node parent, List<Block> blocks, BiConsumer<Node, Block> visit) {
        int next = 0;
        for (Node node : childrenOf(parent)) {
            for (int end = Math.min(blocks.size(), next + SourceChunk.blockCount(node)); next < end; next++) {
                Block block = blocks.get(next);
                visit.accept(node, block);
                if (node instanceof ListBlock && block instanceof Block.ItemList list) {
                    List<Node> items = childrenOf(node);
                    for (int i = 0; i < Math.min(items.size(), list.items().size()); i++) {
                        forEachBlock(items.get(i), list.items().get(i).blocks(), visit);
                    }
                } else if (block instanceof Block.Container container) {
                    forEachBlock(node, container.blocks(), visit);
                }
            }
        }
    }

    record Renderer(HtmlNodeRendererContext context) implements NodeRenderer {
        @Override
        public Set<Class<? extends Node>> getNodeTypes() {
            return Set.of(InlineNode.class, BlocksNode.class, ContainerNode.class);
        }

        @Override
        public void render(Node node) {
            if (node instanceof InlineNode ours) {
                context.getWriter().raw(HtmlWriter.write(ours.atom));
            } else if (node instanceof BlocksNode ours) {
                context.getWriter().raw(HtmlWriter.write(ours.blocks));
            } else if (node instanceof ContainerNode ours) {
                context.getWriter().raw(ours.tag.opening());
                childrenOf(ours).forEach(context::render);
                context.getWriter().raw(ours.tag.closing());
            }
        }
    }
}
