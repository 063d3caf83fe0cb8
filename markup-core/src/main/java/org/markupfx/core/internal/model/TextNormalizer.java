package org.markupfx.core.internal.model;

import java.util.regex.Pattern;

/** Gives a text the form that it has after being saved as HTML and read again, so that the two models are equal. */
public final class TextNormalizer {
    private static final Pattern LINE_END = Pattern.compile("[ \\t]*[\\r\\n]\\s*");

    private TextNormalizer() {}

    public static String normalize(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n').replace('\0', '\ufffd');
    }

    /** For what is always one line, such as an atom's text. */
    public static String oneLine(String text) {
        return LINE_END.matcher(text).replaceAll(" ").replace('\0', '\ufffd');
    }
}
