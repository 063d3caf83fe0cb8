package org.markupfx.core.internal.cleaner;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.css.Border;
import org.markupfx.core.internal.css.CssLists;
import org.markupfx.core.internal.css.Declarations;
import org.markupfx.core.internal.css.Length;
import org.markupfx.core.internal.model.Layout;
import org.markupfx.core.internal.model.LayoutProperty;

/** Reads the layout that an element states, in CSS or in HTML's old attributes, with the shorthands taken apart. */
final class StatedLayout {
    private static final List<String> SIDES = List.of("top", "right", "bottom", "left");
    private static final Pattern BORDER =
            Pattern.compile("border(?:-(top|right|bottom|left))?(?:-(width|style|color))?");
    private static final Pattern SAYS_NOTHING = Pattern.compile(
            "|none|normal|auto|initial|inherit|unset|revert|0(\\.0*+)?[a-z%]*+|1|static|relative|visible|content-box|horizontal-tb|(fit|max|min)-content");

    /** What changes the look, and no layout can hold. */
    private static final Pattern NEVER_KEPT = Pattern.compile(
            "position|transform|(box|text)-shadow|columns|column-count|opacity|filter|font-variant(-caps)?|writing-mode|word-spacing|list-style-image|max-height");

    private static final Map<String, String> LIST_TYPES =
            Map.of("a", "lower-alpha", "A", "upper-alpha", "i", "lower-roman", "I", "upper-roman", "1", "decimal");

    private final Map<LayoutProperty, String> values = new EnumMap<>(LayoutProperty.class);
    private final @Nullable String[] padding = new String[SIDES.size()];
    private final Border[] borders = {Border.NONE, Border.NONE, Border.NONE, Border.NONE};
    private boolean hasMore;

    StatedLayout(Element element, Declarations css) {
        readAttributes(element);
        for (String property : css.properties()) {
            read(property, css.get(property));
        }
        finishPadding(element);
        finishBorders();
    }

    /** Without colours and fonts. */
    Layout layout() {
        return values.isEmpty() ? Layout.NONE : new Layout(Collections.unmodifiableMap(values));
    }

    /** Whether it also states something that changes its look, and that no layout can hold. */
    boolean hasMore() {
        return hasMore;
    }

    private void readAttributes(Element element) {
        switch (element.normalName()) {
            case "table", "img", "iframe", "video", "embed", "object" -> {
                readSize(element);
                readPlace(element);
            }
            case "td", "th", "tr", "hr" -> {
                readSize(element);
                put(LayoutProperty.VERTICAL_ALIGN, element.attr("valign").replace("center", "middle"));
            }
            case "ul", "ol" -> {
                // Google Docs states the style on each item.
                Element item = element.firstElementChild();
                String type = element.hasAttr("type") || item == null ? element.attr("type") : item.attr("type");
                read("list-style-type", LIST_TYPES.getOrDefault(type, type));
                String ofItem = item == null || !item.nameIs("li")
                        ? ""
                        : Attributes.style(item).get("list-style-type");
                read("list-style", ofItem.equals("none") ? "" : ofItem);
            }
            default -> {}
        }
    }

    private void readSize(Element element) {
        put(LayoutProperty.WIDTH, element.attr("width"));
        put(LayoutProperty.HEIGHT, element.attr("height"));
    }

    private void readPlace(Element element) {
        String align = element.attr("align").toLowerCase(Locale.ROOT);
        put(LayoutProperty.FLOAT, align);
        if (element.nameIs("table") && align.equals("center")) {
            put(LayoutProperty.MARGIN_LEFT, "auto");
            put(LayoutProperty.MARGIN_RIGHT, "auto");
        } else if (!element.nameIs("table")) {
            put(LayoutProperty.VERTICAL_ALIGN, align.replace("abs", ""));
        }
        for (int side = 0; side < SIDES.size(); side++) {
            String space = element.attr(side % 2 == 0 ? "vspace" : "hspace");
            if (!space.isEmpty()) {
                put(LayoutProperty.MARGINS.get(side), space);
            }
        }
        put(LayoutProperty.BORDER_SPACING, element.attr("cellspacing"));
        Integer border = Attributes.number(element, "border");
        if (border != null) {
            Arrays.fill(
                    borders,
                    Border.parse(border + "px solid"
                            + (element.nameIs("table") ? " " + TableBorders.colorOf(element) : "")));
        }
    }

