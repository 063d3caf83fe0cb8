package org.markupfx.core.internal.markdown;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.node.Code;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.html.InlineTags;

/**
 * Reads a paragraph's plain line ends in Markdown mode. One beside a marker line is shown, one within Chinese or Japanese is
 * nothing, and any other is a space, as on GitHub.
 */
final class SoftBreaks {
    /** Korean is written with spaces, and so is not among them. The ranges are CJK punctuation and the full-width forms. */
    private static final Pattern UNSPACED =
            Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\u3001-\\u303f\\u30fb\\u30fc\\uff01-\\uff9f]");

    private final BitSet ownLines;
    private final int firstLine;

    private SoftBreaks(BitSet ownLines, int firstLine) {
        this.ownLines = ownLines;
        this.firstLine = firstLine;
    }

    static void read(Node paragraph, String source) {
        if (paragraph.getSourceSpans().size() > 1) {
            List<String> lines = paragraph.getSourceSpans().stream()
                    .map(span -> SyntaxNodes.textOf(span, source))
                    .toList();
            new SoftBreaks(MarkerLines.ownLines(lines), SyntaxNodes.firstLine(paragraph)).readWithin(paragraph);
        }
    }

    private void readWithin(Node parent) {
        for (Node node : SyntaxNodes.childrenOf(parent)) {
            Node next = node.getNext();
            if (!(node instanceof SoftLineBreak) || next == null) {
                if (!(node instanceof org.commonmark.node.Image)) {
                    readWithin(node);
                }
            } else if (ownLines.get(Math.max(0, SyntaxNodes.firstLine(next) - firstLine))) {
                SyntaxNodes.replace(node, SyntaxNodes.html(InlineTags.SOFT_BREAK.opening()));
            } else if (isUnspacedAt(node.getPrevious(), true) && isUnspacedAt(next, false)) {
                node.unlink();
            }
        }
    }

    private static boolean isUnspacedAt(@Nullable Node node, boolean atEnd) {
        if (node == null) {
            return false;
        }
        String text =
                node instanceof Text plain ? plain.getLiteral() : node instanceof Code code ? code.getLiteral() : "";
        if (text.isEmpty()) {
            return isUnspacedAt(atEnd ? node.getLastChild() : node.getFirstChild(), atEnd);
        }
        return isUnspaced(atEnd ? text.codePointBefore(text.length()) : text.codePointAt(0));
    }

    static boolean isUnspaced(int character) {
        return UNSPACED.matcher(Character.toString(character)).matches();
    }
}
