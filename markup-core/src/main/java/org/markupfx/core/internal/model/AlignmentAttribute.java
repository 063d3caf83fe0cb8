package org.markupfx.core.internal.model;

import java.util.Locale;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.Alignment;

/** Saved as {@code style="text-align: center"}. */
final class AlignmentAttribute implements ParagraphAttribute<Alignment> {
    @Override
    public String name() {
        return "text-align";
    }

    @Override
    public boolean isCss() {
        return true;
    }

    @Override
    public @Nullable Alignment read(Element element, @Nullable Alignment inherited) {
        String fromTag = switch (element.tag()) {
            // On a table, the align attribute places the table and not its text.
            case "table" -> "start";
            case "center" -> "center";
            default -> element.attributes().apply("align");
        };
        return switch (element.style().getOr(name(), fromTag)) {
            case "left" -> Alignment.LEFT;
            case "center", "-webkit-center" -> Alignment.CENTER;
            case "right" -> Alignment.RIGHT;
            case "justify" -> Alignment.JUSTIFY;
            case "" -> inherited;
            default -> null;
        };
    }

    @Override
    public String write(Alignment value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public boolean isDefault(Alignment value, ParagraphFormat format) {
        return value == Alignment.LEFT && format.get(ParagraphFormat.DIRECTION) != Direction.RTL;
    }

    @Override
    public boolean keeps(String attribute, String value, boolean isOnParagraph) {
        return attribute.equals("align");
    }
}
