package org.markupfx.core.internal.model;

import java.util.Locale;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Saved as {@code dir="rtl"}. */
final class DirectionAttribute implements ParagraphAttribute<Direction> {
    @Override
    public String name() {
        return "dir";
    }

    @Override
    public boolean isCss() {
        return false;
    }

    /** Other programs mark every paragraph as left-to-right, which says nothing. */
    @Override
    public @Nullable Direction read(Element element, @Nullable Direction inherited) {
        return switch (element.style().getOr("direction", element.attributes().apply(name()))) {
            case "rtl" -> Direction.RTL;
            case "ltr" -> element.isOurs() ? Direction.LTR : null;
            case "auto" -> element.isOurs() ? Direction.AUTO : null;
            default -> inherited;
        };
    }

    @Override
    public String write(Direction value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public boolean keeps(String attribute, String value, boolean isOnParagraph) {
        return attribute.equals(name()) && (isOnParagraph || value.equals("rtl"));
    }
}
