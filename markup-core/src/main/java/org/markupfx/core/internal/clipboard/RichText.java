package org.markupfx.core.internal.clipboard;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.StringReader;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.text.AttributeSet;
import javax.swing.text.BadLocationException;
import javax.swing.text.DefaultStyledDocument;
import javax.swing.text.StyleConstants;
import javax.swing.text.StyleContext;
import javax.swing.text.rtf.RTFEditorKit;
import org.markupfx.core.internal.html.HtmlOutput;

/** Takes bold, italic and underline from RTF, which some programs offer in place of HTML. */
public final class RichText {
    private static final int LONGEST = 1 << 20;

    private RichText() {}

    /** The JDK's reader knows no tables and few code pages, so it counts only when it finds the plain text again. */
    public static Optional<String> toHtml(String rtf, String text) {
        if (rtf.length() > LONGEST) {
            return Optional.empty();
        }
        DefaultStyledDocument document = new DefaultStyledDocument(new StyleContext());
        try {
            new RTFEditorKit().read(new StringReader(rtf), document, 0);
            String wanted = text.replace("\r\n", "\n").stripTrailing();
            return document.getText(0, document.getLength()).stripTrailing().equals(wanted)
                    ? write(document, text.replace("\r\n", "\n").replaceFirst("\n\\z", ""))
                    : Optional.empty();
        } catch (IOException | BadLocationException | RuntimeException | StackOverflowError unreadable) {
            // The JDK's reader follows a chain of styles by recursion, and has no limit to set.
            return Optional.empty();
        }
    }

    /** Without any format, the plain text is better: it takes the one at the caret. */
    private static Optional<String> write(DefaultStyledDocument document, String text) {
        StringBuilder html = new StringBuilder("<div style=\"white-space: pre-wrap\"><p>");
        boolean formatted = false;
        for (int at = 0; at < text.length(); ) {
            javax.swing.text.Element run = document.getCharacterElement(at);
            int end = run.getEndOffset() > at ? Math.min(run.getEndOffset(), text.length()) : text.length();
            AttributeSet look = run.getAttributes();
            String style = (StyleConstants.isBold(look) ? "font-weight: bold;" : "")
                    + (StyleConstants.isItalic(look) ? "font-style: italic;" : "")
                    + (StyleConstants.isUnderline(look) ? "text-decoration: underline;" : "");
            formatted |= !style.isEmpty();
            html.append(Stream.of(text.substring(at, end).split("\n", -1))
                    .map(part -> part.isEmpty()
                            ? ""
                            : "<span style=\"" + style + "\">" + HtmlOutput.escape(part) + "</span>")
                    .collect(joining("</p><p>")));
            at = end;
        }
        return formatted ? Optional.of((html + "</p></div>").replace("<p></p>", "<p><br></p>")) : Optional.empty();
    }
}
