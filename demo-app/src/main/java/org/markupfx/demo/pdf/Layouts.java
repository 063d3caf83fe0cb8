package org.markupfx.demo.pdf;

import java.util.List;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/** Prepares a document's own layout for paper. The library reads most of it from the styles as they are. */
final class Layouts {
    /** Tables that look as in a browser, and not as the editor's. */
    static final String OWN_TABLES = "table[style*=table-layout]";

    private static final Pattern LONG_WORD = Pattern.compile("\\S{25}");

    private Layouts() {}

    /** Takes the width between the page's margins, in pixels. */
    static void rewrite(Document page, double pageWidth) {
        for (Element line : page.select("div:not([class]):not([data-markupfx]), figcaption")) {
            Node last = line.lastChild();
            if (last != null && last.nameIs("br")) {
                last.remove();
            }
            line.tagName("p").addClass("line");
        }
        for (Element embed : page.select("video, audio, iframe")) {
            String address = embed.attr("src");
            Element shown = embed.closest("a") == null ? new Element("a").attr("href", address) : new Element("span");
            embed.replaceWith(shown.text(embed.hasAttr("title") ? embed.attr("title") : address));
        }
        for (Element table : page.select(OWN_TABLES)) {
            // Where words may be broken, the library makes no room for them.
            Styles.set(
                    table.addClass("own"),
                    "word-wrap",
                    LONG_WORD.matcher(table.text()).find() ? "break-word" : "normal");
        }
        for (Element block : page.select("body > [style*=text-indent: -], .markup-page > [style*=text-indent: -]")) {
            double hang = -Styles.pixels(block, "text-indent", 0);
            if (hang > Styles.pixels(block, "margin-left", pageWidth)
                    && !block.attr("dir").equals("rtl")) {
                Styles.set(block, "margin-left", Math.round(hang) + "px");
            }
        }
        keepWithin(page.body(), pageWidth);
    }

    /** The rule that gives the paper the document's page colour. */
    static String paperColor(Document page) {
        Element own = page.selectFirst(".markup-page");
        String color = own == null ? "" : Styles.get(own, "background-color");
        return color.isEmpty() ? "" : "@page { background-color: " + color + "; }\n";
    }

    /** A window would scroll to what is too wide, but paper cuts it off. */
    private static void keepWithin(Element parent, double room) {
        double asked = 0;
        for (Element child : parent.children()) {
            asked += parent.nameIs("tr") ? Styles.pixels(child, "width", 0) : 0;
        }
        for (Element child : parent.children()) {
            if (asked > room && Styles.pixels(child, "width", 0) > 0) {
                Styles.set(child, "width", Styles.percent(Styles.pixels(child, "width", 0) / asked));
            }
            for (String side : List.of("margin-left", "margin-right")) {
                if (Styles.pixels(child, side, room) > room * 0.75) {
                    Styles.set(child, side, "75%");
                }
            }
            double inner =
                    room - Styles.pixels(child, "margin-left", room) - Styles.pixels(child, "margin-right", room);
            for (String property : List.of("width", "min-width")) {
                if (Styles.pixels(child, property, 0) > inner) {
                    Styles.set(child, property, child.nameIs("table") && inner == room ? "100%" : "");
                }
            }
            double width = Styles.pixels(child, "width", room);
            keepWithin(child, width > 0 ? Math.min(width, inner) : inner);
        }
    }
}
