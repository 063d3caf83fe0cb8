package org.markupfx.core.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.model.Layout;
import org.markupfx.core.internal.model.TextNormalizer;

/** An element's name and attributes, before they are written. Immutable. */
public record HtmlTag(String name, List<Attribute> attributes) {
    /** One without a value is written as its name alone, as {@code hidden} is. */
    public record Attribute(String name, @Nullable String value) {}

    public static HtmlTag of(String name) {
        return new HtmlTag(name, List.of());
    }

    /** Empty if it has no such attribute. */
    public String get(String attribute) {
        for (Attribute each : attributes) {
            if (each.name.equals(attribute) && each.value != null) {
                return each.value;
            }
        }
        return "";
    }

    /** Sets an attribute in its old place, or else last. Null changes nothing. */
    public HtmlTag with(String attribute, @Nullable Object value) {
        return value == null ? this : with(new Attribute(attribute, value.toString()));
    }

    public HtmlTag withFlag(String attribute) {
        return with(new Attribute(attribute, null));
    }

    private HtmlTag with(Attribute attribute) {
        List<Attribute> changed = new ArrayList<>(attributes);
        changed.replaceAll(each -> each.name.equals(attribute.name) ? attribute : each);
        if (!changed.contains(attribute)) {
            changed.add(attribute);
        }
        return new HtmlTag(name, changed);
    }

    /** Adds CSS declarations after its own. */
    public HtmlTag withStyle(String css) {
        return withStyles(get("style"), css);
    }

    public HtmlTag with(Layout layout) {
        return layout.isEmpty() ? this : withStyle(layout.css());
    }

    /** Adds CSS declarations before its own, which so win. */
    public HtmlTag withBaseStyle(String css) {
        return withStyles(css, get("style"));
    }

    private HtmlTag withStyles(String first, String last) {
        String both = first.isEmpty() || last.isEmpty() ? first + last : first + "; " + last;
        return both.isEmpty() ? this : with("style", both);
    }

    public HtmlTag without(Predicate<String> attribute) {
        return attributes.isEmpty()
                ? this
                : new HtmlTag(
                        name,
                        attributes.stream()
                                .filter(each -> !attribute.test(each.name))
                                .toList());
    }

    public HtmlTag renamed(String other) {
        return new HtmlTag(other, attributes);
    }

    public String opening() {
        StringBuilder out = new StringBuilder();
        appendOpening(out);
        return out.toString();
    }

    void appendOpening(StringBuilder out) {
        out.append('<').append(name);
        for (Attribute each : attributes) {
            out.append(' ').append(each.name);
            if (each.value != null) {
                out.append("=\"")
                        .append(HtmlOutput.escape(TextNormalizer.normalize(each.value)))
                        .append('"');
            }
        }
        out.append('>');
    }

    /** Empty for an element that has no end tag. */
    public String closing() {
        return switch (name) {
            case "br", "hr", "img", "meta" -> "";
            default -> "</" + name + ">";
        };
    }
}
