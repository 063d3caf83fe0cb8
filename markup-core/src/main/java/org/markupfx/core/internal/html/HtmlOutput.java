package org.markupfx.core.internal.html;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Builds HTML from tags and text. It knows nothing of what the tags mean. */
public final class HtmlOutput {
    private final StringBuilder out = new StringBuilder();
    private final boolean pretty;
    private final UnaryOperator<HtmlTag> adjust;
    private int depth;

    /**
     * @param pretty whether each block gets a line of its own, indented
     * @param adjust gets each tag just before it is written
     */
    public HtmlOutput(boolean pretty, UnaryOperator<HtmlTag> adjust) {
        this.pretty = pretty;
        this.adjust = adjust;
    }

    /** For text or an attribute's value. */
    public static String escape(String text) {
        return escapeText(text).replace("\"", "&quot;");
    }

    /** Undoes {@link #escape}, and knows no other entities. */
    public static String unescape(String html) {
        return html.replace("&quot;", "\"")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&nbsp;", "\u00a0")
                .replace("&amp;", "&");
    }

    private static String escapeText(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\u00a0", "&nbsp;");
    }

    public HtmlOutput text(String text) {
        return raw(escapeText(text));
    }

    public HtmlOutput raw(String html) {
        out.append(html);
        return this;
    }

    public HtmlOutput open(HtmlTag tag) {
        adjust.apply(tag).appendOpening(out);
        return this;
    }

    public HtmlOutput close(HtmlTag tag) {
        return raw(tag.closing());
    }

    public HtmlOutput element(HtmlTag tag, String text) {
        return open(tag).text(text).close(tag);
    }

    /** Starts a block's line, if the HTML is pretty. */
    public HtmlOutput line() {
        if (pretty && !out.isEmpty()) {
            out.append('\n').append("  ".repeat(depth));
        }
        return this;
    }

    /** An element that holds blocks, items, rows or cells. */
    public <T> HtmlOutput container(HtmlTag tag, List<T> children, Consumer<T> writeChild) {
        line().open(tag);
        depth++;
        for (T child : children) {
            writeChild.accept(child);
        }
        depth--;
        return line().close(tag);
    }

    /** As the children of a {@link #container}, where a child's place matters. */
    public static List<Integer> indices(List<?> children) {
        return IntStream.range(0, children.size()).boxed().toList();
    }

    /** Writes each child inside its tags, outermost first. The outer tags that two neighbours share stay open between them. */
    public <T> HtmlOutput wrapped(List<T> children, Function<T, List<HtmlTag>> tagsAround, Consumer<T> writeChild) {
        List<HtmlTag> open = List.of();
        for (T child : children) {
            List<HtmlTag> wanted = tagsAround.apply(child);
            int shared = 0;
            while (shared < Math.min(open.size(), wanted.size())
                    && open.get(shared).equals(wanted.get(shared))) {
                shared++;
            }
            closeFrom(open, shared);
            for (int i = shared; i < wanted.size(); i++) {
                open(wanted.get(i));
            }
            open = wanted;
            writeChild.accept(child);
        }
        closeFrom(open, 0);
        return this;
    }

    private void closeFrom(List<HtmlTag> open, int first) {
        for (int i = open.size() - 1; i >= first; i--) {
            close(open.get(i));
        }
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
