package org.markupfx.core.internal.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.CustomNode;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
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

    static String textOf(SourceSpan span, String source) {
        return source.substring(span.getInputIndex(), span.getInputIndex() + span.getLength());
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
