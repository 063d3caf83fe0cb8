package org.markupfx.core.internal.html;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Excel, TextEdit and exports from Google Docs put their formats in class rules. This moves them onto the elements. */
final class ClassStyles {
    private static final Pattern CLASS_SELECTOR = Pattern.compile("[a-zA-Z0-9]*+\\.[\\w-]++");
    private static final String FORMATS = "font-weight|font-style|text-decoration|vertical-align|text-align";
    private static final String TEXT_STYLES = "|color|background|background-color|font-family|font-size";
    private static final Pattern COMMENT_MARK = Pattern.compile("<!--|-->");

    private ClassStyles() {}

    static void inline(Document page, boolean withTextStyles) {
        Pattern wanted =
                Pattern.compile("(?<![\\w-])(" + FORMATS + (withTextStyles ? TEXT_STYLES : "") + ")\\s*+:[^;]{1,100}+");
        Map<String, String> rules = new HashMap<>();
        page.getElementsByTag("style").forEach(sheet -> readRules(sheet.data(), wanted, rules));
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

    /** Reads the top-level rules; those inside an at-rule apply only sometimes. */
    private static void readRules(String sheet, Pattern wanted, Map<String, String> rules) {
        String css = COMMENT_MARK.matcher(sheet).replaceAll("");
        int depth = 0;
        int start = 0;
        String selectors = "";
        for (int i = 0; i < css.length(); i++) {
            if (css.startsWith("/*", i)) {
                int end = css.indexOf("*/", i);
                i = end < 0 ? css.length() : end + 1;
                start = depth == 0 ? i + 1 : start;
            } else if (css.charAt(i) == '{' && depth++ == 0) {
                selectors = css.substring(start, i);
                start = i + 1;
            } else if (css.charAt(i) == '}' && depth > 0 && --depth == 0) {
                addRule(selectors, css.substring(start, i), wanted, rules);
                start = i + 1;
            }
        }
    }

    private static void addRule(String selectors, String body, Pattern wanted, Map<String, String> rules) {
        String formats = wanted.matcher(body)
                .results()
                .limit(10)
                .map(found -> found.group() + ";")
                .collect(joining());
        for (String selector : selectors.split(",")) {
            if (!formats.isEmpty() && CLASS_SELECTOR.matcher(selector.strip()).matches()) {
                rules.put(selector.strip(), formats);
            }
        }
    }
}
