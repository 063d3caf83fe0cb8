package org.markupfx.core.internal.cleaner;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** The ways in which programs say that a line is a task. Each method gives null for none, and removes the box that it finds. */
final class Ticks {
    /** OneNote's tags that it draws as a box. */
    private static final Pattern ONENOTE = Pattern.compile(
            "(?:^|[ ,])(?:to-do(?:-priority-\\d)?|discuss-with-[a-z-]++|schedule-meeting|call-back|client-request)(:completed)?(?:,|$)");

    private static final Set<String> BOXES = Set.of("input", "en-todo", "img");
    private static final Set<String> WRAPPERS = Set.of("p", "label", "span", "div", "font", "b", "i");

    private Ticks() {}

    static @Nullable Boolean takeFromItem(Element item) {
        if (item.attributesSize() > 0) {
            Boolean stated = statedBy(item);
            if (stated != null) {
                // Google Docs draws the box as an image, and Evernote's export as a control.
                Element box = leading(item, item.hasAttr("aria-checked") ? "img" : "input[type=checkbox]");
                if (box != null) {
                    remove(box);
                }
                return stated;
            }
        }
        Element tagged = leading(item, "[data-tag]");
        Boolean checked = tagged == null ? null : takeTag(tagged);
        if (checked == null) {
            checked = takeBox(leading(item, "input[type=checkbox], en-todo, div.checkbox"));
        }
        return checked == null && item.parent() != null ? statedByList(item.parent()) : checked;
    }

    /** For a paragraph outside a list. A bare check box there is a form's. */
    static @Nullable Boolean takeFromLine(Element line) {
        Boolean tagged = takeTag(line);
        Element first = line.firstElementChild();
        boolean mayHaveBox = tagged == null && first != null && !BlockElements.isBlock(first);
        return mayHaveBox ? takeBox(leading(line, "en-todo, input.en-todo")) : tagged;
    }

    private static @Nullable Boolean statedBy(Element item) {
        String value = item.hasAttr("data-checked")
                ? item.attr("data-checked")
                : item.hasAttr("aria-checked")
                        ? item.attr("aria-checked")
                        : Attributes.style(item).get("--en-checked");
        if (!value.isEmpty() || item.hasAttr("data-checked")) {
            return value.equals("true");
        }
        return switch (item.attr("data-list")) {
            case "checked" -> Boolean.TRUE;
            case "unchecked" -> Boolean.FALSE;
            default -> takeTag(item);
        };
    }

    private static @Nullable Boolean statedByList(Element list) {
        if (list.hasAttr("data-checked")) {
            return list.attr("data-checked").equals("true");
        }
        return list.attr("style").contains("--en-todo")
                        && Attributes.style(list).get("--en-todo").equals("true")
                ? Boolean.FALSE
                : null;
    }

    private static @Nullable Boolean takeTag(Element element) {
        Matcher tag = element.hasAttr("data-tag") ? ONENOTE.matcher(element.attr("data-tag")) : null;
        if (tag == null || !tag.find()) {
            return null;
        }
        element.removeAttr("data-tag");
        return tag.group(1) != null;
    }

    private static @Nullable Boolean takeBox(@Nullable Element box) {
        if (box == null || (box.nameIs("div") && !box.className().contains("checkbox-o"))) {
            return null;
        }
        remove(box);
        return box.hasClass("checkbox-on")
                || (box.hasAttr("checked") && !box.attr("checked").equals("false"));
    }

    /** An HTML parser takes the text after Evernote's empty element for its content. */
    private static void remove(Element box) {
        Node next = box.childNodeSize() > 0 ? box.childNode(0) : box.nextSibling();
        if (next instanceof TextNode text) {
            text.text(text.getWholeText().stripLeading());
        }
        box.unwrap();
    }

    /** The element of that kind which comes before all text. */
    private static @Nullable Element leading(Element parent, String selector) {
        for (Element first = parent.firstElementChild(); first != null; first = first.firstElementChild()) {
            if (first.previousSibling() instanceof TextNode text && !text.isBlank()) {
                return null;
            } else if (mayBeBox(first) && first.is(selector)) {
                return first;
            } else if (!WRAPPERS.contains(first.normalName())) {
                return null;
            }
        }
        return null;
    }

    /** Spares most elements the parsing of a selector. */
    private static boolean mayBeBox(Element element) {
        return !WRAPPERS.contains(element.normalName())
                ? BOXES.contains(element.normalName())
                : element.hasAttr("data-tag") || element.hasClass("checkbox");
    }
}
