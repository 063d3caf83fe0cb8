package org.markupfx.core.internal.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.task.list.items.TaskListItemMarker;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.cleaner.LosslessTags;
import org.markupfx.core.internal.html.BlockTags;
import org.markupfx.core.internal.html.HtmlTag;
import org.markupfx.core.internal.html.LinkPolicy;
import org.markupfx.core.internal.model.AlertKind;
import org.markupfx.core.internal.model.Inline;

/**
 * Reshapes commonmark's tree, so that each block node stands for a known number of the model's blocks, and nothing is lost.
 */
record TreeNormalizer(String source, EmbeddedHtml html, LinkPolicy links, boolean markdownMode) {
    private static final Pattern CALLOUT = Pattern.compile("\\[!(\\w+)](.*)");
    private static final Pattern EMPTY_TASK = Pattern.compile("\\[[ xX]]");

    /** The parser bounds the depth of its own blocks, but details and boxes are nested only here. */
    void readChildren(Node parent, LosslessTags.Place place, int depth) {
        Limit.checkElementDepth(depth);
        BoxParser.pairFences(parent);
        html.readBlocks(parent, place);
        for (Node child : SyntaxNodes.childrenOf(parent)) {
            read(child, depth + 1);
        }
    }

    private void read(Node node, int depth) {
        if (node instanceof Paragraph || node instanceof Heading || node instanceof TableCell) {
            List<HtmlInline> tags = new ArrayList<>();
            readInlines(node, false, tags);
            html.readInlines(tags);
            joinSource(node);
            if (node instanceof TableCell cell && cell.getAlignment() != null && cell.getFirstChild() == null) {
                // Only a paragraph can hold the alignment, which text that is typed there must get.
                cell.appendChild(SyntaxNodes.html("<p></p>"));
            }
            if (markdownMode && node instanceof Paragraph) {
                SoftBreaks.read(node, source);
            }
            return;
        }
        if (node instanceof ListBlock list) {
            // Loose lists render their items as paragraphs, in which the cleaner keeps typed spaces.
            list.setTight(false);
        }
        if (markdownMode && node instanceof ListItem && node.getFirstChild() instanceof Paragraph first) {
            readEmptyTask(first);
        }
        Node read = node;
        if (node instanceof FootnoteDefinition note) {
            read = contain(note, BlockTags.footnote(note.getLabel()));
        } else if (node instanceof BlockQuote && node.getFirstChild() instanceof Paragraph first) {
            read = readCallout(node, first);
        } else if (node instanceof FencedCodeBlock code) {
            code.setLiteral(withoutLastLineEnd(code.getLiteral()));
        } else if (node instanceof IndentedCodeBlock code) {
            code.setLiteral(withoutLastLineEnd(code.getLiteral()));
        }
        readChildren(read, LosslessTags.Place.BLOCK, depth);
    }

    /** To commonmark, a box with no text after it is text. */
    private void readEmptyTask(Paragraph first) {
        String text = first.getSourceSpans().size() == 1
                ? SyntaxNodes.textOf(first.getSourceSpans().get(0), source).strip()
                : "";
        if (EMPTY_TASK.matcher(text).matches()) {
            SyntaxNodes.childrenOf(first).forEach(Node::unlink);
            first.insertBefore(new TaskListItemMarker(!text.contains(" ")));
        }
    }

    private static String withoutLastLineEnd(String code) {
        return code.endsWith("\n") ? code.substring(0, code.length() - 1) : code;
    }

    private static Node contain(Node node, HtmlTag tag) {
        SyntaxNodes.ContainerNode container = new SyntaxNodes.ContainerNode(tag);
        SyntaxNodes.childrenOf(node).forEach(container::appendChild);
        return SyntaxNodes.replace(node, container);
    }

