package org.markupfx.demo;

import org.jsoup.Jsoup;
import org.jsoup.nodes.CDataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Entities;
import org.jsoup.nodes.TextNode;
import org.jsoup.nodes.XmlDeclaration;
import org.jsoup.parser.Parser;

/** Converts between HTML and XHTML, which browsers read as XML and refuse if it is not well-formed. */
final class Xhtml {
    private static final String VOID_ELEMENTS = "area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr";

    private Xhtml() {}

    /** Read as HTML, a {@code <script/>} would swallow all that follows it, and a CDATA section would be a comment. */
    static String toHtml(String page) {
        if (!page.contains(Parser.NamespaceHtml)) {
            return page;
        }
        Document document = Jsoup.parse(page, Parser.xmlParser());
        document.nodeStream(XmlDeclaration.class).toList().forEach(XmlDeclaration::remove);
        document.nodeStream(CDataNode.class).toList().forEach(data -> data.replaceWith(new TextNode(data.text())));
        document.getAllElements().stream()
                .filter(element ->
                        element.childNodeSize() == 0 && !element.normalName().matches(VOID_ELEMENTS))
                .forEach(element -> element.appendText(""));
        return document.outerHtml().replace("></br>", ">");
    }

    static String fromHtml(String page) {
        Document document = Jsoup.parse(page);
        document.getElementsByTag("html").attr("xmlns", Parser.NamespaceHtml);
        document.outputSettings()
                .syntax(Document.OutputSettings.Syntax.xml)
                .escapeMode(Entities.EscapeMode.xhtml)
                .prettyPrint(false);
        return document.outerHtml();
    }
}
