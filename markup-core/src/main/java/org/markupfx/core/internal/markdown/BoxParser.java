package org.markupfx.core.internal.markdown;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.Node;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockParserFactory;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.html.BlockTags;
import org.markupfx.core.internal.model.Block;

/**
 * Reads the boxes of other dialects, in Markdown mode.
 *
 * <pre>
 * ::: tip            !!! note "Title"
 * Content                Content
 * :::
 * </pre>
 *
 * <p>A line of colons is first a block of its own, and is paired once its siblings are known. So one in a code block closes
 * nothing, and one without a partner stays as source.
 */
final class BoxParser implements BlockParserFactory {
    static final int INDENT = 4;

    private static final Pattern FENCE = Pattern.compile("(" + Block.Box.FENCE + ")(.*)");
    private static final Pattern ADMONITION = Pattern.compile(" ?[\\w-]++(?: ++[\\w-]++)*+(?: ++\".*\")?");
    private static final Pattern TAB = Pattern.compile(" ++\".*\"");

    private static final class ColonLine extends CustomBlock {
        final String fence;
        final String info;

        /** How deep the boxes after it are nested, while it is open. */
        int depth;

        ColonLine(String fence, String info) {
            this.fence = fence;
            this.info = info;
        }
    }

    @Override
    public @Nullable BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
        CharSequence line = state.getLine().getContent();
        if (state.getIndent() >= INDENT || ":!?=".indexOf(line.charAt(state.getNextNonSpaceIndex())) < 0) {
            return BlockStart.none();
        }
        Matcher start = FENCE.matcher(line).region(state.getNextNonSpaceIndex(), line.length());
        if (!start.matches()) {
            return BlockStart.none();
        }
        String fence = start.group(1);
        String info = start.group(2).stripTrailing();
        if (fence.startsWith(":")) {
            return BlockStart.of(new Parser(new ColonLine(fence, info))).atIndex(line.length());
        }
        if (!(fence.startsWith("=") ? TAB : ADMONITION).matcher(info).matches()) {
            return BlockStart.none();
        }
        SyntaxNodes.ContainerNode box = new SyntaxNodes.ContainerNode(BlockTags.box(fence, info));
        box.isIndentedBox = true;
        return BlockStart.of(new Parser(box)).atIndex(line.length());
    }

    static boolean isColonLine(String text) {
        return text.startsWith(":::") && !text.contains("\n");
    }

    /** Makes boxes of the lines of colons among a node's children. A bare fence closes the innermost open box. */
    static void pairFences(Node parent) {
        Deque<ColonLine> open = new ArrayDeque<>();
        for (Node child : SyntaxNodes.childrenOf(parent)) {
            if (child instanceof ColonLine line && !line.info.isEmpty()) {
                open.push(line);
            } else if (child instanceof ColonLine line && !open.isEmpty()) {
                ColonLine start = open.pop();
                // Each level copies the source spans of its content, so this cannot wait until the tree is walked.
                Limit.checkElementDepth(start.depth);
                open.stream().limit(1).forEach(outer -> outer.depth = Math.max(outer.depth, start.depth + 1));
                enclose(start, line);
            } else if (child instanceof ColonLine line) {
                keepAsSource(line);
            }
        }
        open.forEach(BoxParser::keepAsSource);
    }

    private static void enclose(ColonLine start, ColonLine end) {
        SyntaxNodes.ContainerNode box = new SyntaxNodes.ContainerNode(BlockTags.box(start.fence, start.info));
        SyntaxNodes.replace(start, box);
        while (box.getNext() != end) {
            box.getNext().getSourceSpans().forEach(box::addSourceSpan);
            box.appendChild(box.getNext());
        }
        end.getSourceSpans().forEach(box::addSourceSpan);
        end.unlink();
    }

    private static void keepAsSource(ColonLine line) {
        SyntaxNodes.replace(line, new SyntaxNodes.BlocksNode(List.of(new Block.Source(line.fence + line.info))));
    }

    /** For a line of colons, which is one line, or for a box whose content is indented. */
    private static final class Parser extends AbstractBlockParser {
        private final CustomBlock node;

        Parser(CustomBlock node) {
            this.node = node;
        }

        @Override
        public CustomBlock getBlock() {
            return node;
        }

        @Override
        public boolean isContainer() {
            return !(node instanceof ColonLine);
        }

        @Override
        public boolean canContain(org.commonmark.node.Block child) {
            return isContainer();
        }

        @Override
        public @Nullable BlockContinue tryContinue(ParserState state) {
            if (isContainer() && state.getIndent() >= INDENT) {
                return BlockContinue.atColumn(state.getColumn() + INDENT);
            }
            return isContainer() && state.isBlank()
                    ? BlockContinue.atIndex(state.getNextNonSpaceIndex())
                    : BlockContinue.none();
        }
    }
}