    private void read(String property, String value) {
        if (property.startsWith("border") && readBorder(property, value)) {
            return;
        }
        switch (property) {
            case "margin" -> forSides(value, (side, word) -> putMargin(LayoutProperty.MARGINS.get(side), word));
            case "margin-top" -> putMargin(LayoutProperty.MARGIN_TOP, value);
            case "margin-bottom" -> putMargin(LayoutProperty.MARGIN_BOTTOM, value);
            case "padding" -> forSides(value, (side, word) -> padding[side] = word);
            case "padding-top", "padding-right", "padding-bottom", "padding-left" ->
                padding[SIDES.indexOf(property.substring("padding-".length()))] = value;
            case "list-style", "list-style-type" ->
                CssLists.words(value.replace("-latin", "-alpha")).stream()
                        .filter(word -> LayoutProperty.LIST_STYLE_TYPE.normalize(word) != null)
                        .forEach(word -> put(LayoutProperty.LIST_STYLE_TYPE, word));
            case "font" ->
                CssLists.words(value.replace(" / ", "/")).stream()
                        .filter(word -> word.contains("/"))
                        .limit(1)
                        .forEach(word -> put(LayoutProperty.LINE_HEIGHT, word.substring(word.indexOf('/') + 1)));
            case "display" -> {
                put(LayoutProperty.DISPLAY, value);
                hasMore |= value.matches("flex|grid|table-cell");
            }
            case "background-color", "color", "font-family", "font-size" -> {}
            case "text-decoration", "vertical-align" -> put(requireNonNull(LayoutProperty.named(property)), value);
            default -> {
                LayoutProperty known = LayoutProperty.named(property);
                boolean isLost = known == null ? NEVER_KEPT.matcher(property).matches() : !put(known, value);
                hasMore |= isLost && !SAYS_NOTHING.matcher(value).matches() && !value.equals("100%");
            }
        }
    }

    /** Says whether the value is kept. One that is not still replaces an earlier one. */
    private boolean put(LayoutProperty property, String value) {
        String normal = value.isEmpty() ? null : property.normalize(value);
        values.compute(property, (unused, old) -> normal);
        return normal != null;
    }

    private void putMargin(LayoutProperty side, String value) {
        boolean isVertical = side == LayoutProperty.MARGIN_TOP || side == LayoutProperty.MARGIN_BOTTOM;
        hasMore |= !put(side, isVertical && value.equals("auto") ? "0" : value)
                && !SAYS_NOTHING.matcher(value).matches();
    }

    private boolean readBorder(String property, String value) {
        Matcher parts = BORDER.matcher(property);
        if (!parts.matches()) {
            return false;
        }
        int only = parts.group(1) == null ? -1 : SIDES.indexOf(parts.group(1));
        if (parts.group(2) == null) {
            Arrays.setAll(borders, side -> only < 0 || side == only ? Border.parse(value) : borders[side]);
        } else if (!value.matches("initial|inherit|unset")) {
            forSides(
                    value,
                    (side, word) ->
                            borders[side] = only < 0 || side == only ? borders[side].with(word) : borders[side]);
        }
        return true;
    }

    /** A shorthand of fewer than four values repeats them. */
    private static void forSides(String value, BiConsumer<Integer, String> action) {
        List<String> words = CssLists.words(value);
        for (int side = 0; side < SIDES.size() && words.size() <= SIDES.size(); side++) {
            int index = side < words.size() ? side : side == 3 && words.size() > 1 ? 1 : 0;
            action.accept(side, words.get(index));
        }
    }

    /** It is saved whole, so a side that is not stated gets a browser's. */
    private void finishPadding(Element element) {
        if (Stream.of(padding).allMatch(Objects::isNull)) {
            return;
        }
        String usual = element.nameIs("td") || element.nameIs("th") ? "1px" : "0";
        List<String> sides = new ArrayList<>();
        for (int side = 0; side < SIDES.size(); side++) {
            String stated = padding[side];
            boolean holdsBullets = side == 3 && (element.nameIs("ul") || element.nameIs("ol"));
            sides.add(stated != null && Length.parse(stated) != null ? stated : holdsBullets ? "40px" : usual);
        }
        put(LayoutProperty.PADDING, String.join(" ", sides));
    }

    private void finishBorders() {
        if (Stream.of(borders).distinct().count() == 1) {
            put(LayoutProperty.BORDER, borders[0].isVisible() ? borders[0].css() : "");
            return;
        }
        for (int side = 0; side < SIDES.size(); side++) {
            put(LayoutProperty.BORDER_SIDES.get(side), borders[side].css());
        }
    }
}
