package org.markupfx.core.internal.markdown;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.Format;
import org.markupfx.core.internal.html.HtmlWriter;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.Marks;
import org.markupfx.core.internal.model.Tag;

/** Writes the content of a paragraph as Markdown. */
final class InlineWriter {
    /** Stands where Markdown needs something, or must not see two things together. */
    static final String NOTHING = "<!-- -->";

    /** From the most natural to the most explicit. */
    enum Form {
        /** Text as it is. */
        BARE,
        /** Punctuation that could be markup is escaped. */
        ESCAPED,
        /** Escaped, and text that looks like an address is kept from becoming a link. */
        UNLINKED,
        /** As above, with HTML tags for the formats. */
        TAGGED
    }

    private static final Pattern PUNCTUATION =
            Pattern.compile("[\\\\`*\\[\\]~]|<(?! )|&(?=[#\\w]+;)|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])");
    private static final Pattern BLOCK_START =
            Pattern.compile("^(\\d{0,9})((?<=\\d)[.)]|(?<!\\d)[-+#>=|])", Pattern.MULTILINE | Pattern.UNIX_LINES);
    private static final Pattern EDGE_BLANK =
            Pattern.compile("^[ \t\f]|[ \t\f]$", Pattern.MULTILINE | Pattern.UNIX_LINES);
    private static final Pattern ADDRESS_PART = Pattern.compile("(?<=\\w)(?=://|@\\w)|(?<=www)(?=\\.)");
    private static final Pattern BACKTICKS = Pattern.compile("`+");

    private final Form form;
    private final boolean multiline;
    private final StringBuilder out = new StringBuilder();

    private InlineWriter(Form form, boolean multiline) {
        this.form = form;
        this.multiline = multiline;
    }

    /** Headings and cells are not {@code multiline}. */
    static String write(List<Inline> content, Form form, boolean multiline) {
        InlineWriter writer = new InlineWriter(form, multiline);
        writer.write(content, Marks.NONE);
        String text = EDGE_BLANK
                .matcher(writer.out)
                .replaceAll(blank -> "&#" + (int) blank.group().charAt(0) + ";");
        if (form == Form.BARE) {
            return text;
        }
        return multiline
                ? BLOCK_START.matcher(text).replaceAll("$1\\\\$2")
                : text.replaceFirst("(?<= |^)(#+)$", "\\\\$1");
    }

    static int longestBacktickRun(String text) {
        return BACKTICKS
                .matcher(text)
                .results()
                .mapToInt(run -> run.group().length())
                .max()
                .orElse(0);
    }

    /** Opens first the mark that runs longest, as a person would nest them. */
    private void write(List<Inline> content, Marks open) {
        for (int start = 0; start < content.size(); ) {
            Inline first = content.get(start);
            Marks.Link link = open.link() == null ? first.marks().link() : null;
            int end = link == null ? start : endOfRun(content, start, marks -> link.equals(marks.link()));
            Format longest = null;
            for (Format format : Marks.ORDER) {
                int runEnd = format == Format.CODE || open.has(format)
                        ? start
                        : endOfRun(content, start, marks -> marks.has(format));
                if (runEnd > end) {
                    longest = format;
                    end = runEnd;
                }
            }
            Tag tag = first.marks().tags().stream()
                    .filter(each -> !open.tags().contains(each))
                    .findFirst()
                    .orElse(null);
            int tagEnd = tag == null
                    ? -1
                    : endOfRun(content, start, marks -> marks.tags().contains(tag));
            // A colour around a link would not colour it.
            if (tag != null && tagEnd >= end && link == null) {
                end = tagEnd;
                out.append(oneLine(tag.opening()));
                write(content.subList(start, end), open.with(tag));
                out.append(tag.closing());
            } else if (longest != null) {
                writeFormat(longest, content.subList(start, end), open);
            } else if (link != null) {
                writeLink(link, content.subList(start, end), open);
            } else {
                writeLeaf(first, start == content.size() - 1);
            }
            start = Math.max(end, start + 1);
        }
    }

