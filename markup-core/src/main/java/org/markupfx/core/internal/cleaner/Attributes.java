package org.markupfx.core.internal.cleaner;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.css.Declarations;
import org.markupfx.core.internal.html.HtmlTag;

/** Reads HTML attributes leniently, as browsers do. */
public final class Attributes {

    private static final Pattern NUMBER = Pattern.compile("\\s*\\+?(\\d{1,9})(\\.\\d*)?(px)?\\s*");
    private static final Pattern LANGUAGE = Pattern.compile("[\\p{L}\\p{N}_+#.-]{1,40}");
    private static final Pattern LANGUAGE_CLASS =
            Pattern.compile("(?:^|\\s)(?:language|lang|highlight-source)-(" + LANGUAGE + ")(?:\\s|$)");

    private Attributes() {}

    public static boolean isLanguage(String name) {
        return LANGUAGE.matcher(name).matches();
    }

    static Declarations style(Element element) {
        return Declarations.parse(element.attr("style"));
    }

    static @Nullable String text(Element element, String name) {
        return element.hasAttr(name) ? element.attr(name) : null;
    }

    static @Nullable Integer number(Element element, String name) {
        return number(element.attr(name));
    }

    static @Nullable Integer number(String value) {
        Matcher number = NUMBER.matcher(value);
        return number.matches() ? Integer.valueOf(number.group(1)) : null;
    }

    /** A code block's language is a class of its {@code code}, its {@code pre}, or a wrapper. */
    static @Nullable String language(Element pre) {
        return Stream.of(pre.firstElementChild(), pre, pre.parent())
                .filter(Objects::nonNull)
                .map(element -> LANGUAGE_CLASS.matcher(element.className()))
                .filter(Matcher::find)
                .map(found -> found.group(1))
                .findFirst()
                .orElseGet(() -> pandocLanguage(pre));
    }

    /** pandoc gives it as a class of its own, beside {@code sourceCode}. */
    private static @Nullable String pandocLanguage(Element pre) {
        return pre.hasClass("sourceCode")
                ? pre.classNames().stream()
                        .filter(name -> !name.matches("sourceCode|number(Source|Lines)") && isLanguage(name))
                        .findFirst()
                        .orElse(null)
                : null;
    }

    /** An element of the format's own, to put in a page that is being read. */
    static Element elementOf(HtmlTag tag) {
        Element element = new Element(tag.name());
        tag.attributes().forEach(each -> element.attr(each.name(), tag.get(each.name())));
        return element;
    }
}
