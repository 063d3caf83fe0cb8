package org.markupfx.core.internal.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;
import org.markupfx.core.internal.html.HtmlTag;
import org.markupfx.core.internal.html.HtmlWriter;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.Marks;

/** The syntax nodes that the reader adds to the parser's. Each carries its part of the model. */
final class Made {
    private Made() {}

    static final class Atom extends CustomNode {
        final Inline.Verbatim atom;

        Atom(Inline.Verbatim atom) {
            this.atom = atom;
        }

        static Atom source(String text) {
            return new Atom(new Inline.Source(text, Marks.NONE));
        }
    }

    /** Embedded HTML can be any number of blocks. */
    static final class Leaves extends CustomBlock {
        List<Block> blocks;

        Leaves(List<Block> blocks) {
            this.blocks = blocks;
        }
    }

    static final class Container extends CustomBlock {
        final HtmlTag tag;
        /** The lines of the source that hold its children; of details, those after the summary. */
        int firstInnerLine;

        int lastInnerLine;

        Container(HtmlTag tag) {
            this.tag = tag;
        }
    }

    static List<Node> childrenOf(Node parent) {
        List<Node> children = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
            children.add(child);
        }
        return children;
    }

    static <T extends Node> T replace(Node old, T made) {
        made.setSourceSpans(old.getSourceSpans());
        old.insertBefore(made);
        old.unlink();
        return made;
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
            return Set.of(Atom.class, Leaves.class, Container.class);
        }

        @Override
        public void render(Node node) {
            if (node instanceof Atom made) {
                context.getWriter().raw(HtmlWriter.write(made.atom));
            } else if (node instanceof Leaves made) {
                context.getWriter().raw(HtmlWriter.write(made.blocks));
            } else if (node instanceof Container made) {
                context.getWriter().raw(made.tag.opening());
                childrenOf(made).forEach(context::render);
                context.getWriter().raw(made.tag.closing());
            }
        }
    }
}
