package org.markupfx.core.internal.cleaner;

import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.markupfx.core.internal.model.TextNormalizer;

/** Reads the text of a code block, whatever elements lay it out. */
final class CodeText {
    private CodeText() {}

    static String of(Element pre, boolean isEditorHtml) {
        StringBuilder text = new StringBuilder();
        appendCode(pre, text);
        String code = TextNormalizer.normalize(text.toString());
        return !isEditorHtml && code.endsWith("\n") ? code.substring(0, code.length() - 1) : code;
    }

    private static void appendCode(Element parent, StringBuilder text) {
        for (Node node : parent.childNodes()) {
            if (node instanceof TextNode part) {
                text.append(part.getWholeText());
            } else if (node instanceof Element element) {
                if (BlockElements.isBlock(element)) {
                    endCodeLine(text);
                }
                appendCode(element, text);
                if (element.nameIs("br")) {
                    text.append('\n');
                } else if (BlockElements.isBlock(element)) {
                    endCodeLine(text);
                }
            }
        }
    }

    private static void endCodeLine(StringBuilder text) {
        if (!text.isEmpty() && text.charAt(text.length() - 1) != '\n') {
            text.append('\n');
        }
    }
}
