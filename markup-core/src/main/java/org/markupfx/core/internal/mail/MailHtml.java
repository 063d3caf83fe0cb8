package org.markupfx.core.internal.mail;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/** Puts a document's look into its elements, as mail programs ignore style sheets. */
public final class MailHtml {
    private static final String LINE = "1px solid #b0b5bd";
    private static final String CODE = "font-family: Menlo, Consolas, monospace; background-color: #f0f1f3";

    /** From jsoup 1.21. */
    private static final boolean ESCAPES_BRACKETS =
            !new Attribute("a", "<").html().contains("<");

    private MailHtml() {}

    /** Takes the cleaner's output. */
    public static String write(String html, MailImages images) {
        Element body = styled(html);
        MailImageLayout.apply(body, images.attached());
        return "<!DOCTYPE html><html><head><meta charset=\"utf-8\"></head><body>" + innerHtml(body) + "</body></html>";
    }

    /** The body of that page, with its images as they are. */
    public static Element styled(String html) {
        Document page = Jsoup.parseBodyFragment(html);
        page.outputSettings().prettyPrint(false);
        for (Element element : page.body().getAllElements()) {
            String look = lookOf(element);
            if (!look.isEmpty()) {
                element.attr("style", element.hasAttr("style") ? look + "; " + element.attr("style") : look);
            }
            if (element.is("p, h1, h2, h3, h4, h5, h6")) {
                keepBlanks(element);
            }
        }
        page.select("li[data-checked]")
                .forEach(task -> lead(task, task.attr("data-checked").equals("true") ? "☑ " : "☐ "));
        page.select("[data-markupfx=md:footnote]").forEach(note -> lead(note, "[" + note.attr("data-label") + "] "));
        page.select("[data-markupfx=md:alert]")
                .forEach(alert -> lead(alert, alert.attr("data-kind").toUpperCase(Locale.ROOT) + ": "));
        // What only an editor needs is nothing to a reader, and would lock the text in the reader's own editor.
        page.select("[data-markupfx=region]").forEach(region -> region.removeAttr("id"));
        page.getAllElements()
                .forEach(element ->
                        List.copyOf(element.dataset().keySet()).forEach(name -> element.removeAttr("data-" + name)));
        return page.body();
    }

    /** With angle brackets in attributes escaped, as a careless mail program would take them for tags. */
    public static String innerHtml(Element body) {
        String html = body.html();
        if (ESCAPES_BRACKETS) {
            return html;
        }
        StringBuilder escaped = new StringBuilder(html.length());
        boolean inTag = false;
        boolean inValue = false;
        for (int i = 0; i < html.length(); i++) {
            char next = html.charAt(i);
            if (inValue && (next == '<' || next == '>')) {
                escaped.append(next == '<' ? "&lt;" : "&gt;");
            } else {
                escaped.append(next);
                inTag = next == '<' || (inTag && next != '>');
                inValue ^= inTag && next == '"';
            }
        }
        return escaped.toString();
    }

    private static String lookOf(Element element) {
        Element parent = element.parent();
        return switch (element.normalName()) {
            case "p" -> "white-space: pre-wrap; margin: 0 0 " + (isTight(element) ? "0" : "0.7em");
            case "h1", "h2", "h3", "h4", "h5", "h6" -> "white-space: pre-wrap";
            case "ul", "ol" -> parent != null && parent.nameIs("li") ? "margin: 0" : "margin: 0 0 0.7em";
            case "li" -> element.hasAttr("data-checked") ? "list-style-type: none" : "";
            case "blockquote" -> "margin: 0 0 0.7em; padding-left: 1em; border-left: 3px solid #b0b5bd";
            case "pre" -> CODE + "; margin: 0 0 0.7em; padding: 0.7em; white-space: pre-wrap";
            case "code" -> parent != null && parent.nameIs("pre") ? "font-family: inherit" : CODE;
            case "img" -> "max-width: 100%";
            case "table" ->
                "border-collapse: collapse; margin: 0 0 0.7em"
                        + (element.hasClass("bordered-table-none") ? "" : "; border: " + LINE);
            case "td", "th" -> cellLook(element);
            default -> "";
        };
    }

    private static boolean isTight(Element paragraph) {
        Element parent = requireNonNull(paragraph.parent());
        return parent.nameIs("li") || (paragraph.nextElementSibling() == null && parent.is("td, th, blockquote"));
    }

    private static String cellLook(Element cell) {
        Element table = requireNonNull(cell.closest("table"));
        boolean header = cell.nameIs("th");
        boolean lined = !table.is(".bordered-table-none, .bordered-table-outer")
                && (header || !table.hasClass("bordered-table-header"));
        String widths = cell.attr("data-colwidth");
        int width = widths.matches("[1-9]\\d*+(?:,[1-9]\\d*+)*+")
                ? Stream.of(widths.split(",")).mapToInt(Integer::parseInt).sum()
                : 0;
        return "padding: 0.35em 0.6em; text-align: " + (cell.selectFirst("> [dir=rtl]") == null ? "left" : "right")
                + "; vertical-align: top"
                + (lined ? "; border: " + LINE : "")
                + (header ? "; background-color: #f0f1f3" : "")
                + (width > 0 ? "; width: " + width + "px" : "");
    }

    /** An empty line, or one after a last break, has no height unless a break follows it. */
    private static void keepBlanks(Element block) {
        Node last = block;
        while (last.lastChild() != null) {
            last = last.lastChild();
        }
        if (last == block || last.nameIs("br")) {
            block.appendElement("br");
        }
    }

    /** Writes out what the editor's style sheet draws before a block. */
    private static void lead(Element block, String text) {
        Element first = requireNonNull(block.firstElementChild());
        (first.is("p, h1, h2, h3, h4, h5, h6") ? first : block).prependText(text);
    }
}