    /** GitHub's kinds make an alert. Other programs' callouts stay quotes, whose first line must stay a line. */
    private Node readCallout(Node quote, Paragraph first) {
        List<SourceSpan> lines = List.copyOf(first.getSourceSpans());
        Matcher callout =
                CALLOUT.matcher(SyntaxNodes.textOf(lines.get(0), source).strip());
        if (!callout.matches()
                || SyntaxNodes.firstLine(first) != SyntaxNodes.firstLine(quote)
                || !(first.getFirstChild() instanceof Text)) {
            return quote;
        }
        Node end = SyntaxNodes.childrenOf(first).stream()
                .filter(child -> child instanceof SoftLineBreak || child instanceof org.commonmark.node.HardLineBreak)
                .findFirst()
                .orElse(null);
        Optional<AlertKind> kind = AlertKind.withId(callout.group(1).toLowerCase(Locale.ROOT));
        // Version 1 wrote a blank line or a backslash after such a line, which was then plain text.
        boolean goesOn = end != null
                || (markdownMode && first.getNext() == null)
                || (first.getNext() != null
                        && SyntaxNodes.firstLine(first.getNext()) == SyntaxNodes.firstLine(first) + 1);
        boolean isAlert = goesOn && callout.group(2).isEmpty() && kind.isPresent();
        if (lines.size() > 1 && end != null && (isAlert || end instanceof SoftLineBreak)) {
            Paragraph rest = new Paragraph();
            rest.setSourceSpans(lines.subList(1, lines.size()));
            while (end.getNext() != null) {
                rest.appendChild(end.getNext());
            }
            end.unlink();
            first.setSourceSpans(lines.subList(0, 1));
            first.insertAfter(rest);
        }
        if (!isAlert) {
            return quote;
        }
        first.unlink();
        return contain(quote, BlockTags.alert(kind.get()));
    }

    private void readInlines(Node parent, boolean inImage, List<HtmlInline> tags) {
        for (Node node : SyntaxNodes.childrenOf(parent)) {
            if (inImage && node instanceof SyntaxNodes.InlineNode ours) {
                SyntaxNodes.replace(node, new Text(ours.atom.text()));
            } else if (inImage && node instanceof HtmlInline tag) {
                SyntaxNodes.replace(node, new Text(tag.getLiteral()));
            } else if (node instanceof HtmlInline tag) {
                tags.add(tag);
            } else if (node instanceof Link link
                    && !links.allows(link.getDestination())
                    && link.getFirstChild() instanceof Text text) {
                // Only addresses get here: a bare one, or one in angle brackets.
                boolean isBare = SyntaxNodes.isBare(link);
                SyntaxNodes.replace(
                        link,
                        isBare || inImage
                                ? new Text(text.getLiteral())
                                : SyntaxNodes.InlineNode.source("<" + text.getLiteral() + ">"));
            } else if (node instanceof Link link && isLinkOnlyHere(link)) {
                SyntaxNodes.replace(link, link.getFirstChild());
            } else {
                readInlines(node, inImage || node instanceof Image, tags);
            }
        }
    }

    /** On GitHub, a bare {@code www.} is a link only at the start of a word, and a mail address must end in a letter. */
    private static boolean isLinkOnlyHere(Link link) {
        if (!(link.getFirstChild() instanceof Text text) || !SyntaxNodes.isBare(link)) {
            return false;
        }
        String address = text.getLiteral();
        return link.getDestination().equals("mailto:" + address)
                ? !Character.isLetter(address.charAt(address.length() - 1))
                : address.startsWith("www.")
                        && link.getPrevious() instanceof Text before
                        && !before.getLiteral().matches("(?s)(.*[\\s*_~(])?");
    }

    /** Joins neighbouring pieces of source, so that the two tags of an empty anchor are selected and deleted as one. */
    private static void joinSource(Node parent) {
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            joinSource(node);
            if (isSource(node) && isSource(node.getNext())) {
                StringBuilder text = new StringBuilder(((SyntaxNodes.InlineNode) node).atom.text());
                while (isSource(node.getNext())) {
                    node.getNext().getSourceSpans().forEach(node::addSourceSpan);
                    text.append(((SyntaxNodes.InlineNode) node.getNext()).atom.text());
                    node.getNext().unlink();
                }
                node = SyntaxNodes.replace(node, SyntaxNodes.InlineNode.source(text.toString()));
            }
        }
    }

    private static boolean isSource(@Nullable Node node) {
        return node instanceof SyntaxNodes.InlineNode ours && ours.atom instanceof Inline.Source;
    }
}
