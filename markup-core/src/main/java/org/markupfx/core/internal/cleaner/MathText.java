package org.markupfx.core.internal.cleaner;

import java.util.List;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;

/** Writes another program's MathML on one line. Its bare characters would turn one half into 12. */
final class MathText {
    private MathText() {}

    /** One that is left open takes in the rest of the page, which must not become one line. */
    static boolean holdsHtml(Element math) {
        return math.stream().anyMatch(each -> !each.tag().namespace().equals(Parser.NamespaceMathml));
    }

    /** Its TeX, if it carries that. */
    static String of(Element math) {
        Element tex = math.selectFirst("annotation[encoding=application/x-tex]");
        return tex != null && tex.hasText() ? tex.text() : contentOf(math);
    }

    private static String contentOf(Element element) {
        return element.childNodes().stream().map(MathText::textOf).collect(Collectors.joining());
    }

    private static String textOf(Node node) {
        if (!(node instanceof Element element)) {
            return node instanceof TextNode text ? text.text() : "";
        }
        return switch (element.normalName()) {
            case "annotation", "annotation-xml", "script", "style" -> "";
            case "mfrac" -> "(" + joined(element, "/") + ")";
            case "msup", "mover" -> joined(element, "^");
            case "msub", "munder" -> joined(element, "_");
            case "msubsup", "munderover" -> joined(element, "_", "^");
            case "msqrt" -> "√" + grouped(contentOf(element));
            case "mroot" -> joined(element, "^(1/") + ")";
            case "mfenced" -> "(" + joined(element, ", ") + ")";
            case "mtable" -> "[" + joined(element, "; ") + "]";
            case "mtr" -> joined(element, ", ");
            default -> contentOf(element);
        };
    }

    /** The last sign also stands between any further children. */
    private static String joined(Element element, String... signs) {
        List<Element> parts = element.children();
        StringBuilder text = new StringBuilder(element.ownText());
        for (int i = 0; i < parts.size(); i++) {
            String sign = signs[Math.min(Math.max(0, i - 1), signs.length - 1)];
            String part = textOf(parts.get(i)).strip();
            text.append(i == 0 ? "" : sign).append(sign.endsWith(" ") ? part : grouped(part));
        }
        return text.toString();
    }

    private static String grouped(String part) {
        return part.strip().matches("\\d++|.?") ? part.strip() : "(" + part.strip() + ")";
    }
}
