package org.markupfx.core.internal.markdown;

import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Text;
import org.commonmark.parser.InlineParserContext;
import org.commonmark.parser.beta.LinkInfo;
import org.commonmark.parser.beta.LinkProcessor;
import org.commonmark.parser.beta.LinkResult;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.html.LinkPolicy;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.Marks;

/**
 * Reads links, images, footnote references and wiki links. A link or image that is not allowed is kept as source text.
 */
record BracketReader(LinkPolicy links, LiteralSpans literalSpans, Definitions outer, Definitions inHtml)
        implements LinkProcessor {
    @Override
    public @Nullable LinkResult process(LinkInfo info, Scanner scanner, InlineParserContext context) {
        if (info.destination() != null) {
            return link(info, scanner, info.destination(), info.title());
        }
        boolean hasLabel = info.label() != null && !info.label().isEmpty();
        String label = hasLabel ? info.label() : info.text(scanner);
        // Of two definitions the file's first counts, which need not be in this part of it.
        LinkReferenceDefinition first = outer.link(label);
        LinkReferenceDefinition definition =
                first != null ? first : context.getDefinition(LinkReferenceDefinition.class, label);
        if (definition != null) {
            return link(info, scanner, definition.getDestination(), definition.getTitle());
        }
        String text = info.text(scanner);
        if (text.matches("\\^[^ \t\n]+") && isFootnote(text.substring(1), context)) {
            return LinkResult.replaceWith(
                    new SyntaxNodes.InlineNode(new Inline.FootnoteReference(text.substring(1), Marks.NONE)),
                    info.afterTextBracket());
        }
        boolean isWikiLink = info.label() == null
                && info.openingBracket().getPrevious() instanceof Text before
                && before.getLiteral().equals("[")
                && scanner.next(']')
                && scanner.peek() != '(';
        // Most need no help, and a replaced bracket could not be inside a link.
        return isWikiLink && text.matches(".*[_<&*].*") && literalSpans.isLiteral(text)
                ? LinkResult.replaceWith(new Text("[" + text + "]"), info.afterTextBracket())
                : LinkResult.none();
    }

    private boolean isFootnote(String label, InlineParserContext context) {
        return context.getDefinition(FootnoteDefinition.class, label) != null
                || outer.hasFootnote(label)
                || inHtml.hasFootnote(label);
    }

    private LinkResult link(LinkInfo info, Scanner scanner, String target, @Nullable String title) {
        boolean isImage = info.marker() != null;
        boolean isKept = isImage
                ? LinkPolicy.allowsImage(target)
                : links.allows(target) && info.openingBracket().getNext() != null;
        LinkResult result = isKept
                ? LinkResult.wrapTextIn(
                        isImage ? new Image(target, title) : new Link(target, title), scanner.position())
                : LinkResult.replaceWith(
                        SyntaxNodes.InlineNode.source(
                                (isImage ? "![" : "[") + info.text(scanner) + "]" + LinkTargets.escaped(target, title)),
                        scanner.position());
        return isImage ? result.includeMarker() : result;
    }
}
