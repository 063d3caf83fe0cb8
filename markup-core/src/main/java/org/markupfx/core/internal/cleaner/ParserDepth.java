package org.markupfx.core.internal.cleaner;

import java.nio.CharBuffer;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.parser.Parser;
import org.jsoup.select.NodeVisitor;
import org.markupfx.core.internal.LibraryRequirement.Probe;
import org.markupfx.core.internal.Limit;

/**
 * Holds one page to the nesting limit while it is parsed. An element is checked when it closes. jsoup 1.22 and later
 * close elements that get far too deep; older versions would fill the heap with open ones, so there the tree is checked too.
 */
final class ParserDepth implements NodeVisitor {
    private static final boolean PARSER_HAS_LIMIT =
            Probe.passes(() -> Parser.class.getMethod("setMaxDepth", int.class));
    private static final int FEWEST_TAGS = 1024;

    private int tagsSinceCheck;
    /** Waiting for as many tags as the last walk met nodes keeps the total time linear. */
    private int nodesWalked;

    static Parser newParser() {
        Parser parser = Parser.htmlParser();
        return PARSER_HAS_LIMIT ? parser.setMaxDepth(Limit.MAX_ELEMENT_DEPTH * 2) : parser;
    }

    /** Gives its depth. */
    int checkClosed(Element element) {
        tagsSinceCheck = 0;
        int depth = 0;
        for (Element parent = element.parent(); parent != null; parent = parent.parent()) {
            Limit.checkElementDepth(++depth);
        }
        return depth;
    }

    /** Called with each piece of text before the parser gets it. */
    void beforeParsing(Document page, CharBuffer text) {
        if (PARSER_HAS_LIMIT) {
            return;
        }
        if (tagsSinceCheck > Math.max(FEWEST_TAGS, nodesWalked)) {
            tagsSinceCheck = 0;
            nodesWalked = 0;
            page.traverse(this);
        }
        while (text.hasRemaining()) {
            tagsSinceCheck += text.get() == '<' ? 1 : 0;
        }
    }

    @Override
    public void head(Node node, int depth) {
        nodesWalked++;
        if (node instanceof Element) {
            Limit.checkElementDepth(depth);
        }
    }
}
