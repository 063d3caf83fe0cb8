package org.markupfx.core.internal.cleaner;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.select.NodeVisitor;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.css.CssLists;
import org.markupfx.core.internal.css.Declarations;
import org.markupfx.core.internal.css.StyleSheets;
import org.markupfx.core.internal.html.FormatRules;

/** Moves the rules of a page's style sheets onto its elements, where the readers look for them. */
final class StyleCascade implements NodeVisitor {
    /** Stands for a background whose rule is not read, so that text which relied on it can be kept readable. */
    static final String LOST_BACKGROUND = "--lost-background";

    private static final Pattern CLASS_SELECTOR = Pattern.compile("[a-zA-Z0-9]*+\\.[\\w-]++");
    private static final Pattern FORMATS =
            Pattern.compile("font-weight|font-style|text-decoration|vertical-align|text-align");
    private static final Pattern TEXT_STYLES =
            Pattern.compile("color|background(-color|-image)?|font-family|font-size");

    /** What decides whether an element is shown, and what every table can keep. */
    private static final Pattern STRUCTURE =
            Pattern.compile("display|flex-direction|overflow|max-height|width|border[a-z-]*+");

    private static final Pattern LAYOUT = Pattern.compile(
            "(margin|padding|list-style|page-break|break)[a-z-]*+|(min|max)-(width|height)|height|float|clear|font|line-height"
                    + "|text-(indent|transform)|letter-spacing|table-layout|box-sizing");

    /** Each element gets a copy of its values, so long ones could fill the heap. */
    private static final int LONGEST_VALUE = 100;

    /** A page can have any number of rules and elements. After this many steps and copied characters, the rest gets no rules. */
    private static final long MOST_WORK = 60_000_000;

    private static final int MOST_RULES = 50_000;

    private final FormatRules format;
    private final boolean isOurs;
    private final Map<String, List<SheetRule>> rules = new HashMap<>();
    private int count;
    private long work;

    private StyleCascade(FormatRules format, boolean isOurs) {
        this.format = format;
        this.isOurs = isOurs;
    }

    /** The sheet of a page that {@code isOurs} is the editor's look, and no part of the document. */
    static void apply(Document page, FormatRules format, boolean isOurs) {
        StyleCascade cascade = new StyleCascade(format, isOurs);
        for (Element sheet : page.getElementsByTag("style")) {
            if (StyleSheets.appliesOnScreen(sheet.attr("media"))) {
                StyleSheets.forEachRule(sheet.data(), cascade::addRule);
            }
        }
        if (!cascade.rules.isEmpty()) {
            page.traverse(cascade);
        }
    }

    private void addRule(String selectors, Declarations declarations) {
        String[] forClasses = {copied(declarations, true, false), copied(declarations, true, true)};
        String[] forOthers = {copied(declarations, false, false), copied(declarations, false, true)};
        for (String selector : CssLists.split(selectors, Integer.MAX_VALUE)) {
            String[] css = CLASS_SELECTOR.matcher(selector).matches() ? forClasses : forOthers;
            boolean isWanted = !(css[0].isEmpty() && css[1].isEmpty()) && count < MOST_RULES;
            SheetRule rule = isWanted ? SheetRule.of(selector, count++, css[0], css[1]) : null;
            if (rule != null) {
                rules.computeIfAbsent(rule.key(), unused -> new ArrayList<>()).add(rule);
            }
        }
    }

    private String copied(Declarations declarations, boolean isForClass, boolean important) {
        StringBuilder style = new StringBuilder();
        for (String property : declarations.properties()) {
            String name = declarations.isImportant(property) == important ? copiedAs(property, isForClass) : null;
            String value = name == null ? "" : shortened(declarations.asWritten(property));
            style.append(value.isEmpty() ? "" : name + ":" + value + ";");
        }
        return style.toString();
    }

    /** Without layout, the look of text comes only from classes, where Excel, TextEdit and Google Docs put what a user chose. */
    private @Nullable String copiedAs(String property, boolean isForClass) {
        boolean isFormat = FORMATS.matcher(property).matches();
        boolean isTextStyle = TEXT_STYLES.matcher(property).matches();
        if (isForClass && (isFormat || (isTextStyle && format.textStylesAllowed()))) {
            return property;
        } else if (isOurs) {
            return null;
        } else if (STRUCTURE.matcher(property).matches()
                || (format.layoutAllowed()
                        && (isFormat || isTextStyle || LAYOUT.matcher(property).matches()))) {
            return property;
        }
        return isTextStyle && property.startsWith("background") ? LOST_BACKGROUND : null;
    }

    @Override
    public void head(Node node, int depth) {
        if (!(node instanceof Element element) || work > MOST_WORK) {
            return;
        }
        List<SheetRule> matching = new ArrayList<>();
        for (String key : keysOf(element)) {
            for (SheetRule rule : rules.getOrDefault(key, List.of())) {
                work += rule.looksUp() ? 10 + depth : 2;
                if (element.is(rule.selector())) {
                    matching.add(rule);
                    work += rule.normal().length() + rule.important().length();
                }
            }
        }
        if (!matching.isEmpty() && work <= MOST_WORK) {
            matching.sort(Comparator.comparingInt(SheetRule::specificity).thenComparingInt(SheetRule::order));
            element.attr(
                    "style",
                    matching.stream().map(SheetRule::normal).collect(joining()) + element.attr("style") + ";"
                            + matching.stream().map(SheetRule::important).collect(joining()));
        }
    }

    private static Set<String> keysOf(Element element) {
        Set<String> keys = new HashSet<>(List.of("*", element.normalName()));
        if (element.attributesSize() > 0) {
            keys.add("#" + element.id().toLowerCase(Locale.ROOT));
            element.classNames().forEach(name -> keys.add("." + name.toLowerCase(Locale.ROOT)));
        }
        return keys;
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
