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
    /** An empty comment. It fills a place that must not be empty, or keeps two things from being read as one. */
    static final String EMPTY_COMMENT = "<!-- -->";

    /** How much is escaped, from the most natural to the most explicit. */
    enum Escaping {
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
     * One set of choices for writing a paragraph. The writer tries them in turn, until the result reads back.
     *
     * @param editing whether the text will be compared with the original source, where mail addresses may be bare
     * @param references whether a link whose target is defined refers to that
     * @param keepsLiteralSpans whether formulas, template tags and wiki links are left unescaped
     */
    record Options(
            Escaping escaping,
            FileConventions conventions,
            boolean editing,
            boolean references,
            boolean keepsLiteralSpans,
            MarkdownReader reader) {
        /** From the one that fits a file best to the one that is most sure to read back. */
        static List<Options> all(MarkdownReader reader, FileConventions conventions, boolean editing) {
            boolean refers = reader.definitions.hasLinks();
            boolean hasOwnConventions = !Stream.of(
                            FileConventions.Choice.EMPHASIS,
                            FileConventions.Choice.STRONG,
                            FileConventions.Choice.HARD_BREAK)
                    .allMatch(conventions::isUsual);
            FileConventions own = hasOwnConventions ? conventions : FileConventions.NONE;
            return Stream.of(Escaping.values())
                    .flatMap(escaping -> Stream.of(
                            new Options(escaping, own, editing, refers && !editing, true, reader),
                            new Options(escaping, own, editing, refers, true, reader),
                            new Options(escaping, FileConventions.NONE, false, false, true, reader),
                            new Options(
                                    escaping, FileConventions.NONE, false, false, escaping == Escaping.BARE, reader)))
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

    private final Options options;
    private final Escaping escaping;
    private final boolean multiline;
    private final StringBuilder out = new StringBuilder();

    /** The atom that ends at {@link #atomEnd}, which what follows must not run into. */
    private Inline.@Nullable Verbatim lastAtom;

    private int atomEnd = -1;

    private InlineWriter(Options options, boolean multiline) {
        this.options = options;
        escaping = options.escaping;
        this.multiline = multiline;
    }

    /** Headings and cells are not {@code multiline}. */
    static String write(List<Inline> content, Options options, boolean multiline) {
        InlineWriter writer = new InlineWriter(options, multiline);
        writer.write(content, OpenMarks.NONE);
        String text = EDGE_BLANK
                .matcher(writer.out)
                .replaceAll(blank -> "&#" + (int) blank.group().charAt(0) + ";")
                .replace("\\\n", options.conventions.get(FileConventions.Choice.HARD_BREAK));
        if (options.escaping == Escaping.BARE) {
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
            case BOLD -> options.conventions.get(FileConventions.Choice.STRONG);
            case ITALIC -> options.conventions.get(FileConventions.Choice.EMPHASIS);
            case STRIKE -> "~~";
            default -> "";
        };
        int start = out.length();
        write(run, open.with(open.marks.with(format, true)));
        // Delimiters do not work beside a space.
        boolean tagged = delimiter.isEmpty()
                || escaping == Escaping.TAGGED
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
        if (options.editing
                && escaping != Escaping.TAGGED
                && !shown.equals(link.href())
                && link.title() == null
                && inside.isBareText(run, shown)) {
            out.append(escaping == Escaping.BARE ? shown : "<" + shown + ">");
        } else if (isOwnText && link.href().matches("https?://[^\\s<>]+") && escaping != Escaping.TAGGED) {
            out.append(escaping == Escaping.BARE ? link.href() : "<" + link.href() + ">");
        } else if (escaping == Escaping.TAGGED) {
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
        if (leaf instanceof Inline.Text text && code && escaping != Escaping.TAGGED) {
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
            String escaped =
                    escaping == Escaping.BARE ? text.text() : separatorBefore(text.text()) + escapeText(text.text());
            return out.append(
                    escaping.compareTo(Escaping.UNLINKED) < 0
                            ? escaped
                            : ADDRESS_PART.matcher(escaped).replaceAll(EMPTY_COMMENT));
        }

        @Override
        public StringBuilder visit(Inline.Break lineBreak) {
            return out.append(
                    multiline && !isLast && !lineBreak.marks().has(Format.CODE) && escaping != Escaping.TAGGED
                            ? "\\\n"
                            : "<br>");
        }

        @Override
        public StringBuilder visit(Inline.Image image) {
            boolean fits = image.width() == null
                    && image.height() == null
                    && !"".equals(image.alt())
                    && escaping != Escaping.TAGGED;
            String alt = Objects.requireNonNullElse(image.alt(), "");
            alt = escaping == Escaping.BARE ? alt : escapeText(alt);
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
                    .append(escaping == Escaping.BARE ? atom.text() : escapeText(atom.text()))
                    .append(tag.closing());
        }

        private StringBuilder verbatim(Inline.Verbatim atom, boolean needsSeparator) {
            out.append(needsSeparator && escaping != Escaping.BARE ? EMPTY_COMMENT : "")
                    .append(atom.markdown());
            lastAtom = atom;
            atomEnd = out.length();
            return out;
        }
    }

    private static String oneLine(HtmlTag tag) {
        return tag.opening().replace("\n", "&#10;");
    }

    /** What must come before a text so that it is not read as part of the atom before it. */
    private String separatorBefore(String text) {
        if (atomEnd != out.length()) {
            return "";
        }
        if (lastAtom instanceof Inline.Formula && touchesFormula(text.charAt(0))) {
            return EMPTY_COMMENT;
        }
        return lastAtom instanceof Inline.FootnoteReference && "(:".indexOf(text.charAt(0)) >= 0 ? "\\" : "";
    }

    private static boolean touchesFormula(char c) {
        return c == '$' || (c < 0x80 && Character.isLetterOrDigit(c));
    }

    private String escapeText(String text) {
        return options.keepsLiteralSpans
                ? options.reader.literalSpans.escapeAround(text, InlineWriter::escape)
                : escape(text).replaceAll("[${]", "\\\\$0");
    }

    private static String escape(String text) {
        return PUNCTUATION.matcher(text).replaceAll("\\\\$0");
    }

    private String target(String text, String url, @Nullable String title) {
        Definitions defined = options.reader.definitions;
        String label = options.references ? defined.labelOf(url, title) : null;
        if (label != null) {
            return defined.defines(text, url, title) ? "" : "[" + label + "]";
        }
        return escaping == Escaping.BARE ? inlineTarget(url, title) : escapedTarget(url, title);
    }

    static String escapedTarget(String url, @Nullable String title) {
        return inlineTarget(url.replaceAll("[\\\\<>()]|&(?=[#\\w]+;)", "\\\\$0"), title);
    }

    private static String inlineTarget(String url, @Nullable String title) {
        String destination = url.isEmpty() || url.contains(" ") ? "<" + url + ">" : url;
        return "(" + destination + (title == null ? "" : " \"" + title.replaceAll("[\\\\\"&]", "\\\\$0") + "\"") + ")";
    }
}
