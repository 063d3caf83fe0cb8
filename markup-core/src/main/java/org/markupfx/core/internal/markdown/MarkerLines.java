package org.markupfx.core.internal.markdown;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The lines that mean something to another dialect only while they are lines of their own, though GitHub would join them to the
 * text around them.
 */
public final class MarkerLines {
    /** The fence of a box, an attribute line, a shortcode, a template tag, and the like. Nothing can be added to its line. */
    private static final String TAG =
            "(?::{3,}|/{3,}|!!! |\\?\\?\\?\\+? |===[!+]{0,2} \"|--8<--|#\\+[A-Za-z]).*|\\{.*\\}|import .+ from ['\"].+['\"];?";

    /** Logseq's properties, and the dates and log of its tasks. */
    private static final String PROPERTY = "[\\w.-]+::(?: .*)?|(?:SCHEDULED|DEADLINE|CLOCK): .*|:(?:LOGBOOK|END):";

    /** A property or an abbreviation, whose value is edited. */
    private static final String FIELD = PROPERTY + "|\\*\\[[^\\]]+\\]:.*";

    /** Matches a whole line without the blanks at its ends, in Java and in the engine. */
    public static final String PATTERN = TAG + "|" + FIELD;

    private static final Pattern TAG_LINE = Pattern.compile(TAG);
    private static final Pattern MARKER_LINE = Pattern.compile(PATTERN);

    /** A definition starts a line, and can be wrapped. */
    private static final Pattern DEFINITION = Pattern.compile("[:~][ \t].*");

    private static final Pattern LEADING_SIGNS = Pattern.compile("[\\w.-]+:: ?|:?[A-Z]+:.*|\\*\\[.*|[:~][ \t]+");
    private static final Pattern ATTACHED = Pattern.compile("(?m) *+(?:\\{(?![{%]).*}[ \t]*$|(?:" + PROPERTY + ")$)");

    private MarkerLines() {}

    static boolean isTag(String line) {
        return TAG_LINE.matcher(line.strip()).matches();
    }

    static boolean isMarker(String line) {
        return MARKER_LINE.matcher(line.strip()).matches();
    }

    /** How many of a line's first characters no format may enclose. A variable such as {@code {{ title }}} may be formatted. */
    static int lengthOfSigns(String line) {
        if (isTag(line)) {
            return line.matches("\\{\\{[^<%].*") ? 0 : line.length();
        }
        Matcher signs = LEADING_SIGNS.matcher(line);
        return (isMarker(line) || DEFINITION.matcher(line).matches()) && signs.lookingAt() ? signs.end() : 0;
    }

    /** Whether a text starts with an attribute line or a property, which are about the block directly above. */
    static boolean startsAttached(String text) {
        return ATTACHED.matcher(text).lookingAt();
    }

    /** Which of a paragraph's lines must not be joined to the one before. */
    static BitSet ownLines(List<String> lines) {
        BitSet own = new BitSet();
        boolean isInShortcode = false;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            isInShortcode |= Shortcodes.isLeftOpen(line);
            if (isInShortcode || isMarker(line)) {
                own.set(i, i + 2);
            } else if (DEFINITION.matcher(line).matches()) {
                own.set(i);
            }
            isInShortcode &= !Shortcodes.hasEnd(line);
        }
        return own;
    }
}
