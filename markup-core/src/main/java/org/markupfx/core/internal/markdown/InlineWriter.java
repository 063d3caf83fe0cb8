package org.markupfx.core.internal.markdown;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.Format;
import org.markupfx.core.internal.html.HtmlTag;
import org.markupfx.core.internal.html.InlineTags;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.Marks;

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

    /**
     * One way to write.
     *
     * @param editing whether the text is to be compared with a source, which may have bare mail addresses
     * @param references whether a link whose target is defined refers to that
     * @param sparing whether formulas, template tags and wiki links are left unescaped
     */
    record Spelling(
            Form form, Habits habits, boolean editing, boolean references, boolean sparing, MarkdownReader reader) {
        /** From the one that fits a file best to the one that is most sure to read back. */
        static List<Spelling> all(MarkdownReader reader, Habits habits, boolean editing) {
            boolean refers = reader.definitions.hasLinks();
            boolean hasHabits = !Stream.of(Habits.Of.EMPHASIS, Habits.Of.STRONG, Habits.Of.HARD_BREAK)
                    .allMatch(habits::isUsual);
            Habits own = hasHabits ? habits : Habits.NONE;
            return Stream.of(Form.values())
                    .flatMap(form -> Stream.of(
                            new Spelling(form, own, editing, refers && !editing, true, reader),
                            new Spelling(form, own, editing, refers, true, reader),
                            new Spelling(form, Habits.NONE, false, false, true, reader),
                            new Spelling(form, Habits.NONE, false, false, form == Form.BARE, reader)))
                    .distinct()
                    .toList();
        }
    }

    private static final Pattern PUNCTUATION =
            Pattern.compile("[\\\\`*\\[\\]~]|<(?! )|&(?=[#\\w]+;)|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])");
    private static final Pattern BLOCK_START =
            Pattern.compile("^(\\d{0,9})((?<=\\d)[.)]|(?<!\\d)[-+#>=|])", Pattern.MULTILINE | Pattern.UNIX_LINES);
    private static final Pattern EDGE_BLANK =
            Pattern.compile("^[ \t\f]|[ \t\f]$", Pattern.MULTILINE | Pattern.UNIX_LINES);
    private static final Pattern ADDRESS_PART = Pattern.compile("(?<=\\w)(?=://|@\\w)|(?<=www)(?=\\.)");
    private static final Pattern BACKTICKS = Pattern.compile("`+");

    private final Spelling spelling;
    private final Form form;
    private final boolean multiline;
    private final StringBuilder out = new StringBuilder();

    /** The atom that ends at {@link #atomEnd}, which what follows must not run into. */
    private Inline.@Nullable Verbatim lastAtom;

    private int atomEnd = -1;

    private InlineWriter(Spelling spelling, boolean multiline) {
        this.spelling = spelling;
        form = spelling.form;
        this.multiline = multiline;
    }

    /** Headings and cells are not {@code multiline}. */
    static String write(List<Inline> content, Spelling spelling, boolean multiline) {
        InlineWriter writer = new InlineWriter(spelling, multiline);
        writer.write(content, OpenMarks.NONE);
        String text = EDGE_BLANK
                .matcher(writer.out)
                .replaceAll(blank -> "&#" + (int) blank.group().charAt(0) + ";")
                .replace("\\\n", spelling.habits.get(Habits.Of.HARD_BREAK));
        if (spelling.form == Form.BARE) {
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

    /** The marks whose start has been written: the link and the formats, and the others as their tags. */
    private record OpenMarks(Marks marks, List<HtmlTag> spans) {
        static final OpenMarks NONE = new OpenMarks(Marks.NONE, List.of());

        OpenMarks with(Marks other) {
            return new OpenMarks(other, spans);
        }

        OpenMarks with(HtmlTag span) {
            return new OpenMarks(
                    marks, Stream.concat(spans.stream(), Stream.of(span)).toList());
        }

        /** Whether a run is just this text, with no mark left to open. */
        boolean isBareText(List<Inline> run, String text) {
            return run.size() == 1
                    && run.get(0) instanceof Inline.Text only
                    && only.text().equals(text)
                    && only.marks().formats() == marks.formats()
                    && spans.containsAll(InlineTags.spans(only.marks()));
        }
    }

    /** Opens first the mark that runs longest, as a person would nest them. */
    private void write(List<Inline> content, OpenMarks open) {
        for (int start = 0; start < content.size(); ) {
            Inline first = content.get(start);
            Marks.Link link = open.marks.link() == null ? first.marks().link() : null;
            int end = link == null ? start : endOfRun(content, start, marks -> link.equals(marks.link()));
            Format longest = null;
            for (Format format : InlineTags.FORMATS) {
                int runEnd = format == Format.CODE || open.marks.has(format)
                        ? start
                        : endOfRun(content, start, marks -> marks.has(format));
                if (runEnd > end) {
                    longest = format;
                    end = runEnd;
                }
            }
            HtmlTag tag = InlineTags.spans(first.marks()).stream()
                    .filter(each -> !open.spans.contains(each))
                    .findFirst()
                    .orElse(null);
            int tagEnd = tag == null
                    ? -1
                    : endOfRun(content, start, marks -> InlineTags.spans(marks).contains(tag));
            // A colour around a link would not colour it.
            if (tag != null && tagEnd >= end && link == null) {
                end = tagEnd;
                out.append(oneLine(PlainTags.of(tag)));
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

    private void writeFormat(Format format, List<Inline> run, OpenMarks open) {
        String delimiter = switch (format) {
            case BOLD -> spelling.habits.get(Habits.Of.STRONG);
            case ITALIC -> spelling.habits.get(Habits.Of.EMPHASIS);
            case STRIKE -> "~~";
            default -> "";
        };
        int start = out.length();
        write(run, open.with(open.marks.with(format, true)));
        // Delimiters do not work beside a space.
        boolean tagged = delimiter.isEmpty()
                || form == Form.TAGGED
                || isSpace(out.charAt(start))
                || isSpace(out.charAt(out.length() - 1));
        out.insert(start, tagged ? InlineTags.of(format).opening() : delimiter)
                .append(tagged ? InlineTags.of(format).closing() : delimiter);
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    private void writeLink(Marks.Link link, List<Inline> run, OpenMarks open) {
        OpenMarks inside = open.with(open.marks.withLink(link));
        boolean isOwnText = link.title() == null && inside.isBareText(run, link.href());
        String shown = link.href().replaceFirst("^mailto:|^http://(?=www\\.)", "");
        if (spelling.editing
                && form != Form.TAGGED
                && !shown.equals(link.href())
                && link.title() == null
                && inside.isBareText(run, shown)) {
            out.append(form == Form.BARE ? shown : "<" + shown + ">");
        } else if (isOwnText && link.href().matches("https?://[^\\s<>]+") && form != Form.TAGGED) {
            out.append(form == Form.BARE ? link.href() : "<" + link.href() + ">");
        } else if (form == Form.TAGGED) {
            out.append(oneLine(InlineTags.of(link)));
            write(run, inside);
            out.append("</a>");
        } else {
            if (!out.isEmpty() && out.charAt(out.length() - 1) == '!') {
                out.insert(out.length() - 1, '\\');
            }
            int start = out.append('[').length();
            write(run, inside);
            String text = out.substring(start);
            out.append(']').append(target(text, link.href(), link.title()));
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
        leaf.accept(new LeafWriter(last));
        out.append(code ? "</code>" : "");
    }

    /** Writes what stands inside the marks. */
    private final class LeafWriter implements Inline.Visitor<StringBuilder> {
        private final boolean isLast;

        LeafWriter(boolean isLast) {
            this.isLast = isLast;
        }

        @Override
        public StringBuilder visit(Inline.Text text) {
            String escaped = form == Form.BARE ? text.text() : apart(text.text()) + escapeText(text.text());
            return out.append(
                    form.compareTo(Form.UNLINKED) < 0
                            ? escaped
                            : ADDRESS_PART.matcher(escaped).replaceAll(NOTHING));
        }

        @Override
        public StringBuilder visit(Inline.Break lineBreak) {
            return out.append(
                    multiline && !isLast && !lineBreak.marks().has(Format.CODE) && form != Form.TAGGED
                            ? "\\\n"
                            : "<br>");
        }

        @Override
        public StringBuilder visit(Inline.Image image) {
            boolean fits =
                    image.width() == null && image.height() == null && !"".equals(image.alt()) && form != Form.TAGGED;
            String alt = Objects.requireNonNullElse(image.alt(), "");
            alt = form == Form.BARE ? alt : escapeText(alt);
            return out.append(
                    fits ? "![" + alt + "]" + target(alt, image.src(), image.title()) : oneLine(InlineTags.of(image)));
        }

        @Override
        public StringBuilder visit(Inline.Source source) {
            return verbatim(source, lastAtom instanceof Inline.Source && atomEnd == out.length());
        }

        @Override
        public StringBuilder visit(Inline.Formula formula) {
            return verbatim(formula, !out.isEmpty() && touchesFormula(out.charAt(out.length() - 1)));
        }

        @Override
        public StringBuilder visit(Inline.FootnoteReference reference) {
            return verbatim(reference, false);
        }

        @Override
        public StringBuilder visit(Inline.ExtensionAtom atom) {
            HtmlTag tag = InlineTags.of(atom);
            return out.append(oneLine(tag))
                    .append(form == Form.BARE ? atom.text() : escapeText(atom.text()))
                    .append(tag.closing());
        }

        private StringBuilder verbatim(Inline.Verbatim atom, boolean needsSeparator) {
            out.append(needsSeparator && form != Form.BARE ? NOTHING : "").append(atom.markdown());
            lastAtom = atom;
            atomEnd = out.length();
            return out;
        }
    }

    private static String oneLine(HtmlTag tag) {
        return tag.opening().replace("\n", "&#10;");
    }

    /** What keeps a text from becoming part of the atom before it. */
    private String apart(String text) {
        if (atomEnd != out.length()) {
            return "";
        }
        if (lastAtom instanceof Inline.Formula && touchesFormula(text.charAt(0))) {
            return NOTHING;
        }
        return lastAtom instanceof Inline.FootnoteReference && "(:".indexOf(text.charAt(0)) >= 0 ? "\\" : "";
    }

    private static boolean touchesFormula(char c) {
        return c == '$' || (c < 0x80 && Character.isLetterOrDigit(c));
    }

    private String escapeText(String text) {
        return spelling.sparing
                ? spelling.reader.asTyped.escapeAround(text, InlineWriter::escape)
                : escape(text).replaceAll("[${]", "\\\\$0");
    }

    private static String escape(String text) {
        return PUNCTUATION.matcher(text).replaceAll("\\\\$0");
    }

    private String target(String text, String url, @Nullable String title) {
        Definitions defined = spelling.reader.definitions;
        String label = spelling.references ? defined.labelOf(url, title) : null;
        if (label != null) {
            return defined.defines(text, url, title) ? "" : "[" + label + "]";
        }
        return form == Form.BARE ? inlineTarget(url, title) : escapedTarget(url, title);
    }

    static String escapedTarget(String url, @Nullable String title) {
        return inlineTarget(url.replaceAll("[\\\\<>()]|&(?=[#\\w]+;)", "\\\\$0"), title);
    }

    private static String inlineTarget(String url, @Nullable String title) {
        String destination = url.isEmpty() || url.contains(" ") ? "<" + url + ">" : url;
        return "(" + destination + (title == null ? "" : " \"" + title.replaceAll("[\\\\\"&]", "\\\\$0") + "\"") + ")";
    }
}
