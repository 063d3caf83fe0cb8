package org.markupfx.core.internal.markdown;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.ListItem;

/**
 * What stands before an item's content.
 *
 * @param number empty for a bullet
 * @param column where the content starts
 */
record ItemMarker(String indent, String number, String sign, int column) {
    private static final Pattern MARKER = Pattern.compile("([ \t]*+)(\\d*+)(.)");

    static ItemMarker of(SourceChunk item) {
        Matcher marker = MARKER.matcher(item.text());
        if (!marker.lookingAt()) {
            throw new IllegalStateException("An item has no marker");
        }
        return new ItemMarker(
                marker.group(1), marker.group(2), marker.group(3), ((ListItem) item.node()).getContentIndent());
    }

    /** Takes a marker with the spaces after it, such as {@code "- "} or {@code "1. "}. */
    static ItemMarker of(String margin) {
        String text = margin.stripTrailing();
        return new ItemMarker(
                "", text.substring(0, text.length() - 1), text.substring(text.length() - 1), margin.length());
    }

    boolean isOrdered() {
        return !number.isEmpty();
    }

    String text() {
        return indent + number + sign;
    }

    String margin() {
        return text() + " ".repeat(Math.max(1, column - text().length()));
    }

    int value() {
        return isOrdered() ? Integer.parseInt(number) : 1;
    }

    ItemMarker withoutIndent() {
        return new ItemMarker("", number, sign, column - indent.length());
    }

    ItemMarker numbered(int value) {
        if (!isOrdered() || value == value()) {
            return this;
        }
        int grown = String.valueOf(value).length() - number.length();
        return new ItemMarker(
                indent, String.valueOf(value), sign, column > text().length() + 1 ? column : column + grown);
    }
}
