package org.markupfx.core.internal.cleaner;

import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.markupfx.core.internal.css.CssLists;
import org.markupfx.core.internal.css.Declarations;
import org.markupfx.core.internal.css.StyleSheets;

/** Excel, TextEdit and exports from Google Docs put their formats in class rules. This moves them onto the elements. */
final class ClassStyles {
    private static final Pattern CLASS_SELECTOR = Pattern.compile("[a-zA-Z0-9]*+\\.[\\w-]++");
    private static final Pattern FORMATS =
            Pattern.compile("font-weight|font-style|text-decoration|vertical-align|text-align");
    private static final Pattern TEXT_STYLES =
            Pattern.compile(FORMATS + "|color|background|background-color|font-family|font-size");

    /** Each element of a class gets a copy of its values, so a long one could fill the heap. */
    private static final int LONGEST_VALUE = 100;

    private ClassStyles() {}

    static void inline(Document page, boolean withTextStyles) {
        Pattern wanted = withTextStyles ? TEXT_STYLES : FORMATS;
        Map<String, String> rules = new HashMap<>();
        for (Element sheet : page.getElementsByTag("style")) {
            StyleSheets.forEachRule(
                    sheet.data(), (selectors, declarations) -> addRule(selectors, declarations, wanted, rules));
        }
        if (rules.isEmpty()) {
            return;
        }
        for (Element element : page.body().getElementsByAttribute("class")) {
            StringBuilder style = new StringBuilder();
            for (String name : element.classNames()) {
                style.append(rules.getOrDefault("." + name, ""))
                        .append(rules.getOrDefault(element.normalName() + "." + name, ""));
            }
            element.attr("style", style + element.attr("style"));
        }
    }

    private static void addRule(
            String selectors, Declarations declarations, Pattern wanted, Map<String, String> rules) {
        StringBuilder style = new StringBuilder();
        for (String property : declarations.properties()) {
            String value = wanted.matcher(property).matches() ? shortened(declarations.asWritten(property)) : "";
            style.append(value.isEmpty() ? "" : property + ":" + value + ";");
        }
        if (!style.isEmpty()) {
            String formats = style.toString();
            CssLists.split(selectors, Integer.MAX_VALUE).stream()
                    .filter(CLASS_SELECTOR.asMatchPredicate())
                    .forEach(selector -> rules.put(selector, formats));
        }
    }

    /** A long list of fonts keeps its first names. Another long value, such as an embedded picture, is only known not to be a colour. */
    private static String shortened(String value) {
        if (value.length() <= LONGEST_VALUE) {
            return value;
        }
        StringJoiner start = new StringJoiner(",").setEmptyValue("url()");
        int length = 0;
        for (String item : CssLists.split(value, LONGEST_VALUE)) {
            length += item.length() + 1;
            if (length <= LONGEST_VALUE) {
                start.add(item);
            }
        }
        return start.toString();
    }
}
