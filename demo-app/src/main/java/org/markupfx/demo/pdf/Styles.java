package org.markupfx.demo.pdf;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** Reads and changes a {@code style} attribute as the editor writes it. */
final class Styles {
    private static final Pattern LENGTH = Pattern.compile("(-?[\\d.]+)(px|pt|em|%)");

    /** A font's name can hold a semicolon. */
    private static final Pattern DECLARATION = Pattern.compile("(?:[^;'\"]++|'[^']*+'|\"[^\"]*+\")++");

    private Styles() {}

    /** Empty if the element has no such property. */
    static String get(Element element, String property) {
        if (!element.attr("style").contains(property)) {
            return "";
        }
        return declarations(element)
                .filter(each -> each.startsWith(property + ": "))
                .map(each -> each.substring(property.length() + 2))
                .findFirst()
                .orElse("");
    }

    static List<String> properties(Element element) {
        return declarations(element).map(each -> each.split(":")[0]).toList();
    }

    /** An empty value removes the property. */
    static void set(Element element, String property, String value) {
        Stream<String> others = declarations(element).filter(each -> !each.startsWith(property + ": "));
        Stream<String> added = value.isEmpty() ? Stream.of() : Stream.of(property + ": " + value);
        element.attr("style", Stream.concat(others, added).collect(joining("; ")));
    }

    /** A percentage is of the whole. It is 0 if the element has no such length. */
    static double pixels(Element element, String property, double whole) {
        Matcher length = LENGTH.matcher(get(element, property));
        if (!length.matches()) {
            return 0;
        }
        return Double.parseDouble(length.group(1))
                * switch (length.group(2)) {
                    case "pt" -> 4.0 / 3;
                    case "em" -> Words.TEXT_SIZE;
                    case "%" -> whole / 100;
                    default -> 1;
                };
    }

    static String percent(double part) {
        return String.format(Locale.ROOT, "%.2f%%", 100 * part);
    }

    private static Stream<String> declarations(Element element) {
        return DECLARATION
                .matcher(element.attr("style"))
                .results()
                .map(found -> found.group().strip())
                .filter(each -> !each.isEmpty());
    }
}
