package org.markupfx.demo.pdf;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.ibm.icu.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/**
 * Measures words, and keeps each on one line. The library would break wherever the format changes, as before a footnote
 * reference, or before the space that follows one.
 */
final class Words {
    static final String PARAGRAPHS = "p, h1, h2, h3, h4, h5, h6";

    /** In pixels, as in the style sheet. */
    static final double TEXT_SIZE = 15;

    /** In pixels. A wider word, such as an address, may be broken. */
    static final double WIDEST = 16 * TEXT_SIZE;

    static final Pattern FONT_SIZE = Pattern.compile("font-size: ([\\d.]+)(px|pt)");

    private static final Pattern DRAWING_WIDTH = Pattern.compile("^width: ([\\d.]+)em");

    /** As in the style sheet. */
    private static final Map<String, Double> SIZES = Map.of(
            "h1", 1.9, "h2", 1.45, "h3", 1.2, "h4", 1.05, "h5", 0.95, "h6", 0.88, "code", 0.9, "kbd", 0.9, "sub", 0.85,
            "sup", 0.85);

    private static final Set<String> BOLD = Set.of("strong", "th", "h1", "h2", "h3", "h4", "h5", "h6");

    /** What a word has of one text or drawing, from an offset on. The width is in pixels. */
    private record Part(Node leaf, int start, double width) {}

    private final EmbeddedFonts fonts;

    Words(EmbeddedFonts fonts) {
        this.fonts = fonts;
    }

    void keepTogether(Document page) {
        for (Element paragraph : page.select(PARAGRAPHS)) {
            Element directed = paragraph.closest("[dir]");
            boolean isRightToLeft = directed != null && directed.attr("dir").equals("rtl");
            char[] text = paragraph.wholeText().toCharArray();
            boolean isMixed = isRightToLeft || Bidi.requiresBidi(text, 0, text.length);
            for (List<Part> word : wordsOf(paragraph)) {
                Part first = word.get(0);
                double rest = widthOf(word) - first.width();
                // A phrase that runs the other way would be put out of order by a cut.
                boolean mayCut = !isMixed
                        || !(first.leaf() instanceof TextNode node)
                        || Bidi.getBaseDirection(node.getWholeText().substring(first.start()))
                                == (isRightToLeft ? Bidi.RTL : Bidi.LTR);
                if (rest > 0
                        && rest < WIDEST
                        && mayCut
                        && parentOf(first.leaf()).closest(".phrase, .task") == null) {
                    reserve(first, rest, isRightToLeft ? "left" : "right");
                }
            }
        }
    }

    /** In pixels, of the widest word that should stay whole. */
    double widest(Element paragraph) {
        return wordsOf(paragraph).stream()
                .mapToDouble(Words::widthOf)
                .map(width -> width > WIDEST ? WIDEST / 4 : width)
                .reduce(0, Math::max);
    }

    /** A margin makes a word's first part fit only where the rest does too. A negative one then gives the room back. */
    private static void reserve(Part first, double pixels, String side) {
        String room = String.format(Locale.ROOT, "%.3fem", pixels / fontSize(parentOf(first.leaf())));
        Node part = first.leaf();
        if (part instanceof TextNode text) {
            part = parentOf((first.start() == 0 ? text : text.splitText(first.start())).wrap("<span></span>"));
        }
        part.attr("style", part.attr("style") + "; margin-" + side + ": " + room);
        part.after(new Element("span").attr("style", "margin-right: -" + room));
    }

    /** Each word has the spaces after it, since the library needs room for them too. */
    private List<List<Part>> wordsOf(Element paragraph) {
        List<Node> leaves =
                paragraph.nodeStream().filter(node -> !textOf(node).isEmpty()).toList();
        List<List<Part>> words = new ArrayList<>();
        int index = 0;
        int start = 0;
        for (String word : LineBreaker.split(leaves.stream().map(Words::textOf).collect(joining()))) {
            List<Part> parts = new ArrayList<>();
            for (int left = word.length(); left > 0; ) {
                Node leaf = leaves.get(index);
                int length = textOf(leaf).length();
                int end = Math.min(length, start + left);
                parts.add(new Part(leaf, start, widthOf(leaf, start, end)));
                left -= end - start;
                index += end / length;
                start = end % length;
            }
            words.add(parts);
        }
        return words;
    }

    /** For finding breaks. A footnote reference counts as word joiners. */
    private static String textOf(Node node) {
        if (node instanceof TextNode text) {
            return parentOf(text).hasClass("markup-footnote-ref")
                    ? "\u2060".repeat(text.getWholeText().length())
                    : text.getWholeText();
        }
        return node.nameIs("br") ? "\n" : node.nameIs("svg") ? "\ufffc" : "";
    }

    private static double widthOf(List<Part> word) {
        return word.stream().mapToDouble(Part::width).sum();
    }

    /** Pictures count for nothing, as they shrink to fit. */
    private double widthOf(Node leaf, int start, int end) {
        Element parent = parentOf(leaf);
        if (!(leaf instanceof TextNode text)) {
            Matcher width = DRAWING_WIDTH.matcher(leaf.attr("style"));
            return width.find() ? Double.parseDouble(width.group(1)) * fontSize(parent) : 0;
        }
        String family = "";
        boolean isBold = false;
        double padding = 0;
        for (Element around = parent; around != null; around = around.parent()) {
            String name = around.normalName();
            isBold |= BOLD.contains(name);
            if (name.equals("code") || name.equals("kbd")) {
                family = family.isEmpty() ? "monospace" : family;
                padding = 0.75;
            } else if (family.isEmpty()) {
                family = Styles.get(around, "font-family");
            }
        }
        String letters = VisibleText.of(text.getWholeText().substring(start, end));
        // With a little to spare, since italics and joined letters differ.
        return (1.04 * fonts.width(letters, family, isBold) + padding) * fontSize(parent);
    }

    private static double fontSize(Element element) {
        double factor = 1;
        for (Element around = element; around != null; around = around.parent()) {
            Matcher size = FONT_SIZE.matcher(around.attr("style"));
            if (size.find()) {
                return factor
                        * Math.max(1, Double.parseDouble(size.group(1)))
                        * (size.group(2).equals("pt") ? 4.0 / 3 : 1);
            }
            factor *= around.hasClass("markup-footnote-ref") ? 0.75 : SIZES.getOrDefault(around.normalName(), 1.0);
        }
        return factor * TEXT_SIZE;
    }

    private static Element parentOf(Node node) {
        return (Element) requireNonNull(node.parent());
    }
}
