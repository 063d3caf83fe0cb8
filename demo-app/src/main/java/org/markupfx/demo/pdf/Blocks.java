package org.markupfx.demo.pdf;

import com.openhtmltopdf.css.constants.IdentValue;
import com.openhtmltopdf.layout.CounterFunction;
import java.awt.BasicStroke;
import java.awt.Color;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Writes into the page what the editor's style sheet adds to blocks with CSS that the library does not know. */
final class Blocks {
    private static final Color ACCENT = new Color(0x1a66d2);
    private static final Drawing OPEN_TASK = taskBox(false);
    private static final Drawing DONE_TASK = taskBox(true);
    private static final Pattern MARKER_COLOR = Pattern.compile("--marker-(color: [^;]+)");

    /** Deeper lists and quotes are indented no further, or they would leave the page. */
    static final int MOST_INDENTS = 12;

    /** Of a list, in ems, as in the style sheet. */
    static final double INDENT = 2.2;

    /** By level, as in the style sheet, which has rules for nine. */
    private static final List<IdentValue> NUMBER_STYLES =
            List.of(IdentValue.DECIMAL, IdentValue.LOWER_ALPHA, IdentValue.LOWER_ROMAN);

    private Blocks() {}

    static void rewrite(Document page, Drawings drawings, EmbeddedFonts fonts) {
        for (Element alert : page.select(".markup-alert[data-kind~=.]")) {
            String kind = alert.attr("data-kind");
            addCaption(alert, kind.substring(0, 1).toUpperCase(Locale.ROOT) + kind.substring(1));
        }
        page.select(".markup-box").forEach(box -> addCaption(box, box.attr("data-info")));
        page.select(".markup-front-matter").forEach(block -> addCaption(block, "Front Matter"));
        page.select(".markup-footnote")
                .forEach(
                        note -> note.prependElement("div").addClass("label").text("[" + note.attr("data-label") + "]"));
        page.select(":not(.markup-footnote) + .markup-footnote").addClass("first");
        // Paper cannot be unfolded.
        page.select("details, summary").tagName("div");
        for (Element paragraph : page.select(Words.PARAGRAPHS)) {
            if (paragraph.lastChild() == null || paragraph.lastChild().nameIs("br")) {
                paragraph.appendText("\u00a0");
            }
        }
        for (Element block : page.select("ul, ol, blockquote")) {
            Element first = block.nameIs("blockquote")
                    ? block.firstElementChild()
                    : block.child(0).firstElementChild();
            if (first != null && first.hasAttr("dir")) {
                block.attr("dir", first.attr("dir"));
            }
            if (block.parents().stream()
                            .filter(around -> around.is("li, blockquote"))
                            .count()
                    >= MOST_INDENTS) {
                Styles.set(block, "padding", "0");
            } else if (block.nameIs("ol")) {
                makeRoomForNumbers(block, fonts);
            }
        }
        page.select("li").forEach(item -> rewriteItem(item, drawings));
    }

    /** A number hangs in the list's padding, and is cut off where it leaves the page. */
    private static void makeRoomForNumbers(Element list, EmbeddedFonts fonts) {
        int level = (int)
                list.parents().stream().filter(around -> around.nameIs("ol")).count();
        String chosen = Styles.get(list, "list-style-type");
        if (chosen.matches("none|disc|circle|square")) {
            return;
        }
        IdentValue style = chosen.isEmpty()
                ? NUMBER_STYLES.get(Math.min(level, 8) % NUMBER_STYLES.size())
                : IdentValue.getByIdentString(chosen);
        boolean isRoman = style == IdentValue.LOWER_ROMAN || style == IdentValue.UPPER_ROMAN;
        int number = list.hasAttr("start") ? Integer.parseInt(list.attr("start")) : 1;
        double widest = INDENT;
        for (Element item : list.children()) {
            // As in the window, digits stand in where letters cannot.
            boolean needsDigits = number < 1 || (isRoman && number > 3999);
            item.attr("data-digits", needsDigits);
            String text = CounterFunction.createCounterText(needsDigits ? IdentValue.DECIMAL : style, number++);
            widest = Math.max(widest, fonts.width(text + ".  ", "", false));
        }
        String side = list.attr("dir").equals("rtl") ? "right" : "left";
        if (widest > INDENT || Styles.get(list, "padding").isEmpty()) {
            Styles.set(list, "padding-" + side, String.format(Locale.ROOT, "%.2fem", widest));
        }
    }

    private static void addCaption(Element block, String text) {
        block.prependElement("div").addClass("caption").text(text);
    }

    private static void rewriteItem(Element item, Drawings drawings) {
        Matcher color = MARKER_COLOR.matcher(item.attr("style"));
        item.removeAttr("style");
        if (color.find()) {
            item.addClass("colored").attr("style", color.group(1));
        }
        if (item.hasAttr("data-checked")) {
            Drawing box = item.attr("data-checked").equals("true") ? DONE_TASK : OPEN_TASK;
            item.child(0).prependChild(drawings.sizedByText(box).addClass("task"));
        }
    }

    private static Drawing taskBox(boolean isDone) {
        return new Drawing(1, 1, 0.15, isDone ? "☑" : "☐", graphics -> {
            graphics.scale(0.01, 0.01);
            graphics.setStroke(new BasicStroke(10));
            if (isDone) {
                graphics.setColor(ACCENT);
                graphics.fillRoundRect(0, 0, 100, 100, 35, 35);
                graphics.setColor(Color.WHITE);
                graphics.drawPolyline(new int[] {25, 43, 75}, new int[] {52, 70, 32}, 3);
            } else {
                graphics.drawRoundRect(5, 5, 90, 90, 30, 30);
            }
        });
    }
}