    private static int endOfRun(List<Inline> content, int start, Predicate<Marks> marked) {
        int end = start;
        while (end < content.size() && marked.test(content.get(end).marks())) {
            end++;
        }
        return end;
    }

    private void writeFormat(Format format, List<Inline> run, Marks open) {
        String delimiter = switch (format) {
            case BOLD -> "**";
            case ITALIC -> "*";
            case STRIKE -> "~~";
            default -> "";
        };
        int start = out.length();
        write(run, open.with(format, true));
        // Delimiters do not work beside a space.
        boolean tagged = delimiter.isEmpty()
                || form == Form.TAGGED
                || isSpace(out.charAt(start))
                || isSpace(out.charAt(out.length() - 1));
        out.insert(start, tagged ? "<" + Marks.tag(format) + ">" : delimiter)
                .append(tagged ? "</" + Marks.tag(format) + ">" : delimiter);
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    private void writeLink(Marks.Link link, List<Inline> run, Marks open) {
        Marks inside = open.with(link);
        boolean isOwnText = link.title() == null && run.equals(List.of(new Inline.Text(link.href(), inside)));
        if (isOwnText && link.href().matches("https?://[^\\s<>]+") && form != Form.TAGGED) {
            out.append(form == Form.BARE ? link.href() : "<" + link.href() + ">");
        } else if (form == Form.TAGGED) {
            out.append(oneLine(HtmlWriter.tag(link)));
            write(run, inside);
            out.append("</a>");
        } else {
            if (!out.isEmpty() && out.charAt(out.length() - 1) == '!') {
                out.insert(out.length() - 1, '\\');
            }
            out.append('[');
            write(run, inside);
            out.append(']').append(target(link.href(), link.title()));
        }
    }

    private void writeLeaf(Inline leaf, boolean last) {
        boolean code = leaf.marks().has(Format.CODE);
        if (leaf instanceof Inline.Text text && code && form != Form.TAGGED) {
            String ticks = "`".repeat(longestBacktickRun(text.text()) + 1);
            String padding = ticks.length() > 1 || text.text().matches("(?s) .*[^ ].* ") ? " " : "";
            out.append(ticks)
                    .append(padding)
                    .append(text.text())
                    .append(padding)
                    .append(ticks);
            return;
        }
        out.append(code ? "<code>" : "");
        if (leaf instanceof Inline.Text text) {
            String escaped = escape(text.text());
            out.append(
                    form.compareTo(Form.UNLINKED) < 0
                            ? escaped
                            : ADDRESS_PART.matcher(escaped).replaceAll(NOTHING));
        } else if (leaf instanceof Inline.Atom atom) {
            out.append(oneLine(atom.tag().opening()))
                    .append(escape(atom.text()))
                    .append(atom.tag().closing());
        } else if (leaf instanceof Inline.Image image) {
            boolean fits =
                    image.width() == null && image.height() == null && !"".equals(image.alt()) && form != Form.TAGGED;
            out.append(
                    fits
                            ? "![" + escape(Objects.requireNonNullElse(image.alt(), "")) + "]"
                                    + target(image.src(), image.title())
                            : oneLine(HtmlWriter.tag(image)));
        } else {
            out.append(multiline && !last && !code && form != Form.TAGGED ? "\\\n" : "<br>");
        }
        out.append(code ? "</code>" : "");
    }

    private static String oneLine(String tag) {
        return tag.replace("\n", "&#10;");
    }

    private String escape(String text) {
        return form == Form.BARE ? text : PUNCTUATION.matcher(text).replaceAll("\\\\$0");
    }

    private String target(String url, @Nullable String title) {
        String escaped = form == Form.BARE ? url : url.replaceAll("[\\\\<>()]|&(?=[#\\w]+;)", "\\\\$0");
        String destination = url.isEmpty() || url.contains(" ") ? "<" + escaped + ">" : escaped;
        return "(" + destination + (title == null ? "" : " \"" + title.replaceAll("[\\\\\"&]", "\\\\$0") + "\"") + ")";
    }
}
