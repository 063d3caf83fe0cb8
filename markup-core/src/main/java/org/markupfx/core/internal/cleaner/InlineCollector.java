package org.markupfx.core.internal.cleaner;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.Marks;

/** Gathers the content of one paragraph, and collapses its white space as a browser would. */
final class InlineCollector {
    private final List<Inline> content = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private Marks textMarks = Marks.NONE;
    /** The marks of a collapsible space, which is written only once something follows it. */
    private @Nullable Marks pendingSpace;

    private boolean afterSpace;

    /** With {@code continues}, the line runs on from other text, so a space at its start counts. */
    InlineCollector(boolean continues) {
        afterSpace = !continues;
    }

    void addText(String source, Marks marks, Context.Spacing spacing) {
        if (spacing != Context.Spacing.COLLAPSED
                && pendingSpace == null
                && !source.isEmpty()
                && source.indexOf('\n') < 0
                && source.indexOf('\r') < 0) {
            append(source, 0, source.length(), marks);
            afterSpace = isBlank(source.charAt(source.length() - 1));
            return;
        }
        int start = 0;
        while (start < source.length()) {
            boolean blank = isBlank(source.charAt(start));
            int end = start + 1;
            while (end < source.length() && isBlank(source.charAt(end)) == blank) {
                end++;
            }
            if (blank) {
                addBlanks(source.substring(start, end), marks, spacing);
            } else {
                append(source, start, end, marks);
            }
            start = end;
        }
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\f';
    }

    private void addBlanks(String blanks, Marks marks, Context.Spacing spacing) {
        boolean hasLineEnd = blanks.indexOf('\n') >= 0 || blanks.indexOf('\r') >= 0;
        if (spacing == Context.Spacing.COLLAPSED || (spacing != Context.Spacing.PRESERVED && hasLineEnd)) {
            pendingSpace = pendingSpace != null || afterSpace ? pendingSpace : marks;
            return;
        }
        String[] lines = blanks.split("\r\n|\r|\n", -1);
        for (int i = 0; i < lines.length; i++) {
            if (i > 0) {
                add(new Inline.Break(marks));
            }
            if (!lines[i].isEmpty()) {
                pendingSpace = null;
                append(lines[i], 0, lines[i].length(), marks);
                afterSpace = true;
            }
        }
    }

    void add(Inline inline) {
        if (inline instanceof Inline.Break) {
            pendingSpace = null;
        }
        writePendingSpace();
        endText();
        content.add(inline);
        afterSpace = inline instanceof Inline.Break;
    }

    /** It takes no room, and so leaves the spaces around it as they were. */
    void addAnchor(Inline.Anchor anchor) {
        endText();
        content.add(anchor);
    }

    void writePendingSpace() {
        Marks marks = pendingSpace;
        pendingSpace = null;
        if (marks != null) {
            append(" ", 0, 1, marks);
        }
    }

    private void append(String source, int start, int end, Marks marks) {
        writePendingSpace();
        if (!marks.equals(textMarks)) {
            endText();
        }
        textMarks = marks;
        text.append(source, start, end);
        afterSpace = false;
    }

    private void endText() {
        if (!text.isEmpty()) {
            content.add(new Inline.Text(text.toString().replace('\0', '\ufffd'), textMarks));
        }
        text.setLength(0);
    }

    boolean isEmpty() {
        return content.isEmpty() && text.isEmpty();
    }

    /** Drops the last line break and the lone no-break space where they only hold a line open. */
    List<Inline> finish(Context.Spacing spacing) {
        boolean keepsTrailing = spacing == Context.Spacing.TYPED;
        endText();
        if (!keepsTrailing && !content.isEmpty() && content.get(content.size() - 1) instanceof Inline.Break) {
            content.remove(content.size() - 1);
        }
        boolean isSpacer = !keepsTrailing
                && spacing != Context.Spacing.TYPED_LINE
                && content.size() == 1
                && content.get(0) instanceof Inline.Text only
                && only.text().equals("\u00a0");
        return isSpacer ? List.of() : content;
    }
}
