package org.markupfx.demo.pdf;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.ibm.icu.text.Bidi;
import com.ibm.icu.text.BidiRun;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/**
 * Prepares paragraphs that mix directions. The library orders the pieces of a line by the paragraph's direction alone. So a
 * phrase that runs the other way, and has several formats, numbers or drawings, becomes a box with its own direction.
 */
final class Directions {
    /** On a drawing of left-to-right letters. */
    static final String LETTERS = "letters";

    private static final String LEFT_TO_RIGHT_MARK = "\u200e";

    /** Text of one level, a drawing or a line break, with the element that it is in. */
    private record Piece(Node node, Element parent) {}

    private record Phrase(boolean isOpposite, List<Piece> pieces) {
        boolean needsBox() {
            return isOpposite && pieces.size() > 1;
        }
    }

    private Directions() {}

    static void rewrite(Document page) {
        for (Element paragraph : page.select("p, h1, h2, h3, h4, h5, h6")) {
            boolean isRightToLeft = Optional.ofNullable(paragraph.closest("[dir]"))
                    .filter(block -> block.attr("dir").equals("rtl"))
                    .isPresent();
            char[] text = paragraph.wholeText().toCharArray();
            if (isRightToLeft || Bidi.requiresBidi(text, 0, text.length)) {
                paragraph
                        .getElementsByClass(LETTERS)
                        .forEach(letters ->
                                letters.prependText(LEFT_TO_RIGHT_MARK).appendText(LEFT_TO_RIGHT_MARK));
                List<Phrase> phrases = phrasesOf(paragraph, isRightToLeft ? Bidi.RTL : Bidi.LTR);
                if (phrases.stream().anyMatch(Phrase::needsBox)) {
                    rebuild(paragraph, phrases, isRightToLeft ? "ltr" : "rtl");
                }
            }
        }
    }

    private static List<Phrase> phrasesOf(Element paragraph, byte baseLevel) {
        List<Node> leaves =
                paragraph.nodeStream().filter(node -> node.childNodeSize() == 0).toList();
        Bidi bidi = new Bidi();
        bidi.setPara(leaves.stream().map(Directions::textOf).collect(joining()), baseLevel, null);
        List<Phrase> phrases = new ArrayList<>();
        int offset = 0;
        for (Node leaf : leaves) {
            String text = textOf(leaf);
            for (int start = 0, end; start < text.length(); start = end) {
                BidiRun run = bidi.getLogicalRun(offset + start);
                end = Math.min(text.length(), run.getLimit() - offset);
                boolean isOpposite = run.getEmbeddingLevel() != baseLevel;
                if (phrases.isEmpty() || phrases.get(phrases.size() - 1).isOpposite() != isOpposite) {
                    phrases.add(new Phrase(isOpposite, new ArrayList<>()));
                }
                Node node = leaf instanceof TextNode ? new TextNode(text.substring(start, end)) : leaf.shallowClone();
                phrases.get(phrases.size() - 1).pieces().add(new Piece(node, (Element) requireNonNull(leaf.parent())));
            }
            offset += text.length();
        }
        return phrases;
    }

    private static String textOf(Node leaf) {
        return leaf instanceof TextNode text ? text.getWholeText() : leaf.nameIs("br") ? "\n" : "\ufffc";
    }

    /** Each piece gets its own copy of the elements around it, since a phrase may end within one. */
    private static void rebuild(Element paragraph, List<Phrase> phrases, String opposite) {
        Element content = new Element("span");
        for (Phrase phrase : phrases) {
            Element target = phrase.needsBox()
                    ? content.appendElement("span").addClass("phrase").attr("dir", opposite)
                    : content;
            for (Piece piece : phrase.pieces()) {
                Node copy = piece.node();
                for (Element around = piece.parent(); around != paragraph; around = requireNonNull(around.parent())) {
                    copy = around.shallowClone().appendChild(copy);
                }
                target.appendChild(copy);
            }
        }
        paragraph.empty().appendChildren(content.childNodes());
    }
}
