package org.markupfx.core.internal.clipboard;

import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.markupfx.core.internal.mail.MailHtml;

/** What a mail needs to look right, and what office suites need beyond that. */
final class CopiedLook {
    private static final String TEXTBLOCKS = "p, h1, h2, h3, h4, h5, h6";

    private CopiedLook() {}

    /** Words that were cut out of a plain paragraph go without it, and so run on with the line they are pasted in. */
    static String write(String html, boolean isCut) {
        Element body = MailHtml.styled(html);
        body.select(TEXTBLOCKS).forEach(CopiedLook::keepSpaces);
        body.select("table:not(.bordered-table-none, .bordered-table-outer, .bordered-table-header)")
                .attr("border", "1");
        Element first = body.firstElementChild();
        if (isCut && first != null && first.nameIs("p") && body.childrenSize() == 1 && first.hasText()) {
            first.tagName("span").attr("style", "white-space: pre-wrap");
        }
        return MailHtml.innerHtml(body);
    }

    /** LibreOffice ignores {@code white-space}, so the spaces that HTML would drop become no-break ones. */
    private static void keepSpaces(Element block) {
        boolean afterSpace = true;
        for (Node node : block.nodeStream().skip(1).toList()) {
            if (node instanceof TextNode text) {
                char[] characters = text.getWholeText().toCharArray();
                for (int i = 0; i < characters.length; i++) {
                    characters[i] = afterSpace && characters[i] == ' ' ? '\u00a0' : characters[i];
                    afterSpace = characters[i] == ' ';
                }
                text.text(new String(characters));
            } else if (node.childNodeSize() == 0) {
                afterSpace = node.nameIs("br");
            }
        }
    }
}
